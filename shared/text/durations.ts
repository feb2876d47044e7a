import { DAY, HOUR, MINUTE } from './dates';
import type { Words } from './words';

/** A length of time at a glance: minutes up to two hours, then hours up to two days, then days. */
export function describeSpan(ms: number, words: Words): string {
  if (ms < 2 * HOUR) return words.t('span.minutes', { value: Math.max(0, Math.floor(ms / MINUTE)) });
  return ms < 2 * DAY
    ? words.t('span.hours', { value: Math.floor(ms / HOUR) })
    : words.t('span.days', { value: Math.floor(ms / DAY) });
}
