import type { State } from '../record/entities';
import { cardOf, needsDecontamination, saveJudgements } from './card';
import { casualtiesOf, type Casualty } from './casualty';
import { stageOf, type Stage } from './flow';
import { isRedWaiting, isRetriageDue, remindersOf } from './reminders';
import { categories, type Category } from './triage';

export const concerns = ['redWaiting', 'retriageDue', 'contaminated'] as const;
export type Concern = (typeof concerns)[number];

export function withConcern(state: State, incidentId: string, concern: Concern, now: number): Casualty[] {
  const reminders = remindersOf(state);
  return casualtiesOf(state, incidentId).filter((casualty) =>
    concern === 'contaminated'
      ? needsDecontamination(cardOf(state, casualty.id))
      : (concern === 'redWaiting' ? isRedWaiting : isRetriageDue)(casualty, reminders, now),
  );
}

export interface BoardFilter {
  stage?: Stage;
  category?: Category;
  concern?: Concern;
}

/** By colour; within it, those who will gain from care by SAVE come first and those who cannot last; then the longest waiting. */
export function listByUrgency(
  state: State,
  incidentId: string,
  { stage, category, concern }: BoardFilter,
  now: number,
): Casualty[] {
  const saveRank = (id: string): number => saveJudgements.indexOf(cardOf(state, id).save ?? 'survives');
  return (concern ? withConcern(state, incidentId, concern, now) : casualtiesOf(state, incidentId))
    .filter(
      (casualty) =>
        (!category || casualty.category === category) && (!stage || stageOf(casualty, state) === stage),
    )
    .map((casualty) => ({
      casualty,
      rank: categories.indexOf(casualty.category) * saveJudgements.length + saveRank(casualty.id),
      at: casualty.taggedAt,
    }))
    .sort((a, b) => a.rank - b.rank || Number(a.at > b.at) - Number(a.at < b.at))
    .map(({ casualty }) => casualty);
}
