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
  return type.apply(entity, parsed.data, { ...event, entityId: splitStream(event.stream).id });
}

/** An entity is the fold of its stream in record order, with each entry read as last corrected. */
export function foldStream(events: readonly RecordEvent[]): Entity | undefined {
  const corrections = standingCorrections(events);
  return events.reduce<Entity | undefined>((entity, event) => {
    const correction = corrections.get(eventId(event));
    if (!correction || !eventTypeOf(event)?.correctable) return applyEvent(entity, event);
    return correction.replacement === null ? entity : applyEvent(entity, event, correction.replacement);
  }, undefined);
}
