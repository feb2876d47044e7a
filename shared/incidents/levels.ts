export const levels = ['E0', 'E1', 'E2', 'E3'] as const;
export type Level = (typeof levels)[number];

export function rankOf(level: Level): number {
  return levels.indexOf(level);
}

export function levelAbove(level: Level): Level | undefined {
  return levels[rankOf(level) + 1];
}

export function highestLevel(candidates: readonly Level[]): Level {
  return levels.findLast((level) => candidates.includes(level)) ?? 'E0';
}
