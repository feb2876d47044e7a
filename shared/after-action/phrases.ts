import type { Words } from '../text/words';
import type { CareScore } from './care';
import type { Milestone } from './milestones';
import type { OverloadScore } from './overload';

export function describeMinutes(minutes: number, { t }: Words): string {
  const whole = Math.round(Math.abs(minutes));
  const [hours, rest] = [Math.floor(whole / 60), whole % 60];
  let span = t('span.minutes', { value: whole });
  if (whole >= 120)
    span = rest === 0 ? t('span.hours', { value: hours }) : t('afterAction.hoursMinutes', { hours, rest });
  if (whole === 0) return t('afterAction.underMinute');
  return minutes < 0 ? t('afterAction.before', { span }) : span;
}

export const describeMilestone = ({ minutes }: Milestone, words: Words): string =>
  minutes === null ? words.t('afterAction.notDone') : describeMinutes(minutes, words);

/** A share of nothing is unknown. */
export const describeShare = (part: number, whole: number, { t }: Words): string =>
  whole === 0 ? '—' : t('afterAction.share', { part, whole, percent: Math.round((100 * part) / whole) });

export function describeWait(reds: CareScore, figure: 'median' | 'p90', words: Words): string {
  const minutes = reds[figure];
  if (reds.total === 0) return '—';
  return minutes === null ? words.t('afterAction.notReached') : describeMinutes(minutes, words);
}

export const describeOverload = ({ received, over, unknown }: OverloadScore, words: Words): string =>
  received > 0 && unknown === received
    ? words.t('figure.unknown')
    : describeShare(over, received - unknown, words);
