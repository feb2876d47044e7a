/**
 * A hybrid logical clock: wall time in milliseconds and a counter. It follows the machine's clock,
 * but never runs backwards and always passes every clock that it has seen.
 */
export type Clock = readonly [wall: number, counter: number];

export const CLOCK_ZERO: Clock = [0, 0];

export function tick([wall, counter]: Clock, now: number): Clock {
  return now > wall ? [now, 0] : [wall, counter + 1];
}

export function compareClocks(a: Clock, b: Clock): number {
  return a[0] - b[0] || a[1] - b[1];
}
