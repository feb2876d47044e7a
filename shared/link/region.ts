import { zoneOf } from '../coding/scheme';
import { splitStream, streamName, type RecordEvent } from '../record/event';

/** What a console that keeps to one macro-region knows already. */
export interface Holdings {
  macroRegion: number;
  isHeld(stream: string): boolean;
  /** Earlier events of it were passed over. */
  wasPassedOver(stream: string): boolean;
}

const CODED_KINDS = ['station', 'unit', 'unit-team'];

const fieldOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;

const incidentOf = ({ incidentId }: RecordEvent): string[] =>
  incidentId === undefined ? [] : [streamName('incident', incidentId)];

/** The streams whose being wanted makes this event wanted. */
export const keysOf = (event: RecordEvent): string[] => [event.stream, ...incidentOf(event)];

function regionByCode(stream: string): number | undefined {
  const { kind, id } = splitStream(stream);
  return CODED_KINDS.includes(kind) ? zoneOf(id)?.macroRegion : undefined;
}

/** It names a centre of the region, as an order or a request for help does. */
function addresses({ data }: RecordEvent, macroRegion: number): boolean {
  return Object.values(data ?? {}).some((value) => fieldOf(value, 'macroRegion') === macroRegion);
}

function belongs(events: readonly RecordEvent[], holdings: Holdings): boolean {
  const [first] = events;
  if (!first) return false;
  const coded = regionByCode(first.stream);
  if (coded !== undefined) return coded === holdings.macroRegion;
  if (splitStream(first.stream).kind !== 'incident')
    return first.incidentId === undefined && !holdings.wasPassedOver(first.stream);
  const opening = events.find(({ type }) => type === 'incident.opened');
  const region = fieldOf(fieldOf(opening?.data, 'centre'), 'macroRegion');
  return opening !== undefined && (region ?? holdings.macroRegion) === holdings.macroRegion;
}

/** What a wanted event cannot be understood without. A visiting unit does not bring its other incidents. */
function needs(event: RecordEvent, macroRegion: number): string[] {
  const isOurs = regionByCode(event.stream) === macroRegion || addresses(event, macroRegion);
  const station = event.stream.startsWith('unit/') && fieldOf(event.data, 'station');
  return [
    ...(isOurs ? incidentOf(event) : []),
    ...(typeof station === 'string' ? [streamName('station', station)] : []),
  ];
}

/** The streams to hold, whole, given these events. It may name streams that have no event among them. */
export function wantedStreams(events: readonly RecordEvent[], holdings: Holdings): Set<string> {
  const { macroRegion } = holdings;
  const byKey = new Map<string, RecordEvent[]>();
  for (const event of events) {
    for (const key of new Set(keysOf(event))) {
      const list = byKey.get(key);
      if (list) list.push(event);
      else byKey.set(key, [event]);
    }
  }
  const wanted = new Set<string>();
  for (const [key, related] of byKey) {
    const own = related.filter(({ stream }) => stream === key);
    if (belongs(own, holdings) || own.some((event) => addresses(event, macroRegion)) || holdings.isHeld(key))
      wanted.add(key);
  }
  // A set is iterated as it grows, so this reaches everything that follows.
  for (const key of wanted) {
    for (const event of byKey.get(key) ?? []) {
      wanted.add(event.stream);
      if (event.stream === key) for (const needed of needs(event, macroRegion)) wanted.add(needed);
    }
  }
  return wanted;
}
