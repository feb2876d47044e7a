import { pseudoKinds } from '../../../shared/link/sharing';
import type { Change, Entities } from '../../../shared/record/entities';
import { splitStream, streamName } from '../../../shared/record/event';
import type { SaveHealth } from '../../../shared/record/live';
import { slicesInTurns } from '../turns';
import type { CaseArchive } from './case-archive';
import type { Database } from './database';
import type { EventHistory } from './event-history';
import { storageRefusal } from './files';
import type { Journal } from './journal';
import { writeMeta, writeSnapshot } from './snapshot';
import { storeChange } from './state-tables';

export interface SnapshotOptions {
  /** A snapshot is due after this many events, or this long after the first that it lacks. */
  snapshotAfterEvents?: number;
  snapshotAfterMs?: number;
  eventsPerArchive?: number;
  entitiesPerCaseFile?: number;
}

export const USUAL_SIZES: Required<SnapshotOptions> = {
  snapshotAfterEvents: 5000,
  snapshotAfterMs: 120_000,
  eventsPerArchive: 25_000,
  entitiesPerCaseFile: 3000,
};

interface Parts {
  dataDir: string;
  database: Database;
  events: EventHistory;
  journal: Journal;
  state: Entities;
  cases: CaseArchive;
}

/** More than this are stored between commands. */
const ENTITIES_AT_ONCE = 100;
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
    private readonly record: Parts,
    private savedEntry: number,
    private readonly options: Required<SnapshotOptions>,
    private readonly onHealth: (fault: SaveHealth['snapshot']) => void,
  ) {}

  note(events: number, changes: readonly Change[]): void {
    this.eventsSinceSnapshot += events;
    for (const change of changes)
      if (!pseudoKinds.includes(change[0])) this.unsaved.set(streamName(change[0], change[1]), change);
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
      // What could not be archived stays in the snapshot, which is still worth writing.
      const archiveFault = await this.archive();
      if (this.unsaved.size > ENTITIES_AT_ONCE) await this.storeInTurns();
      // Nothing may wait between here and the export, or the state would not be that of `entry`.
      const entry = this.record.journal.lastEntry;
      this.eventsSinceSnapshot = 0;
      this.record.database.transaction(() => {
        this.store(this.unsaved.values());
        this.record.cases.index.save();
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

  /** Resolves with its fault, if it had one. */
  private async archive(): Promise<unknown> {
    const { database, events, state, cases } = this.record;
    const isCurrent = (stream: string): boolean => {
      const { kind, id } = splitStream(stream);
      return state.find(kind, id) !== undefined;
    };
    let fault: unknown;
    const noFiles = (error: unknown): number => {
      fault = error;
      return 0;
    };
    const caseFiles = await cases.archiveDue(this.options.entitiesPerCaseFile).catch(noFiles);
    const archives = await events.archive(this.options.eventsPerArchive, isCurrent).catch(noFiles);
    // New work soon fills the room that one file leaves. Events keep their row numbers, as their table has indexes.
    if (Math.max(caseFiles, archives) > 1) {
      await this.storeInTurns();
      database.script('VACUUM');
    }
    return fault;
  }

  private store(changes: Iterable<Change>): void {
    for (const change of changes) {
      storeChange(this.record.database, change);
      if (!change[2]) this.record.events.heads.forget(streamName(change[0], change[1]));
    }
  }

  /** Does most of a snapshot's work between commands. What changes meanwhile is unsaved again. */
  private storeInTurns(): Promise<void> {
    return slicesInTurns([...this.unsaved.keys()], (slice) => {
      const changes = slice.map((stream) => this.unsaved.get(stream)).filter((each) => each !== undefined);
      this.record.database.transaction(() => this.store(changes));
      for (const stream of slice) this.unsaved.delete(stream);
    });
  }
}
