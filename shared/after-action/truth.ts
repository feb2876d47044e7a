import { admissionKind } from '../exercises/admission';
import { cueOf, type Script } from '../exercises/exercise';
import type { Inject, Scenario } from '../exercises/scenario';
import { conditionAt, victimsOf } from '../exercises/victims';
import type { Figures } from '../incidents/figures';
import { grade, ownStartsOf } from '../incidents/own-thresholds';
import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { withoutRepeats, type LevelChange } from './level';
import type { TrueCasualty } from './triage';

export interface Fired {
  inject: Inject;
  time: number;
}

/** Oldest first. */
export function firedInjects(state: State, { injects }: Scenario): Fired[] {
  return injects
    .flatMap((inject) => {
      const { firedAt } = cueOf(state, inject.id);
      return firedAt ? { inject, time: Date.parse(firedAt) } : [];
    })
    .sort((a, b) => a.time - b.time);
}

/** What the figures told to players give, by the thresholds that their console had. */
export function trueLevels(state: State, fired: readonly Fired[]): LevelChange[] {
  let told: Figures = {};
  return withoutRepeats(
    fired.flatMap(({ inject, time }) => {
      if (inject.kind !== 'figures') return [];
      const given = Object.entries(inject.figures).filter(
        ([, value]) => value !== null && value !== undefined,
      );
      told = { ...told, ...Object.fromEntries(given) };
      return { time, level: grade(told, ownStartsOf(state)).proposal.level };
    }),
  );
}

/** Those whose inject was fired. Each worsens until a hospital begins their care. */
export function trueCasualties(
  state: State,
  { scenario, seed }: Script,
  fired: readonly Fired[],
): TrueCasualty[] {
  const times = new Map(fired.map(({ inject, time }) => [inject.id, time]));
  return victimsOf(scenario, seed).flatMap((victim) => {
    const { tag, category, injectId } = victim;
    const hurtAt = times.get(injectId);
    if (hurtAt === undefined) return [];
    const caredAt = Math.min(
      ...state.where(admissionKind, 'tag', tag).map(({ careAt }) => Date.parse(careAt)),
    );
    const categoryAt = (time: number): TrueCasualty['category'] =>
      conditionAt(victim, (Math.min(time, caredAt) - hurtAt) / MINUTE).category;
    return { tag, category, hurtAt, categoryAt };
  });
}
