import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { StreamInfo } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';
import type { LinkStatus } from '../../../shared/link/status';
import { Refusal } from '../../../shared/record/refusal';
import { toInstant } from '../../../shared/text/dates';
import type { JsonFile } from '../storage/json-file';
import type { RecordStore } from '../storage/record-store';
import { becomeSample, isBlank } from './exchange';
import { explain, LinkFault, StartOver } from './faults';
import { fingerprintOf, HubStream, isOvertaken } from './hub-stream';
import { Presence } from './presence';
import type { Progress } from './progress';
import { Receiver } from './receiver';

export interface Pace {
  /** How long the hub has to answer. */
  patienceMs: number;
  /** How often the hub is checked, and the longest wait before it is tried again. */
  beatMs: number;
}

export interface SessionParts {
  store: RecordStore;
  connection: NatsConnection;
  stream: HubStream;
  progress: Progress;
  progressFile: JsonFile;
  pace: Pace;
  signal: AbortSignal;
  /** Throws if the session should end. */
  onBeat(): void;
  report(change: Partial<LinkStatus>): void;
}

const SAVE_MS = 10_000;
const STALLED_MS = 120_000;
const MOST_YIELDS = 5;
const YIELD_MS = 300;
const BLANK_BEAT_MS = 400;

const lostBy = ({ state }: StreamInfo): number => state.last_seq - state.messages;

/** Whether the hub still holds everything that has been read from it. */
export async function stillHolds(
  stream: HubStream,
  info: StreamInfo,
  { cursor }: Progress,
): Promise<boolean> {
  if (cursor.seen === 0) return true;
  const last =
    lostBy(info) === cursor.lost && cursor.seen <= info.state.last_seq && (await stream.get(cursor.seen));
  return !!last && fingerprintOf(last) === cursor.fingerprint;
}

/** The exchange over one connection: reading, sending and watching, until any of them fails. */
export class Session {
  private readonly bell = new EventEmitter();
  private isCaughtUp = false;
  private diskFault: Refusal | undefined;
  private savedAt = performance.now();

  constructor(
    private readonly parts: SessionParts,
    private readonly opened: StreamInfo,
  ) {}

  /** Each runs until the signal is given or it fails. */
  start(): Promise<void>[] {
    const { store, stream, progress, signal } = this.parts;
    const ring = (): void => void this.bell.emit('ring');
    store.on('events', ring);
    signal.addEventListener('abort', () => store.off('events', ring));
    progress.outbox.forgetSent();
    progress.cursor = { ...progress.cursor, lost: lostBy(this.opened) };
    this.noteProgress();
    const receiver = new Receiver(store, stream, progress, (take, isLast) => this.attempt(take, isLast));
    return [receiver.run(signal), this.send(), this.watch()];
  }

  private noteProgress(): void {
    const { store, progress, report } = this.parts;
    const { messages, last_seq } = this.opened.state;
    this.isCaughtUp ||= messages === 0 || progress.cursor.seq >= last_seq;
    report({
      ...(this.diskFault
        ? { state: 'down', ...explain(this.diskFault) }
        : { state: this.isCaughtUp ? 'linked' : 'catching-up', cause: null, detail: '' }),
      lastExchangeAt: toInstant(store.clock.now()),
    });
  }

  /** A disk that refuses holds up reading only: what was written before still goes out. */
  private async attempt(take: () => Promise<void>, isLast: boolean): Promise<void> {
    const { progress, progressFile, pace, signal } = this.parts;
    for (;;) {
      this.diskFault = await take().then(
        () => undefined,
        (error: unknown) => (error instanceof Refusal ? error : Promise.reject(error as Error)),
      );
      signal.throwIfAborted();
      this.isCaughtUp ||= isLast && !this.diskFault;
      this.noteProgress();
      if (!this.diskFault) break;
      await sleep(pace.beatMs, undefined, { signal });
    }
    this.bell.emit('ring');
    if (performance.now() - this.savedAt < SAVE_MS) return;
    this.savedAt = performance.now();
    await progress.saveTo(progressFile);
  }

  private async send(): Promise<void> {
    const { stream, progress, signal, report } = this.parts;
    // With no cursor, nothing is known of what the hub holds until it has been read.
    const isResumed = progress.cursor.seq > 0;
    let lastSent = this.opened.state.last_seq;
    let yields = 0;
    for (;;) {
      await progress.outbox.refresh();
      signal.throwIfAborted();
      report({});
      const batch = progress.outbox.next(this.isCaughtUp ? 'any' : isResumed ? 'own' : 'none');
      if (!batch) {
        await once(this.bell, 'ring', { signal });
        continue;
      }
      // Every console would refill a hub with the same events. One that is overtaken reads on before it tries again.
      const mayYield = batch.hasOthers && yields < MOST_YIELDS;
      try {
        lastSent = await stream.publish(
          batch.events,
          mayYield ? Math.max(lastSent, progress.cursor.seq) : undefined,
        );
        progress.outbox.markSent(batch);
        if (mayYield || !batch.hasOthers) yields = 0;
      } catch (error) {
        if (!isOvertaken(error)) throw error;
        yields++;
        await sleep(Math.random() * YIELD_MS, undefined, { signal });
      }
    }
  }

  private async watch(): Promise<void> {
    const { store, connection, stream, progress, pace, signal, report, onBeat } = this.parts;
    const presence: Presence = new Presence(connection, stream.channel, store, () =>
      report(presence.summary()),
    );
    let moved = { seq: -1, at: 0 };
    for (;;) {
      const { seq } = progress.cursor;
      const info = await stream.info();
      signal.throwIfAborted();
      if (
        info?.created !== this.opened.created ||
        lostBy(info) !== progress.cursor.lost ||
        info.state.last_seq < seq
      )
        throw new StartOver();
      if (seq !== moved.seq || seq >= info.state.last_seq || info.state.messages === 0 || this.diskFault)
        moved = { seq, at: performance.now() };
      if (performance.now() - moved.at > STALLED_MS) throw new LinkFault('silent');
      if (isBlank(store) && info.state.messages === 0) await this.followSample();
      onBeat();
      presence.beat();
      report(presence.summary());
      this.noteProgress();
      await sleep(isBlank(store) ? Math.min(BLANK_BEAT_MS, pace.beatMs) : pace.beatMs, undefined, { signal });
    }
  }

  private async followSample(): Promise<void> {
    const { store, connection, pace, signal } = this.parts;
    const sample = await HubStream.on(connection, 'sample', pace.patienceMs);
    const state = (await sample.info())?.state;
    if (!state?.messages) return;
    const first = await sample.get(state.first_seq);
    const events = first && (await sample.eventsOf(first));
    signal.throwIfAborted();
    if (!isBlank(store)) return;
    becomeSample(store, events ?? []);
    throw new StartOver();
  }
}
