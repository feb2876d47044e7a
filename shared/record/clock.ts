/**
 * A hybrid logical clock: wall time in milliseconds and a counter. It follows the machine's clock,
 * but never runs backwards and passes every believable clock that it has seen.
 */
export type Clock = readonly [wall: number, counter: number];

export const CLOCK_ZERO: Clock = [0, 0];

/** Another console's clock is followed only this far ahead of the machine's own. */
export const MOST_LEAD_MS = 86_400_000;
export const MOST_COUNTER = 2 ** 31 - 1;

export function tick([wall, counter]: Clock, now: number): Clock {
  if (now > wall) return [now, 0];
  return counter < MOST_COUNTER ? [wall, counter + 1] : [wall + 1, 0];
}

export function compareClocks(a: Clock, b: Clock): number {
  return a[0] - b[0] || a[1] - b[1];
}
