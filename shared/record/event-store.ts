import { CLOCK_ZERO, type Clock } from './clock';
import { CORRECTION } from './corrections';
import { compareEvents, eventId, type RecordEvent } from './event';

/** The end of a stream: its latest clock, and whether it holds any correction. */
export interface Head {
  clock: Clock;
  isCorrected: boolean;
}

/** Where a ledger keeps its events. Lists come back in record order. */
export interface EventStore {
  add(event: RecordEvent): void;
  find(id: string): RecordEvent | undefined;
  ofStream(stream: string): RecordEvent[];
  ofCommand(commandId: string): RecordEvent[];
  headOf(stream: string): Head;
  /** How many events have arrived. */
  arrivals(): number;
  /** Those of a stream that came after so many arrivals, whatever their clocks say. */
  ofStreamSince(stream: string, arrivals: number): RecordEvent[];
}

function append(lists: Map<string, RecordEvent[]>, key: string, event: RecordEvent): void {
  const list = lists.get(key);
  if (list) list.push(event);
  else lists.set(key, [event]);
}

export class MemoryEventStore implements EventStore {
  private readonly byId = new Map<string, RecordEvent>();
  private readonly byStream = new Map<string, RecordEvent[]>();
  private readonly byCommand = new Map<string, RecordEvent[]>();

  add(event: RecordEvent): void {
    this.byId.set(eventId(event), event);
    append(this.byStream, event.stream, event);
    append(this.byCommand, event.commandId, event);
  }

  find(id: string): RecordEvent | undefined {
    return this.byId.get(id);
  }

  ofStream(stream: string): RecordEvent[] {
    return (this.byStream.get(stream) ?? []).toSorted(compareEvents);
  }

  ofCommand(commandId: string): RecordEvent[] {
    return (this.byCommand.get(commandId) ?? []).toSorted(compareEvents);
  }

  headOf(stream: string): Head {
    const events = this.ofStream(stream);
    return {
      clock: events.at(-1)?.clock ?? CLOCK_ZERO,
      isCorrected: events.some(({ type }) => type === CORRECTION),
    };
  }

  arrivals(): number {
    return this.byId.size;
  }

  ofStreamSince(stream: string, arrivals: number): RecordEvent[] {
    const later = this.inArrivalOrder().slice(arrivals);
    return later.filter((event) => event.stream === stream).sort(compareEvents);
  }

  inArrivalOrder(): RecordEvent[] {
    return [...this.byId.values()];
  }
}
