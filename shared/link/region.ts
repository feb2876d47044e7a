import { zoneOf } from '../coding/scheme';
import { consoleOf, splitStream, streamName, type RecordEvent } from '../record/event';

/** What a console that keeps to one macro-region knows already. */
export interface Holdings {
  macroRegion: number;
  isHeld(stream: string): boolean;
  /** Earlier events of it were passed over. */
  wasPassedOver(stream: string): boolean;
  regionOfConsole(id: string): number | undefined;
}

const CODED_KINDS = ['station', 'unit', 'unit-team'];
/** The fields in which an event names the console that it is meant for. */
const ADDRESS_FIELDS = ['to', 'lender', 'console'];

const fieldOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;

const named = (kind: string, id: unknown): string[] => (typeof id === 'string' ? [streamName(kind, id)] : []);

function regionOfCentreIn(event: RecordEvent): number | undefined {
  const region = fieldOf(fieldOf(event.data, 'centre'), 'macroRegion');
  return typeof region === 'number' ? region : undefined;
}

function regionByCode(stream: string): number | undefined {
  const { kind, id } = splitStream(stream);
  return CODED_KINDS.includes(kind) ? zoneOf(id)?.macroRegion : undefined;
}

/** The incident or call that it is a part of. */
function wholesOf({ stream, incidentId, data }: RecordEvent): string[] {
  const { kind, id } = splitStream(stream);
  const callId = kind === 'call-notes' ? id : kind === 'mission' && fieldOf(data, 'callId');
  return [...named('incident', incidentId), ...named('call', callId)];
}

/** The streams whose being wanted makes this event wanted. */
export const keysOf = (event: RecordEvent): string[] => [...new Set([event.stream, ...wholesOf(event)])];

/** It is meant for a console of the region, or is about one of the region's units or stations. */
function concerns({ stream, data }: RecordEvent, { macroRegion, regionOfConsole }: Holdings): boolean {
  const addressees = ADDRESS_FIELDS.map((field) => fieldOf(data, field));
  return (
    addressees.some((id) => typeof id === 'string' && regionOfConsole(id) === macroRegion) ||
    [stream, ...named('unit', fieldOf(data, 'unit'))].some((each) => regionByCode(each) === macroRegion)
  );
}

/** Whether a stream that is not held yet is of the region, national or unplaced. */
function belongs(events: readonly RecordEvent[], holdings: Holdings): boolean {
  const [first] = events;
  if (!first || regionByCode(first.stream) !== undefined) return false;
  const { kind } = splitStream(first.stream);
  if (kind !== 'incident' && kind !== 'call')
    return wholesOf(first).length === 0 && !holdings.wasPassedOver(first.stream);
  const opening = events.find(({ type }) => type === `${kind}.opened`);
  if (!opening) return false;
  const region = kind === 'call' ? holdings.regionOfConsole(consoleOf(opening)) : regionOfCentreIn(opening);
  return region === undefined || region === holdings.macroRegion;
}

/** What a wanted event cannot be understood without. A visiting unit does not bring its other incidents. */
function needs(event: RecordEvent, holdings: Holdings): string[] {
  const coded = (kind: string): string[] =>
    named(kind, fieldOf(event.data, kind)).filter((stream) => regionByCode(stream) !== undefined);
  return [
    ...(concerns(event, holdings) ? wholesOf(event) : []),
    ...coded('unit'),
    ...(event.stream.startsWith('unit/') ? coded('station') : []),
  ];
}

/** The streams to hold, whole, given these events. It may name streams that have no event among them. */
export function wantedStreams(events: readonly RecordEvent[], known: Holdings): Set<string> {
  const byKey = new Map<string, RecordEvent[]>();
  const announced = new Map<string, number | undefined>();
  for (const event of events) {
    if (event.type === 'centre.announced') announced.set(consoleOf(event), regionOfCentreIn(event));
    for (const key of keysOf(event)) {
      const list = byKey.get(key);
      if (list) list.push(event);
      else byKey.set(key, [event]);
    }
  }
  const holdings: Holdings = {
    ...known,
    regionOfConsole: (id) => known.regionOfConsole(id) ?? announced.get(id),
  };
  const wanted = new Set<string>();
  for (const [key, related] of byKey) {
    const own = related.filter(({ stream }) => stream === key);
    if (belongs(own, holdings) || own.some((event) => concerns(event, holdings)) || holdings.isHeld(key))
      wanted.add(key);
  }
  // A set is iterated as it grows, so this reaches everything that follows.
  for (const key of wanted) {
    for (const event of byKey.get(key) ?? []) {
      wanted.add(event.stream);
      if (event.stream === key) for (const needed of needs(event, holdings)) wanted.add(needed);
    }
  }
  return wanted;
}
