import { systemActors } from '../record/event';
import type { Ledger } from '../record/ledger';
import { MINUTE } from '../text/dates';
import type { ActionLog } from './actions';
import { cueOf, injectDelivered, injectFired, requireExercise } from './exercise';
import type { Inject } from './scenario';

export const WORLD_STEP = MINUTE;

/** An exercise's record at one instant of its clock. `actions` holds what was committed before it. */
export interface Stage {
  ledger: Ledger;
  actions: ActionLog;
  now: number;
  newId(): string;
}

export function fireInject({ ledger, now, newId }: Stage, { id, kind, from, text }: Inject): void {
  const stamp = { commandId: newId(), now, actor: systemActors.exercise };
  ledger.write([injectFired.on(id, {}), injectDelivered.on(id, { kind, from, text })], stamp);
}

/** Does all that has fallen due. It reads only the record and the time, so it can be called at any interval. */
export function advanceWorld(stage: Stage): void {
  const { state } = stage.ledger;
  const { scenario, startsAt } = requireExercise(state);
  for (const inject of scenario.injects) {
    const { firedAt, isHeld } = cueOf(state, inject.id);
    const isDue =
      inject.trigger.type === 'timed' && stage.now >= Date.parse(startsAt) + inject.trigger.minute * MINUTE;
    if (isDue && !firedAt && !isHeld) fireInject(stage, inject);
  }
}
