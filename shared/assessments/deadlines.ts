import type { Deadline } from '../due/deadline';
import { activatedAt } from '../incidents/alert';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { HOUR } from '../text/dates';
import { rapidAssessmentsOf } from './rapid';

const FIRST_WITHIN = 24 * HOUR;

/** M3 counts from when the incident happened, not from when it was declared. E0 is a day's ordinary work. */
export function assessmentDeadlines(state: State): Deadline[] {
  return state
    .where(incidentKind, 'endedAt', null)
    .filter((incident) => activatedAt(incident) !== undefined)
    .filter(({ id }) => rapidAssessmentsOf(state, id).length === 0)
    .map(({ id, startedAt }) => ({
      id: `rapid/${id}`,
      dueAt: Date.parse(startedAt) + FIRST_WITHIN,
      incidentId: id,
      title: (words) => words.t('rapid.due'),
    }));
}
