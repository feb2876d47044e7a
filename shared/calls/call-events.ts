import { z } from 'zod';
import { findingsSchema, gradeSchema, noFindings } from '../protocols/grade';
import { defineChange, defineOpening, type Telling } from '../record/define';
import { consoleOf } from '../record/event';
import type { TextKey } from '../text/catalogue';
import type { TextValues } from '../text/words';
import {
  callKind,
  contactKinds,
  endings,
  handoverResults,
  packUsedSchema,
  placeSchema,
  textSchema,
  type Call,
} from './call';

const tell = (key: TextKey, { words, entity }: Telling<Call>, values: TextValues = {}): string =>
  words.t('log.call', {
    number: entity?.number ?? '—',
    text: { en: '', fa: '', [words.language]: words.t(key, values) },
  });

export const callOpened = defineOpening(callKind, {
  type: 'call.opened',
  data: z.object({ number: z.int(), day: z.string(), pack: packUsedSchema }),
  apply: (_, data, event) => ({
    ...{ id: event.entityId, console: consoleOf(event), takenBy: event.actor, receivedAt: event.at, ...data },
    ...{ ...noFindings, grade: null, alertsEoc: false, needsPhysician: false },
    ...{ sex: null, place: null, isOutOfArea: false, sentAt: null, talkEndedAt: null, consult: null },
    ...{
      isConsulted: false,
      contacts: [],
      linkedTo: null,
      cancelAsked: null,
      cancelAskedAt: null,
      suspendedIn: null,
      handover: null,
    },
    ...{ alertSeenAt: null, incidentId: null, isOpen: true, closedAt: null, ending: null, outcome: null },
  }),
  describe: (_, telling) => tell('log.callOpened', telling),
});

export const callDetailsSchema = findingsSchema.extend({
  sex: z.enum(['female', 'male']).nullable(),
  place: placeSchema.nullable(),
  isOutOfArea: z.boolean(),
  alertsEoc: z.boolean(),
  needsPhysician: z.boolean(),
});

export const callUpdated = defineChange(callKind, {
  type: 'call.updated',
  data: callDetailsSchema.partial(),
  apply: (call, changes) => ({ ...call, ...changes }),
  describe: ({ place }, telling) =>
    place ? tell('log.callLocated', telling, { town: place.town }) : tell('log.callUpdated', telling),
});

export const callGraded = defineChange(callKind, {
  type: 'call.graded',
  data: z.object({ grade: gradeSchema.nullable(), pack: packUsedSchema }),
  apply: (call, { grade, pack }) => {
    const hasRisen = grade && grade.basis !== 'chosen' && grade.rank < (call.grade?.rank ?? Infinity);
    return { ...call, grade, pack, isConsulted: call.isConsulted && !hasRisen };
  },
  describe: ({ grade }, telling) =>
    grade
      ? tell('log.callGraded', telling, { priority: grade.name, because: grade.because })
      : tell('log.callUngraded', telling),
});

export const callSent = defineChange(callKind, {
  type: 'call.sent',
  data: z.object({}),
  apply: (call, _, { at }) => ({ ...call, sentAt: call.sentAt ?? at }),
  describe: (_, telling) => tell('log.callSent', telling),
});

export const talkEnded = defineChange(callKind, {
  type: 'call.talkEnded',
  data: z.object({}),
  apply: (call, _, { at }) => ({ ...call, talkEndedAt: at }),
  describe: (_, telling) => tell('log.callTalkEnded', telling),
});

export const physicianAsked = defineChange(callKind, {
  type: 'call.physicianAsked',
  data: z.object({}),
  apply: (call, _, { at }) => ({
    ...call,
    consult: { askedAt: at, physician: '', advice: '', answeredAt: null },
  }),
  describe: (_, telling) => tell('log.callPhysicianAsked', telling),
});

