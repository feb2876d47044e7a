import { stringify } from 'safe-stable-stringify';
import { z } from 'zod';
import { approverSchema, type Approver } from '../command/approval';
import { defineChange, defineOpening } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { instantSchema } from '../record/event';
import { nameOf } from '../record/fields';
import { responseFunctions } from '../response/functions';

/** An objective states an action, a place and a time. */
const objectiveSchema = z.object({
  action: z.string(),
  area: z.string(),
  function: z.enum(responseFunctions),
  dueAt: instantSchema,
});
/** An activity states who does what by when. */
const activitySchema = z.object({ what: z.string(), owner: z.string(), dueAt: instantSchema });

export const progressStates = ['not-started', 'under-way', 'done'] as const;
export type Progress = (typeof progressStates)[number];

interface Part {
  id: string;
  incidentId: string;
  removed: boolean;
}
export type Objective = Part & z.infer<typeof objectiveSchema>;
export type Activity = Part & z.infer<typeof activitySchema> & { objectiveId: string; progress: Progress };

const contentSchema = z.array(
  objectiveSchema.extend({ id: z.string(), activities: z.array(activitySchema.extend({ id: z.string() })) }),
);
/** What a plan says, without how far it has got. */
export type PlanContent = z.infer<typeof contentSchema>;

/** A frozen, approved revision. */
export interface ApprovedPlan {
  id: string;
  incidentId: string;
  revision: number;
  content: PlanContent;
  approver: Approver;
  approvedAt: string;
  circulatedTo: string[];
}

export const objectiveKind: EntityKind<Objective> = { name: 'objective', revision: 1 };
export const activityKind: EntityKind<Activity> = { name: 'activity', revision: 1 };
export const approvedPlanKind: EntityKind<ApprovedPlan> = { name: 'action-plan', revision: 1 };

const byTime = (a: Objective | Activity, b: Objective | Activity): number =>
  a.dueAt.localeCompare(b.dueAt) || byId(a, b);

/** The plan as it is being written: by area, then function, then time. */
export function workingPlanOf(state: State, incidentId: string): PlanContent {
  return state
    .where(objectiveKind, 'incidentId', incidentId)
    .filter(({ removed }) => !removed)
    .sort(
      (a, b) =>
        Number(a.area > b.area) - Number(a.area < b.area) ||
        responseFunctions.indexOf(a.function) - responseFunctions.indexOf(b.function) ||
        byTime(a, b),
    )
    .map(({ incidentId, removed, ...objective }) => ({
      ...objective,
      activities: state
        .where(activityKind, 'objectiveId', objective.id)
        .filter((activity) => !activity.removed)
        .sort(byTime)
        .map(({ id, what, owner, dueAt }) => ({ id, what, owner, dueAt })),
    }));
}

/** Oldest first. */
export function planRevisionsOf(state: State, incidentId: string): ApprovedPlan[] {
  return state
    .where(approvedPlanKind, 'incidentId', incidentId)
    .toSorted((a, b) => a.revision - b.revision || byId(a, b));
}

export function approvedPlanOf(state: State, incidentId: string): ApprovedPlan | undefined {
  return planRevisionsOf(state, incidentId).at(-1);
}

export function awaitsApproval(state: State, incidentId: string): boolean {
  return (
    stringify(workingPlanOf(state, incidentId)) !==
    stringify(approvedPlanOf(state, incidentId)?.content ?? [])
  );
}

export const progressOf = (state: State, activityId: string): Progress =>
  state.get(activityKind, activityId)?.progress ?? 'not-started';

export const objectiveSet = defineOpening(objectiveKind, {
  type: 'objective.set',
  data: objectiveSchema.extend({ incidentId: z.string() }),
  apply: (_, data, { entityId }) => ({ id: entityId, ...data, removed: false }),
  describe: ({ action, area, dueAt }, { words }) =>
    words.t('log.objectiveSet', { action, area, time: words.dateTime(dueAt) }),
});

export const objectiveRemoved = defineChange(objectiveKind, {
  type: 'objective.removed',
  data: z.object({}),
  correctable: 'strike',
  apply: (objective) => ({ ...objective, removed: true }),
  describe: (_, { words, entity }) => words.t('log.planPartRemoved', { what: entity?.action ?? '—' }),
});

export const activitySet = defineOpening(activityKind, {
  type: 'activity.set',
  data: activitySchema.extend({ incidentId: z.string(), objectiveId: z.string() }),
  apply: (activity, data, { entityId }) => ({
    id: entityId,
    ...data,
    progress: activity?.progress ?? 'not-started',
    removed: false,
  }),
  describe: ({ what, owner, dueAt }, { words }) =>
    words.t('log.activitySet', { what, owner, time: words.dateTime(dueAt) }),
});

export const activityRemoved = defineChange(activityKind, {
  type: 'activity.removed',
  data: z.object({}),
  correctable: 'strike',
  apply: (activity) => ({ ...activity, removed: true }),
  describe: (_, { words, entity }) => words.t('log.planPartRemoved', { what: entity?.what ?? '—' }),
});

export const progressReported = defineChange(activityKind, {
  type: 'activity.progressReported',
  data: z.object({ progress: z.enum(progressStates) }),
  correctable: 'strike',
  apply: (activity, data) => ({ ...activity, ...data }),
  describe: ({ progress }, { words, entity }) =>
    words.t('log.activityProgress', {
      what: entity?.what ?? '—',
      progress: words.t(`actionPlan.${progress}`),
    }),
});

export const planApproved = defineOpening(approvedPlanKind, {
  type: 'actionPlan.approved',
  data: z.object({
    incidentId: z.string(),
    revision: z.int(),
    content: contentSchema,
    approver: approverSchema,
  }),
  apply: (_, data, { entityId, at }) => ({ id: entityId, ...data, approvedAt: at, circulatedTo: [] }),
  describe: ({ revision, approver }, { words }) =>
    words.t('log.actionPlanApproved', { revision, name: nameOf(approver) }),
});

export const planCirculated = defineChange(approvedPlanKind, {
  type: 'actionPlan.circulated',
  data: z.object({ to: z.string() }),
  correctable: 'strike',
  apply: (plan, { to }) => ({ ...plan, circulatedTo: [...plan.circulatedTo, to] }),
  describe: ({ to }, { words, entity }) =>
    words.t('log.actionPlanCirculated', { revision: entity?.revision ?? 0, to }),
});

export const planEvents = [
  objectiveSet,
  objectiveRemoved,
  activitySet,
  activityRemoved,
  progressReported,
  planApproved,
  planCirculated,
];
