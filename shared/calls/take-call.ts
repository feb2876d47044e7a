import { stringify } from 'safe-stable-stringify';
import { z } from 'zod';
import { archiveExtentOf } from '../archive/extent';
import { setupOf } from '../centre/centre';
import { zonesOfUniversity } from '../coding/scheme';
import { locateIn } from '../geography/county-lookup';
import { pointSchema, type Point } from '../geography/point';
import { requireInServiceArea } from '../geography/service-area';
import { nearestSettlement } from '../geography/settlements';
import { townName } from '../geography/towns';
import {
  assess,
  findingsSchema,
  flagsInForce,
  lowestChoice,
  rankOf,
  routeFor,
  rowKey,
} from '../protocols/grade';
import { requirePack, type PackInUse } from '../protocols/packs';
import { changedFields } from '../record/changed-fields';
import { defineCommand, type Draft } from '../record/define';
import type { State } from '../record/entities';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { DEFAULT_TIME_ZONE, wallClock } from '../text/dates';
import { callKind, contactKinds, requireCall, requireOpenCall, type Call } from './call';
import {
  callDetailsSchema,
  callerContacted,
  callGraded,
  callOpened,
  callSent,
  callUpdated,
  physicianAnswered,
  physicianAsked,
  talkEnded,
} from './call-events';
import { centrePack } from './call-setup';
import { isOurs } from '../tiers/relations';

const packUsed = ({ id, version, review }: PackInUse): Call['pack'] => ({
  ...{ id, version, corrections: review.corrections },
  isReviewed: review.signOff !== null,
});

export const openCall = defineCommand('call.open', {}, (_, { id, at, state }) => {
  const day = wallClock(
    Date.parse(at),
    'gregorian',
    setupOf(state).centre?.timeZone ?? DEFAULT_TIME_ZONE,
  ).date;
  const lastArchived = archiveExtentOf(state)?.lastNumbers[day] ?? 0;
  const number =
    state
      .where(callKind, 'day', day)
      .filter((call) => isOurs(state, call.console))
      .reduce((last, call) => Math.max(last, call.number), lastArchived) + 1;
  return [callOpened.on(id, { number, day, pack: packUsed(centrePack(state)) })];
});

export type CallDetails = Partial<z.infer<typeof callDetailsSchema>>;

function isMoreKnown(pack: PackInUse, before: Call, after: Call): boolean {
  const unchosen = (call: Call): number => assess(pack, { ...call, chosen: null }).grade?.rank ?? Infinity;
  const grounds = (call: Call): string[] => [
    ...call.ticks,
    ...call.protocols,
    ...flagsInForce(pack, call).flatMap(({ id, atLeast, raisesUpTo }) => (atLeast || raisesUpTo ? id : [])),
  ];
  const known = grounds(before);
  return unchosen(after) < unchosen(before) || grounds(after).some((ground) => !known.includes(ground));
}

/** Records what has changed, and the priority that follows from it. */
export function regrade(state: State, call: Call, details: CallDetails): Draft[] {
  const pack = requirePack(state, call.pack);
  const next = { ...call, ...changedFields(call, details) };
  // A physician lowered the call on what was known then; that must not hide what is learnt later.
  if (next.chosen?.isPhysicians && !details.chosen && isMoreKnown(pack, call, next))
    next.chosen = { ...next.chosen, isPhysicians: false };
  const { grade: assessed, ...signals } = assess(pack, next);
  // Dispatch is already acting on it, so it keeps its last priority until it is given another.
  const grade = assessed ?? (call.sentAt ? call.grade : null);
  const changes = changedFields(call, { ...details, chosen: next.chosen, ...signals });
  return [
    ...(Object.keys(changes).length > 0 ? [callUpdated.on(call.id, changes)] : []),
    ...(stringify(grade) === stringify(call.grade)
      ? []
      : [callGraded.on(call.id, { grade, pack: packUsed(pack) })]),
  ];
}

function placeAt(state: State, point: Point): Call['place'] {
  requireInServiceArea(point);
  const [zone] = zonesOfUniversity(locateIn(state, point)?.university ?? '');
  return { ...point, town: townName(nearestSettlement(state, point)), zone: zone?.id ?? null };
}

/** Each id is switched on or off, so that two quick key presses cannot undo each other. */
const switches = z.record(z.string().max(200), z.boolean()).default({});

function switched(
  held: readonly string[],
  changes: Record<string, boolean>,
  known: readonly string[],
): string[] {
  const added = Object.keys(changes).filter((id) => changes[id]);
  const id = added.find((each) => !known.includes(each));
  if (id) throw new Refusal('call.notInPack', { id });
  return [...new Set([...held, ...added])].filter((each) => changes[each] !== false);
}

