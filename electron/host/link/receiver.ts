import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RecordEvent } from '../../../shared/record/event';
import type { RecordStore } from '../storage/record-store';
import { keep } from './exchange';
import { StartOver } from './faults';
import { fingerprintOf, type HubStream, type Stored } from './hub-stream';
import type { Messages } from './narrowing';
import type { Progress } from './progress';
import { screen } from './screen';
import { eventsSubject, partsSubject } from './subjects';

const EVENTS_PER_TAKE = 400;
/** About this much is asked for at a time, so that a slow line is not flooded. */
const FETCH_BYTES = 256 * 1024;
const [FEWEST_FETCHED, MOST_FETCHED] = [4, 800];
const FETCH_EXPIRES_MS = 20_000;
const MOST_PARTS_AT_HAND = 256;
const MOST_COPIES_KEPT = 100;

/** Reads a hub's stream into the record. The cursor passes a message only once its events are durable. */
export class Receiver {
  private messages: Messages = new Map();
  private stored = new Map<number, Stored>();
  private bad = new Set<Stored>();
  private eventCount = 0;
  private last: Stored | undefined;
  private readonly parts = new Map<number, Uint8Array>();

  constructor(
    private readonly store: RecordStore,
    private readonly stream: HubStream,
    private readonly progress: Progress,
    /** Runs each taking, and may repeat one that the disk refused. */
    private readonly attempt: (take: () => Promise<void>, isLast: boolean) => Promise<void>,
  ) {}

  async run(signal: AbortSignal): Promise<void> {
    const consumer = await this.stream.readerAfter(this.progress.cursor.seq);
    if ((await consumer.info(true)).num_pending === 0) await this.attempt(() => Promise.resolve(), true);
    let delivered = 0;
    let batch = FEWEST_FETCHED;
    for (;;) {
      signal.throwIfAborted();
      let largest = 1;
      for await (const message of await consumer.fetch({ max_messages: batch, expires: FETCH_EXPIRES_MS })) {
        signal.throwIfAborted();
        if (message.info.deliverySequence !== ++delivered) throw new StartOver();
        largest = Math.max(largest, message.data.length);
        await this.read(message);
        const isLast = message.info.pending === 0;
        if (isLast || this.eventCount >= EVENTS_PER_TAKE) await this.take(isLast);
      }
      signal.throwIfAborted();
      await this.take(false);
      batch = Math.max(FEWEST_FETCHED, Math.min(MOST_FETCHED, batch * 4, Math.floor(FETCH_BYTES / largest)));
    }
  }

  private async read(message: Stored): Promise<void> {
    this.last = message;
    if (message.subject === partsSubject(this.stream.channel)) {
      if (this.parts.size >= MOST_PARTS_AT_HAND) this.parts.clear();
      this.parts.set(message.seq, message.data);
    }
    if (message.subject !== eventsSubject(this.stream.channel)) return;
    const inputs = await this.stream.eventsOf(message, this.parts);
    const { events, refused } = screen(this.store, inputs ?? []);
    if (!inputs || refused > 0) this.bad.add(message);
    this.messages.set(message.seq, events);
    this.stored.set(message.seq, message);
    this.eventCount += events.length;
    if (!inputs) await nextTurn();
  }

  private async fetchAgain(seq: number): Promise<RecordEvent[]> {
    const message = await this.stream.get(seq);
    if (!message) throw new StartOver();
    return screen(this.store, (await this.stream.eventsOf(message)) ?? []).events;
  }

  private async keepAll(events: readonly RecordEvent[]): Promise<void> {
    const { failed } = await keep(this.store, events);
    for (const [seq, message] of failed.length > 0 ? this.stored : [])
      if (failed.some((event) => this.messages.get(seq)?.includes(event))) this.bad.add(message);
  }

  private async take(isLast: boolean): Promise<void> {
    const { progress, messages, last } = this;
    if (!last) return;
    const events = [...messages.values()].flat();
    if (last.seq > progress.cursor.seen)
      progress.cursor = { ...progress.cursor, seen: last.seq, fingerprint: fingerprintOf(last) };
    await this.attempt(async () => {
      await progress.outbox.confirm(events, () =>
        progress.narrowing
          ? progress.narrowing.sift(
              messages,
              (seq) => this.fetchAgain(seq),
              (wanted) => this.keepAll(wanted),
            )
          : this.keepAll(events),
      );
      let { setAside } = progress.cursor;
      for (const message of this.bad) if (++setAside <= MOST_COPIES_KEPT) await this.keepCopy(message);
      progress.cursor = { ...progress.cursor, seq: last.seq, setAside };
    }, isLast);
    [this.messages, this.stored, this.bad] = [new Map(), new Map(), new Set()];
    this.eventCount = 0;
    this.last = undefined;
  }

  private async keepCopy({ seq, data }: Stored): Promise<void> {
    const folder = join(this.store.dataDir, 'damaged');
    try {
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(join(folder, `hub-${this.stream.name}-${seq}.bin`), data, { mode: 0o600 });
    } catch {
      // It is still on the hub, under the same number.
    }
  }
}
