import { z } from 'zod';
import { requireCommander } from '../command/approval';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line, reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { responseFunctions } from '../response/functions';
import {
  activityKind,
  activityRemoved,
  activitySet,
  approvedPlanOf,
  awaitsApproval,
  objectiveKind,
  objectiveRemoved,
  objectiveSet,
  planApproved,
  planCirculated,
  planEvents,
  progressReported,
  progressStates,
  workingPlanOf,
  type Activity,
  type Objective,
} from './plan';

function requirePart<Part extends Objective | Activity>(
  state: State,
  kind: EntityKind<Part>,
  id: string,
): Part {
  const part = state.get(kind, id);
  if (!part || part.removed) throw new Refusal('actionPlan.missing');
  requireOpenIncident(state, part.incidentId);
  return part;
}

/** With `objectiveId`, rewrites that objective. */
export const setObjective = defineCommand(
  'objective.set',
  {
    incidentId: reference,
    objectiveId: reference.optional(),
    action: line,
    area: line,
    function: z.enum(responseFunctions),
    dueAt: typedInstant,
  },
  ({ objectiveId, ...objective }, { id, state }) => {
    const { incidentId } = objective;
    requireOpenIncident(state, incidentId);
    if (objectiveId && requirePart(state, objectiveKind, objectiveId).incidentId !== incidentId)
      throw new Refusal('actionPlan.missing');
    return [objectiveSet.on(objectiveId ?? id, objective, incidentId)];
  },
);

export const removeObjective = defineCommand(
  'objective.remove',
  { objectiveId: reference },
  ({ objectiveId }, { state }) => [
    objectiveRemoved.on(objectiveId, {}, requirePart(state, objectiveKind, objectiveId).incidentId),
  ],
);

/** With `activityId`, rewrites that activity and keeps its progress. */
export const setActivity = defineCommand(
  'activity.set',
  { objectiveId: reference, activityId: reference.optional(), what: line, owner: line, dueAt: typedInstant },
  ({ activityId, ...activity }, { id, state }) => {
    const { incidentId } = requirePart(state, objectiveKind, activity.objectiveId);
    if (activityId && requirePart(state, activityKind, activityId).incidentId !== incidentId)
      throw new Refusal('actionPlan.missing');
    return [activitySet.on(activityId ?? id, { ...activity, incidentId }, incidentId)];
  },
);

export const removeActivity = defineCommand(
  'activity.remove',
  { activityId: reference },
  ({ activityId }, { state }) => [
    activityRemoved.on(activityId, {}, requirePart(state, activityKind, activityId).incidentId),
  ],
);

export const reportProgress = defineCommand(
  'activity.reportProgress',
  { activityId: reference, progress: z.enum(progressStates) },
  ({ activityId, progress }, { state }) => [
    progressReported.on(activityId, { progress }, requirePart(state, activityKind, activityId).incidentId),
  ],
);

export const approvePlan = defineCommand(
  'actionPlan.approve',
  { incidentId: reference },
  ({ incidentId }, { id, state }) => {
    requireOpenIncident(state, incidentId);
    const content = workingPlanOf(state, incidentId);
    if (content.length === 0) throw new Refusal('actionPlan.empty');
    const bare = content.find(({ activities }) => activities.length === 0);
    if (bare) throw new Refusal('actionPlan.noActivity', { action: bare.action });
    if (!awaitsApproval(state, incidentId)) throw new Refusal('command.noChange');
    const revision = (approvedPlanOf(state, incidentId)?.revision ?? 0) + 1;
    return [
      planApproved.on(
        id,
        { incidentId, revision, content, approver: requireCommander(state, incidentId) },
        incidentId,
      ),
    ];
  },
);

export const circulatePlan = defineCommand(
  'actionPlan.circulate',
  { incidentId: reference, to: line },
  ({ incidentId, to }, { state }) => {
    const plan = approvedPlanOf(state, incidentId);
    if (!plan) throw new Refusal('actionPlan.unapproved');
    return [planCirculated.on(plan.id, { to }, incidentId)];
  },
);

export const actionPlanDomain: Domain = {
  events: planEvents,
  commands: [
    setObjective,
    removeObjective,
    setActivity,
    removeActivity,
    reportProgress,
    approvePlan,
    circulatePlan,
  ],
};
