import { z } from 'zod';
import { dayAt } from '../callout/days';
import { requireIncident } from '../incidents/incident';
import type { State } from '../record/entities';
import { line, optionalLine, optionalParagraph, paragraph, reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { responseFunctions } from '../response/functions';
import { daySchema, defineList, requireHeld, type ItemOf } from './list';
import { showDay } from './years';

export const planReviews = defineList('planReview', {
  noun: 'prep.review',
  shape: { day: daySchema, by: line, changes: optionalParagraph },
  titleOf: ({ day }, words) => showDay(day, words),
  check: ({ day }, situation) => requireHeld(day, situation),
});

export const workshops = defineList('workshop', {
  noun: 'prep.workshop',
  shape: {
    title: line,
    day: daySchema,
    incidentId: reference.nullable().default(null),
    findings: optionalParagraph,
  },
  titleOf: ({ title }) => title,
  check: ({ day, incidentId }, situation) => {
    requireHeld(day, situation);
    const { state } = situation;
    if (incidentId && day < dayAt(state, Date.parse(requireIncident(state, incidentId).startedAt)))
      throw new Refusal('prep.workshopBeforeIncident');
  },
});

export const COMPLETE = 100;

export const lessons = defineList('lesson', {
  noun: 'prep.lesson',
  shape: {
    text: paragraph,
    action: paragraph,
    owner: line,
    dueAt: typedInstant.nullable().default(null),
    function: z.enum(responseFunctions).nullable().default(null),
    /** The incident or exercise that taught it, in words. */
    source: optionalLine,
    progress: z.int().min(0).max(COMPLETE).default(0),
    note: optionalLine,
  },
  titleOf: ({ action, progress }, words) =>
    progress > 0 ? `${action} (${words.t('prep.percent', { percent: progress })})` : action,
});

export type PlanReview = ItemOf<typeof planReviews>;
export type Workshop = ItemOf<typeof workshops>;
export type Lesson = ItemOf<typeof lessons>;

export const dueDayOf = (state: State, { dueAt }: Lesson): string | null =>
  dueAt === null ? null : dayAt(state, Date.parse(dueAt));

/** Unfinished first, the soonest due at the top. */
export const lessonsInOrder = (state: State): Lesson[] =>
  lessons
    .all(state)
    .sort(
      (a, b) =>
        Number(a.progress === COMPLETE) - Number(b.progress === COMPLETE) ||
        Number(!a.dueAt) - Number(!b.dueAt) ||
        (a.dueAt ?? '').localeCompare(b.dueAt ?? ''),
    );