export const updateCall = defineCommand(
  'call.update',
  {
    callId: reference,
    ...findingsSchema.pick({ consciousness: true, breathing: true, age: true, casualties: true }).partial()
      .shape,
    ...callDetailsSchema.pick({ sex: true, isOutOfArea: true }).partial().shape,
    point: pointSchema.optional(),
    protocols: switches,
    ticks: switches,
    flags: switches,
  },
  ({ callId, point, protocols, ticks, flags, ...answers }, { state }) => {
    const call = requireOpenCall(state, callId);
    const pack = requirePack(state, call.pack);
    const route = routeFor(pack, { ...call, ...changedFields(call, answers) });
    const before = routeFor(pack, call);
    const routed = route && route !== before ? [route.protocol] : [];
    // A corrected answer takes back what it opened, but never from a call that dispatch is acting on.
    const kept = call.protocols.filter((id) => route === before || call.sentAt || id !== before?.protocol);
    const rows = pack.protocols.flatMap(({ id, conditions }) => conditions.map((row) => rowKey(id, row.id)));
    const ticked = switched(call.ticks, ticks, rows);
    const protocolOf = (key: string): string => key.slice(0, key.indexOf('/'));
    const ids = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);
    const open = switched([...kept, ...routed, ...ticked.map(protocolOf)], protocols, ids(pack.protocols));
    const drafts = regrade(state, call, {
      ...answers,
      place: point && placeAt(state, point),
      protocols: open,
      ticks: ticked.filter((key) => open.includes(protocolOf(key))),
      flags: switched(call.flags, flags, ids(pack.flags)),
    });
    if (drafts.length === 0) throw new Refusal('command.noChange');
    return drafts;
  },
);

/** For a call that no row fits, or that the call-taker judges worse than its rows. */
export const choosePriority = defineCommand(
  'call.choosePriority',
  { callId: reference, priority: reference, reason: line },
  ({ callId, priority, reason }, { state }) => {
    const call = requireOpenCall(state, callId);
    const pack = requirePack(state, call.pack);
    const rank = rankOf(pack, priority);
    if (rank < 0) throw new Refusal('call.notInPack', { id: priority });
    const isPhysicians = rank > lowestChoice(pack, call);
    if (isPhysicians && !call.isConsulted)
      throw new Refusal(call.consult?.answeredAt ? 'call.consultOutdated' : 'call.lowerNeedsPhysician');
    const drafts = regrade(state, call, { chosen: { priority, reason, isPhysicians } });
    if (drafts.length === 0) throw new Refusal('command.noChange');
    return drafts;
  },
);

export const sendCall = defineCommand('call.send', { callId: reference }, ({ callId }, { state }) => {
  const { grade, sentAt } = requireOpenCall(state, callId);
  if (sentAt) throw new Refusal('command.noChange');
  if (!grade) throw new Refusal('call.noPriority');
  if (grade.colour === 'white') throw new Refusal('call.white');
  return [callSent.on(callId, {})];
});

/** The caller is let go only once the call is with dispatch, or has been closed. */
export const endTalk = defineCommand('call.endTalk', { callId: reference }, ({ callId }, { state }) => {
  const call = requireCall(state, callId);
  if (call.talkEndedAt) throw new Refusal('command.noChange');
  if (call.isOpen && !call.sentAt) throw new Refusal(call.grade ? 'call.notSent' : 'call.noPriority');
  return [talkEnded.on(callId, {})];
});

export const askPhysician = defineCommand(
  'call.askPhysician',
  { callId: reference },
  ({ callId }, { state }) => {
    const { consult } = requireOpenCall(state, callId);
    if (consult && !consult.answeredAt) throw new Refusal('command.noChange');
    return [physicianAsked.on(callId, {})];
  },
);

export const recordConsult = defineCommand(
  'call.recordConsult',
  { callId: reference, physician: line, advice: line },
  ({ callId, ...answer }, { state }) => [physicianAnswered.on(requireOpenCall(state, callId).id, answer)],
);

/** Every later contact asks whether the patient has changed, and starts the re-triage timer again. */
export const recordContact = defineCommand(
  'call.recordContact',
  { callId: reference, kind: z.enum(contactKinds), hasChanged: z.boolean(), note: optionalLine },
  ({ callId, ...contact }, { state }) => [callerContacted.on(requireOpenCall(state, callId).id, contact)],
);

export const takingCommands = [
  ...[openCall, updateCall, choosePriority, sendCall, endTalk],
  ...[askPhysician, recordConsult, recordContact],
];
