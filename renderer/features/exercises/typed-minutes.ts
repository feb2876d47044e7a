import { describeMinute } from '../../../shared/exercises/describe';
import { stripDirectionMarks, toLatinDigits } from '../../../shared/text/normalize';
import { parseTypedNumber } from '../../../shared/text/numbers';
import type { Words } from '../../../shared/text/words';

/** What is not a number stays as typed, for the scenario's own check to name. */
export type Entered = number | string | undefined;

export const enteredNumber = (text: string): Entered =>
  text.trim() === '' ? undefined : (parseTypedNumber(text) ?? text);

/** "1.000" must not pass as one. */
export function enteredWhole(text: string): Entered {
  const value = enteredNumber(text);
  return Number.isInteger(value) && /[.٫/]/.test(text) ? text : value;
}

/** Minutes, or hours and minutes as "26:30". */
export function enteredMinutes(text: string): Entered {
  const [, hours, minutes] = /^(\d+):([0-5]\d)$/.exec(toLatinDigits(stripDirectionMarks(text)).trim()) ?? [];
  return hours ? Number(hours) * 60 + Number(minutes) : enteredWhole(text);
}

export const typedMinutes = (minutes: number, words: Words): string =>
  minutes > 120 ? describeMinute(minutes, words) : words.digits(String(minutes));
