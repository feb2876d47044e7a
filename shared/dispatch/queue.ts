import { openCalls, type Call } from '../calls/call';
import { colours } from '../protocols/pack-schema';
import { byId, type State } from '../record/entities';
import { isFromHere } from '../record/here';
import { isAttendedByIncident } from './incident-calls';
import { activeMissionsOf, missionsOf, serves, type Mission } from './mission';
import { surgeInForce } from './surge';

export type Standing =
  /** Not yet sent to dispatch. */
  | 'taking'
  | 'waiting'
  | 'suspended'
  /** To be handed to the centre whose area it is. */
  | 'out-of-area'
  /** Triaged down to white after it was sent; the triage officer must cancel it. */
  | 'downgraded'
  | 'dispatched'
  | 'closed';

/** Another centre's calls are seen here, but are neither queued nor alarmed. */
export const ownOpenCalls = (state: State): Call[] =>
  openCalls(state).filter((call) => isFromHere(state, call.console));

export const hasUnit = (state: State, call: Call): boolean => activeMissionsOf(state, call.id).length > 0;

/** A unit sent outside the pack's teams, such as an aircraft, was a person's choice and counts. */
export function isServedBy({ grade }: Call, missions: readonly Mission[]): boolean {
  const mustHave = grade?.mustHave;
  // A patient aboard a unit that dropped out is no longer where the earlier units went.
  const stranded = missions.flatMap((mission) => (!serves(mission) && mission.times.transporting) || []);
  return missions.some(
    (mission) =>
      serves(mission) &&
      (!mustHave || (mission.team ?? mustHave) === mustHave) &&
      stranded.every((since) => mission.times.assigned >= since),
  );
}

/** The first centre sends its own unit only to an adjacent area that cannot be reached, and only for red or yellow. */
export const mayServeOutOfArea = ({ handover, grade }: Call): boolean =>
  handover?.result === 'no-contact' &&
  handover.isAdjacent &&
  (grade?.colour === 'red' || grade?.colour === 'yellow');

export function standingOf(state: State, call: Call): Standing {
  if (!call.isOpen) return 'closed';
  if (!call.sentAt || !call.grade) return 'taking';
  // An open call with nobody on it is never taken as served, whatever units it once had.
  if (hasUnit(state, call) && isServedBy(call, missionsOf(state, call.id))) return 'dispatched';
  if (isAttendedByIncident(state, call)) return 'dispatched';
  if (call.grade.colour === 'white') return 'downgraded';
  if (call.isOutOfArea && !mayServeOutOfArea(call)) return 'out-of-area';
  const isSuspended =
    call.grade.colour === 'green' && call.suspendedIn && call.suspendedIn === surgeInForce(state)?.id;
  return isSuspended ? 'suspended' : 'waiting';
}

const colourRank = ({ grade }: Call): number => colours.indexOf(grade?.colour ?? 'white');

/** By colour, and within a colour by the time received alone. */
export const inQueueOrder = (a: Call, b: Call): number =>
  colourRank(a) - colourRank(b) ||
  a.receivedAt.localeCompare(b.receivedAt) ||
  a.number - b.number ||
  byId(a, b);

export function waitingCalls(state: State): Call[] {
  return ownOpenCalls(state)
    .filter((call) => standingOf(state, call) === 'waiting')
    .sort(inQueueOrder);
}

function needsTeam({ grade }: Call, team: string | null): boolean {
  return grade?.mustHave ? grade.mustHave === team : team === null || (grade?.teams.includes(team) ?? false);
}

/** The waiting call of a higher colour that forbids giving this call a unit of that team. */
export function higherWaiting(state: State, call: Call, team: string | null): Call | undefined {
  return waitingCalls(state).find(
    (other) =>
      colourRank(other) < colourRank(call) &&
      (needsTeam(other, team) || (other.grade?.colour === 'red' && !hasUnit(state, other))),
  );
}

/** The waiting call of the same colour that came first, and could use that team. */
export function earlierWaiting(state: State, call: Call, team: string | null): Call | undefined {
  return waitingCalls(state).find(
    (other) =>
      colourRank(other) === colourRank(call) &&
      inQueueOrder(other, call) < 0 &&
      (needsTeam(other, team) || !hasUnit(state, other)),
  );
}
