import { setupOf } from '../centre/centre';
import type { Deadline } from '../due/deadline';
import { activatedAt, alertFor } from '../incidents/alert';
import { incidentKind, type Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { callList } from './call-list';
import { addDays, dayAt, quarterAfter, startOfDay } from './days';
import { onCallOn, rosterOf } from './roster';

const TIME_TO_CALL = 15 * MINUTE;

/** When the call-up share last rose. Declaring the same level again gives no more time. */
function shareRoseAt(state: State, incident: Incident): number {
  const { declarations, startedAt } = incident;
  const tier = setupOf(state).centre?.tier ?? 'national';
  const shares = declarations.map(({ level }) => alertFor(level, tier).callUp[0]);
  const rise = declarations.findLast((_, index) => (shares[index] ?? 0) > (shares[index - 1] ?? 0));
  return rise ? Date.parse(rise.at) : (activatedAt(incident) ?? Date.parse(startedAt));
}

export function callDeadlines(state: State): Deadline[] {
  return state.where(incidentKind, 'endedAt', null).flatMap((incident) => {
    const since = shareRoseAt(state, incident);
    // The list as of that day, or each midnight's new on-call staff would be overdue at once.
    const total = callList(state, incident.id, since).filter(({ call }) => !call).length;
    return total === 0
      ? []
      : {
          id: `callout/${incident.id}`,
          dueAt: since + TIME_TO_CALL,
          incidentId: incident.id,
          title: (words) => words.t('callout.due', { total }),
        };
  });
}

export function renewalDue(state: State): number | undefined {
  const roster = rosterOf(state);
  return roster && startOfDay(state, quarterAfter(dayAt(state, Date.parse(roster.renewedAt))));
}

/** The quarterly renewal, and the first day with nobody on call if that comes sooner. */
export function rosterDeadlines(state: State, now: number): Deadline[] {
  const dueAt = renewalDue(state);
  if (dueAt === undefined) return [];
  const renewal: Deadline = {
    id: 'roster/renew',
    dueAt,
    incidentId: null,
    title: (words) => words.t('roster.dueRenew'),
  };
  const lastDay = dayAt(state, dueAt);
  let day = dayAt(state, now);
  while (day < lastDay && onCallOn(state, day).length > 0) day = addDays(day, 1);
  if (day >= lastDay) return [renewal];
  return [
    {
      id: 'roster/gap',
      dueAt: startOfDay(state, day),
      incidentId: null,
      title: (words) => words.t('roster.dueGap'),
    },
    renewal,
  ];
}
