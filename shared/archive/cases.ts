import { callKind, type Call } from '../calls/call';
import { callNotesKind } from '../calls/notes';
import { missionKind, missionsOf } from '../dispatch/mission';
import { incidentKind, type Incident } from '../incidents/incident';
import type { Entity, State } from '../record/entities';
import { entityKinds } from '../registry';
import { isOnlyCited } from './extent';
import { nameIn } from './names';

export type Member = [kind: string, entity: Entity];

/** A closed call or an ended incident. With its members, it leaves the state and comes back as one. */
export type Case = { id: string; openedAt: string; closedAt: string } & (
  { kind: 'call'; call: Call } | { kind: 'incident'; incident: Incident }
);
export type WholeCase = Case & { members: Member[] };

export const callCaseKinds: readonly string[] = [callKind.name, callNotesKind.name, missionKind.name];

/** Each has an `incidentId`. */
const incidentParts =
  `ics ics-chart ics-handover callout scene zone stay place casualty load sitrep unitReport
  objective activity action-plan meeting order request link evacuation statement rapid-assessment damage
  centre-message loan`.split(/\s+/);
/** The id of each starts with that of the incident, or of one of its parts. */
const partsById = ['card', 'identity', 'travel-time', 'reporting', 'function', 'security'];

export const caseKinds: readonly string[] = [
  ...callCaseKinds,
  incidentKind.name,
  ...incidentParts,
  ...partsById,
];

const membersOfKinds = (state: State, names: readonly string[]): Member[] =>
  entityKinds
    .filter(({ name }) => names.includes(name))
    .flatMap((kind) => state.all(kind).map((entity): Member => [kind.name, entity]));

export function closedCalls(state: State): Case[] {
  return state.where(callKind, 'isOpen', false).flatMap((call): Case[] => {
    const missions = missionsOf(state, call.id);
    if (missions.some(({ isActive }) => isActive)) return [];
    const ends = [call.closedAt, ...missions.map(({ endedAt }) => endedAt)];
    const closedAt = ends.reduce<string>((last, end) => (end && end > last ? end : last), call.receivedAt);
    return [{ kind: 'call', id: call.id, call, openedAt: call.receivedAt, closedAt }];
  });
}

export function endedIncidents(state: State): Case[] {
  return state.all(incidentKind).flatMap((incident): Case[] => {
    const { id, startedAt: openedAt, endedAt: closedAt } = incident;
    return closedAt && !isOnlyCited(state, id)
      ? [{ kind: 'incident', id, incident, openedAt, closedAt }]
      : [];
  });
}

function membersOfCall(state: State, call: Call): Member[] {
  const notes = state.get(callNotesKind, call.id);
  return [
    [callKind.name, call],
    ...(notes ? [[callNotesKind.name, notes] satisfies Member] : []),
    ...missionsOf(state, call.id).map((mission): Member => [missionKind.name, mission]),
  ];
}

/** Ending an incident repairs no hospital, so a row of form A about a registered facility stays current. */
export const outlivesIncident = ([kind, entity]: Member): boolean =>
  kind === 'damage' && Reflect.get(entity, 'facilityId') !== null;

function addParts(state: State, incidents: readonly WholeCase[]): void {
  const owners = new Map<unknown, WholeCase>(incidents.map((each) => [each.id, each]));
  for (const member of membersOfKinds(state, incidentParts)) {
    const [, part] = member;
    const owner = owners.get(Reflect.get(part, 'incidentId'));
    if (!owner || outlivesIncident(member)) continue;
    owner.members.push(member);
    owners.set(nameIn(part.id), owner);
  }
  for (const member of membersOfKinds(state, partsById))
    owners.get(nameIn(member[1].id))?.members.push(member);
}

export function withMembers(state: State, cases: readonly Case[]): WholeCase[] {
  const whole = cases.map((each): WholeCase => ({
    ...each,
    members: each.kind === 'call' ? membersOfCall(state, each.call) : [[incidentKind.name, each.incident]],
  }));
  const incidents = whole.filter(({ kind }) => kind === 'incident');
  if (incidents.length > 0) addParts(state, incidents);
  return whole;
}
