import { z } from 'zod';
import { requireIncident } from '../incidents/incident';
import { correctionOf, standingCorrections } from '../record/corrections';
import { defineCommand, defineOpening, type Domain, type Draft, type EventType } from '../record/define';
import type { EntityKind } from '../record/entities';
import { eventId, splitStream, type RecordEvent } from '../record/event';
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

function strike(target: RecordEvent, reason: string, history: readonly RecordEvent[]): Draft[] {
  const standing = standingCorrections(history);
  const isStruck = (event: RecordEvent): boolean => standing.get(eventId(event))?.replacement === null;
  if (isStruck(target)) throw new Refusal('entry.struck');
  // What followed from the entry goes with it, such as the move that a re-triage caused.
  return history
    .filter(({ commandId, origin }) => commandId === target.commandId && origin === target.origin)
    .filter((event) => event.seq >= target.seq && !isStruck(event))
    .map((event) => correctionOf(event, reason, null));
}

function amend(target: RecordEvent, type: EventType, reason: string, replacement: unknown): Draft[] {
  if (type.correctable !== 'amend') throw new Refusal('entry.strikeOnly');
  const data = validate(type.data, replacement);
  if (Object.keys(data ?? {}).length === 0) throw new Refusal('field.missing', { field: 'replacement' });
  return [correctionOf(target, reason, data)];
}

/** With no `replacement`, the entry is struck out. */
export const correctEntry = defineCommand(
  'log.correct',
  { entry: reference, reason: paragraph, replacement: z.unknown().optional() },
  ({ entry, reason, replacement = null }, { state, findEvent, typeOf, history, preview }) => {
    const target = findEvent(entry);
    if (!target) throw new Refusal('entry.missing');
    const type = typeOf(target);
    if (!type?.correctable) throw new Refusal('entry.fixed');
    const { stream } = target;
    const drafts =
      replacement === null
        ? strike(target, reason, history(stream))
        : amend(target, type, reason, replacement);
    const current = state.get(type.kind, splitStream(stream).id);
    const corrected = preview(stream, drafts);
    if (current && corrected) type.checkCorrected?.(corrected, current, state);
    else if (current) type.checkRemoved?.(current, state);
    const others = (replacement === null && current && type.followedIn?.(current, state)) || [];
    return [...drafts, ...others.flatMap((other) => strike(target, reason, history(other)))];
  },
);

export const noteDomain: Domain = { events: [noteAdded], commands: [addNote, correctEntry] };
