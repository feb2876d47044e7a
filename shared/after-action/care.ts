import { toMinutes } from './span';

export interface CareScore {
  total: number;
  /** Minutes to hospital of each who got there, shortest first. */
  minutes: number[];
  neverDelivered: number;
  /** Of all of them. Null if there were none, or if that place in the order falls to someone never delivered. */
  median: number | null;
  p90: number | null;
}

/** Takes each one's wait in milliseconds, or undefined. The undelivered rank last: leaving them out would reward neglect. */
export function scoreCare(waits: readonly (number | undefined)[]): CareScore {
  const minutes = waits
    .flatMap((wait) => (wait === undefined ? [] : toMinutes(Math.max(0, wait))))
    .sort((a, b) => a - b);
  const nearestRank = (percent: number): number | null =>
    minutes[Math.ceil((percent * waits.length) / 100) - 1] ?? null;
  return {
    total: waits.length,
    minutes,
    neverDelivered: waits.length - minutes.length,
    median: nearestRank(50),
    p90: nearestRank(90),
  };
}
