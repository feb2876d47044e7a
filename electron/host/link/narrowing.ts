import { keysOf, wantedStreams } from '../../../shared/link/region';
import type { RecordEvent } from '../../../shared/record/event';
import type { RecordStore } from '../storage/record-store';
import { holdingsOf } from './exchange';

/** The events of each message, by its number on the hub. */
export type Messages = Map<number, readonly RecordEvent[]>;

/**
 * Passes over what belongs to other macro-regions, and remembers where on the hub it lies:
 * a unit lent later, or an incident that comes to concern this region, is then fetched whole.
 */
export class Narrowing {
  constructor(
    private readonly store: RecordStore,
    private readonly macroRegion: number,
    /** By stream, the messages that hold events of it or of its parts. */
    readonly passedOver: Map<string, number[]>,
    private checkedArrivals: number,
  ) {}

  /** Streams passed over that have since come another way, such as in a bundle. */
  private newlyHeld(): string[] {
    return this.store.events
      .streamsSince(this.checkedArrivals)
      .filter((stream) => this.passedOver.has(stream));
  }

  /** Hands `keep` what is wanted, and notes nothing unless that succeeds. */
  async sift(
    fresh: Messages,
    fetch: (sequence: number) => Promise<readonly RecordEvent[]>,
    keep: (events: RecordEvent[]) => Promise<void>,
  ): Promise<void> {
    const holdings = holdingsOf(this.store, this.macroRegion, (stream) => this.passedOver.has(stream));
    const [held, arrivals] = [this.newlyHeld(), this.store.events.arrivals()];
    const pool: Messages = new Map(fresh);
    for (;;) {
      const events = [...pool].sort(([a], [b]) => a - b).flatMap(([, each]) => each);
      const wanted = new Set([...held, ...wantedStreams(events, holdings)]);
      const needed = new Set([...wanted].flatMap((stream) => this.passedOver.get(stream) ?? []));
      const missing = [...needed].filter((sequence) => !pool.has(sequence));
      for (const sequence of missing) pool.set(sequence, await fetch(sequence));
      if (missing.length > 0) continue;
      await keep(events.filter(({ stream }) => wanted.has(stream)));
      this.checkedArrivals = arrivals;
      return this.note(fresh, wanted);
    }
  }

  private note(fresh: Messages, wanted: ReadonlySet<string>): void {
    for (const stream of wanted) this.passedOver.delete(stream);
    for (const [sequence, events] of fresh) {
      for (const key of new Set(events.filter(({ stream }) => !wanted.has(stream)).flatMap(keysOf))) {
        const sequences = this.passedOver.get(key);
        if (sequences) sequences.push(sequence);
        else this.passedOver.set(key, [sequence]);
      }
    }
  }
}
