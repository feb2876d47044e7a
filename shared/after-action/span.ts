import { MINUTE } from '../text/dates';

/** The time under review, in milliseconds. */
export interface Span {
  from: number;
  to: number;
}

export const toMinutes = (ms: number): number => Math.round((10 * ms) / MINUTE) / 10;

export function earliest(instants: readonly (string | null | undefined)[]): number | undefined {
  const [first] = instants.flatMap((instant) => instant ?? []).sort();
  return first === undefined ? undefined : Date.parse(first);
}
