import type { Deadline } from '../due/deadline';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { sitrepsOf } from '../reports/sitrep';
import { HOUR } from '../text/dates';
import { approvedPlanOf, progressOf, workingPlanOf } from './plan';

/** The guideline begins the plan at the first SitRep, and sets no time to finish it. */
const HOURS_TO_APPROVE = 6;

export function planDeadlines(state: State): Deadline[] {
  return state.where(incidentKind, 'endedAt', null).flatMap(({ id: incidentId }) => {
    const activities = workingPlanOf(state, incidentId)
      .flatMap((objective) => objective.activities)
      .filter(({ id }) => progressOf(state, id) !== 'done')
      .map(({ id, what, owner, dueAt }): Deadline => ({
        id: `activity/${id}`,
        dueAt: Date.parse(dueAt),
        incidentId,
        title: (words) => words.t('actionPlan.activityDue', { what, owner }),
      }));
    const [firstSitrep] = sitrepsOf(state, incidentId);
    if (!firstSitrep || approvedPlanOf(state, incidentId)) return activities;
    const dueAt = Date.parse(firstSitrep.issuedAt) + HOURS_TO_APPROVE * HOUR;
    return [
      ...activities,
      {
        id: `action-plan/${incidentId}`,
        dueAt,
        incidentId,
        title: (words) => words.t('actionPlan.approvalDue'),
      },
    ];
  });
}
