import type { Deadline } from '../due/deadline';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import type { Words } from '../text/words';
import { cardOf, needsDecontamination, saveJudgements } from './card';
import { casualtiesOf, type Casualty } from './casualty';
import { stageOf, type Stage } from './flow';
import { isRedWaiting, isRetriageDue, mustLeaveBy, remindersOf, retriageDueAt } from './reminders';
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

/** One for each incident and concern, dated by whoever has waited longest. */
export function casualtyDeadlines(state: State, now: number): (Deadline & { concern: Concern })[] {
  const reminders = remindersOf(state);
  return state.where(incidentKind, 'endedAt', null).flatMap(({ id: incidentId }) =>
    (['redWaiting', 'retriageDue'] as const).flatMap((concern) => {
      const late = withConcern(state, incidentId, concern, now);
      const dueAt = late.reduce(
        (earliest, casualty) =>
          Math.min(earliest, (concern === 'redWaiting' ? mustLeaveBy : retriageDueAt)(casualty, reminders)),
        now,
      );
      const title = (words: Words): string => `${words.t(`flow.${concern}`)}: ${words.number(late.length)}`;
      return late.length > 0 ? { id: `${concern}/${incidentId}`, dueAt, incidentId, concern, title } : [];
    }),
  );
}
