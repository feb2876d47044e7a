import { z } from 'zod';
import { changedFields } from '../record/changed-fields';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { reference, singleLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { stripDirectionMarks, toLatinDigits } from '../text/normalize';
import { callKind, requireCall } from './call';

const digits = singleLine.transform((typed) => toLatinDigits(stripDirectionMarks(typed)));
const prose = z.string().max(4000);

const notesSchema = z.object({
  callerName: singleLine,
  phone: digits,
  relation: singleLine,
  patientName: singleLine,
  nationalId: digits,
  address: prose,
  /** The complaint in the caller's words. */
  account: prose,
  history: prose,
  /** By "opening/<id>", "relay/<id>" or "<protocol>/<question>". */
  answers: z.record(z.string().max(200), prose),
});

/** All that is typed freely on a call, and so may say who it is about. It has its call's id. */
export type CallNotes = z.output<typeof notesSchema> & { id: string };
export const callNotesKind: EntityKind<CallNotes> = { name: 'call-notes', revision: 1, isPersonal: true };

const blankNotes: CallNotes = {
  ...{ id: '', callerName: '', phone: '', relation: '', patientName: '', nationalId: '' },
  ...{ address: '', account: '', history: '', answers: {} },
};
export const notesOf = (state: State, callId: string): CallNotes =>
  state.get(callNotesKind, callId) ?? blankNotes;

export const callNoted = defineOpening(callNotesKind, {
  type: 'call.noted',
  data: notesSchema.partial(),
  apply: (notes = blankNotes, changes, { entityId }) => ({
    ...{ ...notes, ...changes, id: entityId },
    answers: { ...notes.answers, ...changes.answers },
  }),
  describe: (_, { words, state, entityId }) =>
    words.t('log.callNoted', { number: state.get(callKind, entityId)?.number ?? '—' }),
});

/** Fields and answers that are left out stay as they are. A closed call still takes notes. */
export const noteCall = defineCommand(
  'call.note',
  { callId: reference, ...notesSchema.partial().shape },
  ({ callId, answers = {}, ...fields }, { state }) => {
    const notes = notesOf(state, requireCall(state, callId).id);
    const newAnswers = Object.entries(answers).filter(([key, text]) => text !== (notes.answers[key] ?? ''));
    const changes = {
      ...changedFields(notes, fields),
      ...(newAnswers.length > 0 && { answers: Object.fromEntries(newAnswers) }),
    };
    if (Object.keys(changes).length === 0) throw new Refusal('command.noChange');
    return [callNoted.on(callId, changes)];
  },
);

export const callNotesDomain: Domain = { events: [callNoted], commands: [noteCall] };
