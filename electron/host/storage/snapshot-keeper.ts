import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Change } from '../../../shared/record/entities';
import { streamName } from '../../../shared/record/event';
import type { SaveHealth } from '../../../shared/record/live';
import type { Database } from './database';
import type { EventHistory } from './event-history';
import { storageRefusal } from './files';
import type { Journal } from './journal';
import { writeMeta, writeSnapshot } from './snapshot';
import { storeChanges } from './state-tables';

export interface SnapshotOptions {
  /** A snapshot is due after this many events, or this long after the first that it lacks. */
  snapshotAfterEvents?: number;
  snapshotAfterMs?: number;
  eventsPerArchive?: number;
}

const ENTITIES_PER_TURN = 100;
/** While events pour in from elsewhere, a snapshot waits for a lull this long, or for this many times its usual count. */
const LULL_MS = 1000;
const POURING_FACTOR = 10;

/** Decides when a record's snapshot is due, and writes it between commands. */
export class SnapshotKeeper {
  private readonly unsaved = new Map<string, Change>();
  private eventsSinceSnapshot = 0;
  private receivedAt = -Infinity;
  private saving: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly record: { dataDir: string; database: Database; events: EventHistory; journal: Journal },
    private savedEntry: number,
    private readonly options: Required<SnapshotOptions>,
    private readonly onHealth: (fault: SaveHealth['snapshot']) => void,
  ) {}

  note(events: number, changes: readonly Change[]): void {
    this.eventsSinceSnapshot += events;
    for (const change of changes) this.unsaved.set(streamName(change[0], change[1]), change);
  }

  noteReceiving(): void {
    this.receivedAt = performance.now();
  }

  schedule(): void {
    const overdue = this.eventsSinceSnapshot / this.options.snapshotAfterEvents;
    const mayWait = performance.now() - this.receivedAt < LULL_MS && overdue < POURING_FACTOR;
    if (overdue >= 1) this.saveIn(mayWait ? LULL_MS : 0);
    else if (!this.timer) this.saveIn(this.options.snapshotAfterMs);
  }

  async save(): Promise<void> {
    while (this.saving) await this.saving;
    if (this.record.journal.lastEntry === this.savedEntry) return;
    this.saving = this.write().finally(() => (this.saving = undefined));
    await this.saving;
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private saveIn(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      void this.save();
    }, delay).unref();
  }

  private async write(): Promise<void> {
    this.eventsSinceSnapshot = 0;
    try {
      // Events that could not be archived stay in the snapshot, which is still worth writing.
      const archiveFault = this.record.events.isArchiveDue(this.options.eventsPerArchive)
        ? await this.record.events.archive(this.options.eventsPerArchive).catch(storageRefusal)
        : undefined;
      if (this.unsaved.size > ENTITIES_PER_TURN) await this.storeInTurns();
      // Nothing may wait between here and the export, or the state would not be that of `entry`.
      const entry = this.record.journal.lastEntry;
      this.eventsSinceSnapshot = 0;
      this.record.database.transaction(() => {
        storeChanges(this.record.database, this.unsaved.values());
        writeMeta(this.record.database, 'journal_entry', String(entry));
      });
      this.unsaved.clear();
      await writeSnapshot(this.record.dataDir, this.record.database, () => this.record.journal.rotate());
      const previousEntry = this.savedEntry;
      this.savedEntry = entry;
      this.record.journal.prune(previousEntry);
      if (archiveFault) throw archiveFault;
      this.onHealth(null);
    } catch (error) {
      this.onHealth(storageRefusal(error).code === 'storage.full' ? 'full' : 'failed');
      this.saveIn(this.options.snapshotAfterMs);
    }
  }

  /** Does most of a snapshot's work between commands. What changes meanwhile is unsaved again. */
  private async storeInTurns(): Promise<void> {
    const streams = [...this.unsaved.keys()];
    for (let start = 0; start < streams.length; start += ENTITIES_PER_TURN) {
      const slice = streams.slice(start, start + ENTITIES_PER_TURN);
      const changes = slice.map((stream) => this.unsaved.get(stream)).filter((each) => each !== undefined);
      this.record.database.transaction(() => storeChanges(this.record.database, changes));
      for (const stream of slice) this.unsaved.delete(stream);
      await nextTurn();
    }
  }
}
