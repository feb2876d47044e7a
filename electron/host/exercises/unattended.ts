import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import { scoreExercise, type Scores } from '../../../shared/after-action/score';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { outcomeOf, type Outcome } from '../../../shared/exercises/outcome';
import type { Played, Policy } from '../../../shared/exercises/play';
import type { Scenario } from '../../../shared/exercises/scenario';
import { setStage } from '../../../shared/exercises/set-stage';
import type { Entities } from '../../../shared/record/entities';
import { MINUTE } from '../../../shared/text/dates';
import { playWithSolver } from './play';

/** Fixed, since times are part of the state and the hash must be the same on any day. */
const STARTS_AT = Date.parse('2025-06-01T04:30:00Z');

export interface UnattendedRun extends Scores, Pick<Played, 'refusals'> {
  scenario: string;
  seed: number;
  policy: Policy;
  stateHash: string;
  events: number;
  /** Everyone whom the fired injects brought, living or dead. */
  casualties: number;
  /** Handed over at a hospital. */
  delivered: number;
  outcome: Outcome;
}

export function hashState(state: Entities): string {
  const lines = Array.from(state.entries(), (entry) => stringify(entry));
  return createHash('sha256').update(lines.sort().join('\n')).digest('hex');
}

/** Plays and scores a scenario on the sample fleet, in memory. */
export async function runUnattended(
  scenario: Scenario,
  seed: number,
  policy: Policy,
): Promise<UnattendedRun> {
  const script = { scenario, seed, fleet: 'sample' } as const;
  const { events, state, refusals } = await playWithSolver({
    script,
    policy,
    stage: setStage(script, STARTS_AT),
  });
  const outcome = outcomeOf(state, STARTS_AT + scenario.minutes * MINUTE);
  return {
    ...{ scenario: scenario.id, seed, policy, stateHash: hashState(state), events: events.length },
    casualties: outcome.victims,
    delivered: state.where(casualtyKind, 'status', 'at-hospital').length,
    ...scoreExercise(events, state),
    ...{ outcome, refusals },
  };
}
