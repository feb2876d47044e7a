import { describeMinute } from '../../../shared/exercises/describe';
import type { Exercise } from '../../../shared/exercises/exercise';
import { MINUTE } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';

/** Hours and minutes from the start, as "+01:05": the sign tells it from a time of day. */
export function sinceStart(time: number, { startsAt }: Exercise, words: Words): string {
  const minutes = Math.max(0, Math.floor((time - Date.parse(startsAt)) / MINUTE));
  // Isolated left to right, or the sign would change sides inside Persian.
  return `\u2066+${describeMinute(minutes, words)}\u2069`;
}
