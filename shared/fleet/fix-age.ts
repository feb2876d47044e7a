import { DAY, HOUR, MINUTE } from '../text/dates';
import type { Words } from '../text/words';
import { FIX_FRESH_FOR, type Fix } from './position';

export function isFresh(fix: Fix, now: number): boolean {
  return now - Date.parse(fix.at) < FIX_FRESH_FOR;
}

function describeAge(ms: number, { t }: Words): string {
  if (ms < MINUTE) return t('map.age.seconds', { value: Math.max(0, Math.floor(ms / 1000)) });
  if (ms < 2 * HOUR) return t('map.age.minutes', { value: Math.floor(ms / MINUTE) });
  if (ms < 2 * DAY) return t('map.age.hours', { value: Math.floor(ms / HOUR) });
  return t('map.age.days', { value: Math.floor(ms / DAY) });
}

export function describeFix(fix: Fix, now: number, words: Words): string {
  const age = describeAge(now - Date.parse(fix.at), words);
  return words.t(isFresh(fix, now) ? 'map.fix.fresh' : 'map.fix.old', { age });
}
