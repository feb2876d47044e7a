import type { Deadline } from '../due/deadline';
import { activatedAt } from '../incidents/alert';
import { incidentKind, type Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { DAY, HOUR } from '../text/dates';
import { reportingOf } from './reporting';
import { sitrepsOf } from './sitrep';

const DAILY_FOR = 7 * DAY;

/** Counted from the last report's first issue: a correction is not a new report. */
export function nextSitrep(state: State, incident: Incident): Deadline | undefined {
  const { id, startedAt, reopenedAt, endedAt } = incident;
  const { hours } = reportingOf(state, id);
  const activated = activatedAt(incident);
  if (endedAt || hours === 0 || (hours === null && activated === undefined)) return undefined;

  const begun = Math.max(activated ?? Date.parse(startedAt), reopenedAt ? Date.parse(reopenedAt) : 0);
  const last = sitrepsOf(state, id).findLast(({ version }) => version === 1);
  const since = last ? Math.max(Date.parse(last.issuedAt), reopenedAt ? Date.parse(reopenedAt) : 0) : begun;
  const dueAt = since + (hours === null ? DAY : hours * HOUR);
  if (hours === null && dueAt > begun + DAILY_FOR) return undefined;
  const number = (last?.number ?? 0) + 1;
  return { id: `sitrep/${id}`, dueAt, incidentId: id, title: ({ t }) => t('sitrep.issue', { number }) };
}

export function sitrepsDue(state: State): Deadline[] {
  return state.all(incidentKind).flatMap((incident) => nextSitrep(state, incident) ?? []);
}
