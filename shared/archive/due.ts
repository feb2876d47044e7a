import { damageKind } from '../assessments/facility';
import { openCalls } from '../calls/call';
import { casualtyKind } from '../casualties/casualty';
import { setupOf } from '../centre/centre';
import { conflictsOf } from '../conflicts/conflicts';
import { isOpen, loadKind } from '../distribution/load';
import { unitKind } from '../fleet/unit';
import { incidentKind } from '../incidents/incident';
import { wasMajor } from '../preparedness/calendar';
import { workshops } from '../preparedness/lessons';
import { alarmKind } from '../radio/alarm';
import type { State } from '../record/entities';
import { evacuationKind } from '../response/evacuation';
import { DAY, HOUR } from '../text/dates';
import { openLoans } from '../tiers/loan';
import { messageKind } from '../tiers/message';
import { warningKind } from '../warnings/warning';
import {
  closedCalls,
  endedIncidents,
  outlivesIncident,
  withMembers,
  type Case,
  type WholeCase,
} from './cases';
import { nameIn } from './names';

const LONGEST_KEPT = 30 * DAY;

/** All are kept for `atLeast`, and the `latest` so many for `LONGEST_KEPT`. */
const kept = {
  // Repeat callers and alerts look back six hours.
  call: { atLeast: 8 * HOUR, latest: 500 },
  incident: { atLeast: 3 * DAY, latest: 20 },
};

function oldEnough(cases: Case[], now: number): Case[] {
  return cases
    .sort((a, b) => (a.closedAt < b.closedAt ? 1 : -1))
    .filter(({ kind, closedAt }, newer) => {
      const { atLeast, latest } = kept[kind];
      return now - Date.parse(closedAt) > (newer < latest ? LONGEST_KEPT : atLeast);
    })
    .reverse();
}

/** Ids of incidents that have left something undone, which a screen still shows or a rule still counts. */
function unfinishedIncidents(state: State): Set<string | null | undefined> {
  const loose = [
    ...state.all(unitKind).filter(({ incidentId }) => incidentId),
    ...state.all(casualtyKind).filter(({ hospitalId, status }) => hospitalId && status !== 'at-hospital'),
    ...state.all(loadKind).filter(isOpen),
    ...state.all(evacuationKind).filter(({ ending }) => !ending),
    ...state.where(messageKind, 'isWaiting', true),
    ...state.all(alarmKind),
    ...openLoans(state),
    ...openCalls(state),
    ...conflictsOf(state),
  ];
  return new Set(loose.map(({ incidentId }) => incidentId));
}

/** The cases that may leave the state, calls first and each kind oldest first. An exercise keeps all of its own. */
export function casesDue(state: State, now: number, held: ReadonlySet<string>): WholeCase[] {
  if (setupOf(state).mode === 'exercise') return [];
  const incidents = oldEnough(endedIncidents(state), now);
  const unfinished = incidents.length > 0 ? unfinishedIncidents(state) : undefined;
  const isOfOpenIncident = (each: Case): boolean =>
    each.kind === 'call' && state.get(incidentKind, each.call.incidentId ?? '')?.endedAt === null;
  const due = [...oldEnough(closedCalls(state), now), ...incidents].filter(
    (each) => !held.has(each.id) && !unfinished?.has(each.id) && !isOfOpenIncident(each),
  );
  // What has no name could not be asked back.
  return withMembers(state, due).filter(({ members }) => members.every(([, { id }]) => nameIn(id)));
}

/** Ids of incidents that the preparedness calendar, a warning or a damaged facility goes on naming. */
export function citedIncidents(state: State): Set<string | null> {
  return new Set([
    ...state.all(incidentKind).flatMap((incident) => (wasMajor(incident) ? incident.id : [])),
    ...workshops.all(state).map(({ incidentId }) => incidentId),
    ...state.all(warningKind).flatMap(({ incidentIds }) => incidentIds),
    ...state
      .all(damageKind)
      .flatMap((row) => (outlivesIncident([damageKind.name, row]) ? row.incidentId : [])),
  ]);
}

/** Fills each batch to `size` entities. Cases that would not fill one wait for more. */
export function fullBatches(cases: readonly WholeCase[], size: number): WholeCase[][] {
  const batches: WholeCase[][] = [];
  let [batch, entities]: [WholeCase[], number] = [[], 0];
  for (const each of cases) {
    batch.push(each);
    entities += each.members.length;
    if (entities < size) continue;
    batches.push(batch);
    [batch, entities] = [[], 0];
  }
  batches.at(-1)?.push(...batch);
  return batches;
}
