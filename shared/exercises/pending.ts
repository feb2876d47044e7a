import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { cueOf, exerciseOf, scriptOf } from './exercise';
import type { Trigger } from './scenario';

export const LONGEST_SKIP_MINUTES = 24 * 60;

/** When the clock alone may bring an inject. Undefined while it waits for players, the controller or another inject. */
export function expectedTime(state: State, trigger: Trigger): number | undefined {
  const startsAt = exerciseOf(state)?.startsAt;
  if (startsAt && 'minute' in trigger) return Date.parse(startsAt) + trigger.minute * MINUTE;
  if (trigger.type !== 'after-inject') return undefined;
  const { firedAt } = cueOf(state, trigger.inject);
  return firedAt ? Date.parse(firedAt) + trigger.minutes * MINUTE : undefined;
}

/** How far a skip to the next inject need look; 0 if waiting can bring none. */
export function minutesOfInjectsLeft(state: State, now: number): number {
  const waits = (scriptOf(state)?.scenario.injects ?? []).map(({ id, trigger }) => {
    const { firedAt, isHeld } = cueOf(state, id);
    if (firedAt || isHeld) return 0;
    // Only the host knows whether players have done it yet.
    if (trigger.type === 'after-action') return trigger.minutes + 1;
    const time = expectedTime(state, trigger);
    if (time === undefined) return 0;
    return Math.max(Math.ceil((time - now) / MINUTE), trigger.type === 'unless-action' ? 0 : 1);
  });
  return Math.min(LONGEST_SKIP_MINUTES, Math.max(0, ...waits));
}
