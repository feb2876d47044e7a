import type { Entity, EntityKind } from '../record/entities';
import { compareEvents, streamName, type RecordEvent } from '../record/event';
import { foldSteps } from '../record/fold';
import { groupBy } from '../record/group-by';

export interface Step<E> {
  entity: E;
  event: RecordEvent;
}

/** What an entity was after each entry that stands, read as last corrected. */
export type HistoryOf = <E extends Entity>(kind: EntityKind<E>, id: string) => Step<E>[];

export function historiesIn(events: readonly RecordEvent[]): HistoryOf {
  const streams = groupBy(events, ({ stream }) => stream);
  const folded = new Map<string, Step<Entity>[]>();
  return <E extends Entity>(kind: EntityKind<E>, id: string) => {
    const stream = streamName(kind.name, id);
    if (!folded.has(stream)) {
      const steps = [...foldSteps((streams.get(stream) ?? []).toSorted(compareEvents))];
      folded.set(
        stream,
        steps.flatMap(({ entity, event }) => (entity ? { entity, event } : [])),
      );
    }
    return folded.get(stream) as Step<E>[];
  };
}
