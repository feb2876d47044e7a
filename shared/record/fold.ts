import { withWrites } from '../conflicts/writes';
import { eventTypeOf } from '../registry';
import { standingCorrections } from './corrections';
import type { Entity } from './entities';
import { eventId, splitStream, type RecordEvent } from './event';

/** Never throws: an event that this release cannot read changes nothing, and stays for one that can. */
export function applyEvent(
  entity: Entity | undefined,
  event: RecordEvent,
  data = event.data,
): Entity | undefined {
  const type = eventTypeOf(event);
  const parsed = type?.data.safeParse(data);
  if (!type || !parsed?.success) return entity;
  const changed = type.apply(entity, parsed.data, { ...event, entityId: splitStream(event.stream).id });
  return withWrites(entity, changed, event, parsed.data);
}

/** What a stream's entity is after each entry that stands, with each read as last corrected. */
export function* foldSteps(
  events: readonly RecordEvent[],
): Generator<{ entity: Entity | undefined; event: RecordEvent }> {
  const corrections = standingCorrections(events);
  let entity: Entity | undefined;
  for (const event of events) {
    const correction = eventTypeOf(event)?.correctable && corrections.get(eventId(event));
    if (correction?.replacement === null) continue;
    entity = applyEvent(entity, event, correction?.replacement);
    yield { entity, event };
  }
}

/** An entity is the fold of its stream in record order. */
export function foldStream(events: readonly RecordEvent[]): Entity | undefined {
  let entity: Entity | undefined;
  for (const step of foldSteps(events)) entity = step.entity;
  return entity;
}
