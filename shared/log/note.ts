import { z } from 'zod';
import { requireIncident } from '../incidents/incident';
import { correctionOf } from '../record/corrections';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind } from '../record/entities';
import { paragraph, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { validate } from '../record/validate';

// A note is read from the log alone, so it adds nothing to the state that every window holds.
const noteKind: EntityKind = { name: 'note', revision: 1 };

export const noteAdded = defineOpening(noteKind, {
  type: 'note.added',
  data: z.object({ text: paragraph }),
  correctable: 'amend',
  apply: () => undefined,
  describe: ({ text }) => text,
});

export const addNote = defineCommand(
  'log.add',
  { text: paragraph, incidentId: reference.optional() },
  ({ text, incidentId }, { id, state }) => {
    if (incidentId) requireIncident(state, incidentId);
    return [noteAdded.on(id, { text }, incidentId)];
  },
);

/** With no `replacement`, the entry is struck out. */
export const correctEntry = defineCommand(
  'log.correct',
  { entry: reference, reason: paragraph, replacement: z.unknown().optional() },
  ({ entry, reason, replacement }, { findEvent, typeOf }) => {
    const target = findEvent(entry);
    if (!target) throw new Refusal('entry.missing');
    const type = typeOf(target);
    if (!type?.correctable) throw new Refusal('entry.fixed');
    if (replacement === undefined || replacement === null) return [correctionOf(target, reason, null)];
    if (type.correctable !== 'amend') throw new Refusal('entry.strikeOnly');
    return [correctionOf(target, reason, validate(type.data, replacement))];
  },
);

export const noteDomain: Domain = { events: [noteAdded], commands: [addNote, correctEntry] };
