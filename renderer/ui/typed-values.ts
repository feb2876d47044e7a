import { parseDate, parseDateTime, parseDeadline, toInstant } from '../../shared/text/dates';
import { parseTypedNumber } from '../../shared/text/numbers';
import type { Words } from '../../shared/text/words';
import { hostNow } from '../app/clock';
import { useTimeZone, useWords } from '../app/words';

/** What a text box holds. With neither a value nor an error, it is empty. */
export interface Typed<Value> {
  value?: Value;
  error?: string;
}

export function readNumber(
  text: string,
  range: { min: number; max: number; isWhole?: boolean },
  words: Words,
): Typed<number> {
  if (text.trim() === '') return {};
  const value = parseTypedNumber(text);
  if (value === undefined) return { error: words.t('field.number') };
  // "12.000" must not pass as twelve.
  if (range.isWhole && /[.٫/]/.test(text)) return { error: words.t('field.wholeNumber') };
  if (value < range.min || value > range.max)
    return { error: words.t('field.range', { min: range.min, max: range.max }) };
  return { value };
}

export function readDay(text: string, words: Words): Typed<string | null> {
  if (text.trim() === '') return { value: null };
  const value = parseDate(text)?.toString();
  return value ? { value } : { error: words.t('prep.dayExample', { example: words.date(hostNow()) }) };
}

export function useTypedInstant(text: string): Typed<string> {
  const words = useWords();
  const timeZone = useTimeZone();
  if (text.trim() === '') return {};
  const now = hostNow();
  const time = parseDateTime(text, timeZone, now);
  if (time === undefined) return { error: words.t('field.dateTime', { example: words.dateTime(now) }) };
  return time > now ? { error: words.t('refusal.time.future') } : { value: toInstant(time) };
}

/** A stored number as it stands in its box. */
export function typedNumber(value: number | null | undefined, words: Words): string {
  return words.digits(String(value ?? ''));
}

/** As `useTypedInstant`, for a time that is normally still to come. */
export function useTypedDeadline(text: string): Typed<string> {
  const words = useWords();
  const timeZone = useTimeZone();
  if (text.trim() === '') return {};
  const time = parseDeadline(text, timeZone, hostNow());
  return time === undefined
    ? { error: words.t('field.deadline', { example: words.dateTime(hostNow()) }) }
    : { value: toInstant(time) };
}
