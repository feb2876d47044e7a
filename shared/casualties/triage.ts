export const categories = ['red', 'yellow', 'green', 'black'] as const;
export type Category = (typeof categories)[number];
export type CategoryCount = Record<Category, number>;

export function countByCategory(casualties: Iterable<{ category: Category }>): CategoryCount {
  const count = { red: 0, yellow: 0, green: 0, black: 0 };
  for (const { category } of casualties) count[category] += 1;
  return count;
}
