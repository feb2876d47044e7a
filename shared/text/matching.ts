import { searchKey } from './normalize';

const keysOf = new WeakMap<object, string[]>();

/** 0 for the whole of a name, 1 for its start, 2 for any part, and undefined for no match. */
export function rankMatch(queryKey: string, nameKeys: readonly string[]): number | undefined {
  if (!nameKeys.some((name) => name.includes(queryKey))) return undefined;
  if (nameKeys.includes(queryKey)) return 0;
  return nameKeys.some((name) => name.startsWith(queryKey)) ? 1 : 2;
}

/** The best matches, ties in their given order. Keys are kept with each item, which must never change,
 * so every search of one kind of thing must give it the same names. */
export function bestMatches<Item extends object>(
  queryKey: string,
  items: readonly Item[],
  namesOf: (item: Item) => (string | undefined)[],
  most: number,
): { item: Item; rank: number }[] {
  const matches: { item: Item; rank: number }[] = [];
  for (const item of items) {
    let keys = keysOf.get(item);
    if (!keys) keysOf.set(item, (keys = namesOf(item).flatMap((name) => (name ? searchKey(name) : []))));
    const rank = rankMatch(queryKey, keys);
    if (rank !== undefined) matches.push({ item, rank });
  }
  return matches.sort((a, b) => a.rank - b.rank).slice(0, most);
}