export const physicianAnswered = defineChange(callKind, {
  type: 'call.physicianAnswered',
  data: z.object({ physician: z.string(), advice: z.string() }),
  apply: (call, answer, { at }) => ({
    ...call,
    consult: { askedAt: call.consult?.askedAt ?? at, ...answer, answeredAt: at },
    isConsulted: true,
  }),
  describe: (data, telling) => tell('log.callPhysicianAnswered', telling, data),
});

export const callerContacted = defineChange(callKind, {
  type: 'call.contacted',
  data: z.object({ kind: z.enum(contactKinds), hasChanged: z.boolean(), note: z.string() }),
  correctable: 'strike',
  apply: (call, { kind, hasChanged }, { at }) => ({
    ...call,
    contacts: [...call.contacts, { at, kind, hasChanged }],
    // A changed patient is taken through the questions again.
    ...(hasChanged && { talkEndedAt: null }),
    cancelAsked: null,
  }),
  describe: ({ kind, hasChanged, note }, telling) =>
    tell(hasChanged ? 'log.callChanged' : 'log.callUnchanged', telling, {
      kind: telling.words.t(`call.contact.${kind}`),
      note,
    }).trim(),
});

export const callLinked = defineChange(callKind, {
  type: 'call.linked',
  data: z.object({ to: z.string(), number: z.int() }),
  apply: (call, { to }) => ({ ...call, linkedTo: to }),
  describe: ({ number }, telling) => tell('log.callLinked', telling, { number }),
});

export const cancelAsked = defineChange(callKind, {
  type: 'call.cancelAsked',
  data: z.object({ reason: z.string() }),
  apply: (call, { reason }, { at }) => ({ ...call, cancelAsked: reason, cancelAskedAt: at }),
  describe: (data, telling) => tell('log.callCancelAsked', telling, data),
});

export const callSuspended = defineChange(callKind, {
  type: 'call.suspended',
  data: z.object({ surgeId: z.string().nullable() }),
  apply: (call, { surgeId }) => ({ ...call, suspendedIn: surgeId }),
  describe: ({ surgeId }, telling) => tell(surgeId ? 'log.callSuspended' : 'log.callResumed', telling),
});

export const handoverTried = defineChange(callKind, {
  type: 'call.handoverTried',
  data: z.object({
    centre: z.string(),
    result: z.enum(handoverResults),
    isAdjacent: z.boolean(),
    unit: z.string(),
  }),
  apply: (call, data, { at }) => ({
    ...call,
    handover: { ...data, at },
    alertSeenAt: data.result === 'no-answer' ? null : call.alertSeenAt,
  }),
  describe: ({ centre, result, unit }, telling) =>
    tell(`log.callHandover.${result}`, telling, { centre, unit: unit || '—' }),
});

export const alertSeen = defineChange(callKind, {
  type: 'call.alertSeen',
  data: z.object({}),
  apply: (call, _, { at }) => ({ ...call, alertSeenAt: at }),
  describe: (_, telling) => tell('log.callAlertSeen', telling),
});

export const callBecameIncident = defineChange(callKind, {
  type: 'call.becameIncident',
  data: z.object({ incidentId: z.string() }),
  apply: (call, { incidentId }) => ({ ...call, incidentId }),
  describe: (_, telling) => tell('log.callIncident', telling),
});

export const callClosed = defineChange(callKind, {
  type: 'call.closed',
  data: z.object({
    ending: z.enum(endings),
    outcomeId: z.string().optional(),
    outcome: textSchema.optional(),
    note: z.string().default(''),
  }),
  correctable: 'strike',
  apply: (call, { ending, outcome = null }, { at }) => ({
    ...call,
    isOpen: false,
    closedAt: at,
    ending,
    outcome,
  }),
  describe: ({ ending, outcome, note }, telling) =>
    tell('log.callClosed', telling, {
      outcome: outcome ?? telling.words.t(`call.ending.${ending}`),
      note,
    }).trim(),
});

export const callEvents = [
  ...[callOpened, callUpdated, callGraded, callSent, talkEnded, physicianAsked, physicianAnswered],
  ...[callerContacted, callLinked, cancelAsked, callSuspended, handoverTried, alertSeen],
  ...[callBecameIncident, callClosed],
];
