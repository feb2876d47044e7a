import { readCorrection, standingCorrections } from '../record/corrections';
import type { State } from '../record/entities';
import { eventId, splitStream, systemActors, type RecordEvent } from '../record/event';
import type { EventStore } from '../record/event-store';
import { eventTypeOf } from '../registry';
import type { Words } from '../text/words';

export interface LogEntry {
  id: string;
  at: string;
  enteredAt: string | null;
  actor: string;
  type: string;
  stream: string;
  incidentId: string | null;
  /** What was recorded, as it was recorded. */
  text: string;
  data: unknown;
  correctable: 'strike' | 'amend' | null;
  /** The correction that stands. Its text and data are null if the entry was struck out. */
  correction: { at: string; actor: string; reason: string; text: string | null; data: unknown } | null;
}

export function actorName(actor: string, words: Words): string {
  const system = (Object.keys(systemActors) as (keyof typeof systemActors)[]).find(
    (name) => systemActors[name] === actor,
  );
  return system ? words.t(`actor.${system}`) : actor;
}

export interface LogSource {
  state: State;
  store: Pick<EventStore, 'find'>;
  /** The corrections in a stream, in record order. */
  correctionsIn(stream: string): RecordEvent[];
}

export function describeEvent(event: RecordEvent, data: unknown, state: State, words: Words): string {
  const type = eventTypeOf(event);
  const parsed = type?.data.safeParse(data);
  if (!type || !parsed?.success) return words.t('log.unreadable');
  const { id: entityId } = splitStream(event.stream);
  return type.describe(parsed.data, { words, state, entityId, entity: state.get(type.kind, entityId) });
}

function textOf(event: RecordEvent, { state, store }: LogSource, words: Words): string {
  const correction = readCorrection(event);
  const target = correction && store.find(correction.target);
  if (!correction || !target) return describeEvent(event, event.data, state, words);
  const values = { before: describeEvent(target, target.data, state, words), reason: correction.reason };
  return correction.replacement === null
    ? words.t('log.struck', values)
    : words.t('log.amended', {
        ...values,
        after: describeEvent(target, correction.replacement, state, words),
      });
}

function dataOf(event: RecordEvent): unknown {
  const type = eventTypeOf(event);
  if (type?.kind.isPersonal) return null;
  if (!type?.inLog) return event.data;
  const parsed = type.data.safeParse(event.data);
  return parsed.success ? type.inLog(parsed.data) : null;
}

export function toLogEntry(event: RecordEvent, source: LogSource, words: Words): LogEntry {
  const id = eventId(event);
  const correctable = eventTypeOf(event)?.correctable ?? null;
  const correction = correctable
    ? standingCorrections(source.correctionsIn(event.stream)).get(id)
    : undefined;
  return {
    id,
    at: event.at,
    enteredAt: event.enteredAt ?? null,
    actor: event.actor,
    type: event.type,
    stream: event.stream,
    incidentId: event.incidentId ?? null,
    text: textOf(event, source, words),
    data: dataOf(event),
    correctable,
    correction: correction
      ? {
          at: correction.by.at,
          actor: correction.by.actor,
          reason: correction.reason,
          text:
            correction.replacement === null
              ? null
              : describeEvent(event, correction.replacement, source.state, words),
          data: correction.replacement,
        }
      : null,
  };
}
