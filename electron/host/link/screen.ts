import { sharingOf } from '../../../shared/link/sharing';
import { setupOf } from '../../../shared/centre/centre';
import { MOST_COUNTER } from '../../../shared/record/clock';
import { readCorrection } from '../../../shared/record/corrections';
import {
  eventId,
  eventSchema,
  splitStream,
  systemActors,
  type RecordEvent,
} from '../../../shared/record/event';
import type { RecordStore } from '../storage/record-store';

const MOST_EVENT_CHARACTERS = 16 * 2 ** 20;
/** A little more than a command may have. */
const MOST_LEVELS = 80;
const YEAR_10000 = 253_402_300_800_000;
/** SQLite would not give these back as they were. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

const envelopeSchema = eventSchema.omit({ data: true });

/** Roughly its length as JSON; infinite if it is nested too deep or would not read back the same. */
function sizeOf(value: unknown, levels: number): number {
  if (typeof value === 'string') return value.length + 2;
  if (typeof value === 'number') return Number.isFinite(value) ? 2 : Infinity;
  if (typeof value !== 'object' || value === null) return 4;
  if (levels === 0) return Infinity;
  let size = 2;
  for (const [key, inner] of Object.entries(value))
    size += (Array.isArray(value) ? 0 : key.length) + sizeOf(inner, levels - 1);
  return size;
}

function isWellFormed(input: unknown): input is RecordEvent {
  if (!envelopeSchema.safeParse(input).success) return false;
  const { data, clock, actor, commandId, stream, incidentId, type } = input as RecordEvent;
  return (
    data !== undefined &&
    clock[0] < YEAR_10000 &&
    clock[1] <= MOST_COUNTER &&
    !UNSTORABLE.test([actor, commandId, stream, incidentId, type].join()) &&
    sizeOf(input, MOST_LEVELS) <= MOST_EVENT_CHARACTERS
  );
}

function isAcceptable(store: RecordStore, event: RecordEvent): boolean {
  if (event.actor === systemActors.exercise) return false;
  if (event.actor === systemActors.sample && setupOf(store.state).mode !== 'sample') return false;
  // Only this run gives out its identities, and it must still be able to give this one.
  if (event.origin === store.origin && !store.events.find(eventId(event))) return false;
  const target = store.events.find(readCorrection(event)?.target ?? '');
  return !target || target.stream === event.stream || sharingOf(splitStream(target.stream).kind) === 'shared';
}

export function commandOf(input: unknown): string {
  const { origin, commandId } = (input ?? {}) as Partial<RecordEvent>;
  return typeof origin === 'string' && typeof commandId === 'string' ? `${origin} ${commandId}` : '';
}

export interface Screened {
  events: RecordEvent[];
  /** Those of kinds that belong to one centre. */
  dropped: number;
  /** Those that are not valid, and the others of their commands. */
  refused: number;
}

export function screen(store: RecordStore, inputs: readonly unknown[]): Screened {
  const spoiled = new Set<string>();
  const events: RecordEvent[] = [];
  let dropped = 0;
  for (const input of inputs) {
    if (!isWellFormed(input)) spoiled.add(commandOf(input));
    else if (sharingOf(splitStream(input.stream).kind) === 'local') dropped++;
    else if (isAcceptable(store, input)) events.push(input);
    else spoiled.add(commandOf(input));
  }
  const whole = spoiled.size > 0 ? events.filter((event) => !spoiled.has(commandOf(event))) : events;
  return { events: whole, dropped, refused: inputs.length - dropped - whole.length };
}
