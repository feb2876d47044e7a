import { casualtyKind } from '../casualties/casualty';
import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { admissionKind } from './admission';
import { requireExercise } from './exercise';
import { sightingKind } from './sighting';
import { conditionAt, victimsOf } from './victims';
import { firedAt } from './world/facts';

/** What truly became of the victims by the model, whatever their tags say. */
export interface Outcome {
  victims: number;
  /** These five add up to `victims`. */
  unreached: number;
  untagged: number;
  atScene: number;
  inTransit: number;
  /** Handed over at a hospital, or released or left. */
  gone: number;
  /** Alive when their inject was fired. */
  worsened: number;
  died: number;
  /** Alive, and still without hospital care. */
  uncared: number;
  /** Had to wait for care inside a hospital. */
  queued: number;
}

export function outcomeOf(state: State, now: number): Outcome {
  const { scenario, seed } = requireExercise(state);
  const outcome: Outcome = {
    ...{ victims: 0, unreached: 0, untagged: 0, atScene: 0, inTransit: 0, gone: 0 },
    ...{ worsened: 0, died: 0, uncared: 0, queued: 0 },
  };
  for (const victim of victimsOf(scenario, seed)) {
    const since = firedAt(state, victim.injectId);
    if (since > now) continue;
    const [casualty] = state.where(casualtyKind, 'tag', victim.tag);
    const [admission] = state.where(admissionKind, 'tag', victim.tag);
    const careAt = admission ? Date.parse(admission.careAt) : Infinity;
    const { category } = conditionAt(victim, (Math.min(now, careAt) - since) / MINUTE);
    outcome.victims += 1;
    if (!casualty) outcome[state.get(sightingKind, victim.tag) ? 'untagged' : 'unreached'] += 1;
    else if (casualty.status === 'at-scene') outcome.atScene += 1;
    else outcome[casualty.status === 'in-transit' ? 'inTransit' : 'gone'] += 1;
    if (category !== victim.category) outcome[category === 'black' ? 'died' : 'worsened'] += 1;
    if (category !== 'black' && careAt > now) outcome.uncared += 1;
    if (admission && admission.careAt > admission.arrivedAt) outcome.queued += 1;
  }
  return outcome;
}
