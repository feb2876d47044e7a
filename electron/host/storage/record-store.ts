import { randomBytes, randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setupOf } from '../../../shared/centre/centre';
import { storageRecovered, type Recovery } from '../../../shared/log/notice';
import { MOST_LEAD_MS } from '../../../shared/record/clock';
import type { Change, Entities } from '../../../shared/record/entities';
import { eventSchema, streamName, systemActors, type RecordEvent } from '../../../shared/record/event';
import { newPeers, peerKind } from '../../../shared/record/here';
import { Ledger, type Answer } from '../../../shared/record/ledger';
import type { SaveHealth } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import type { Database } from './database';
import { EventHistory } from './event-history';
import { makeFolder, storageRefusal } from './files';
import { Journal } from './journal';
import { lockFolder, type Unlock } from './lock';
import { recover, type Recovered } from './recovery';
import { readMeta, writeMeta, writeSnapshot } from './snapshot';
import { loadState, storeChanges } from './state-tables';

export interface StoreOptions {
  /** A snapshot is due after this many events, or this long after the first that it lacks. */
  snapshotAfterEvents?: number;
  snapshotAfterMs?: number;
  eventsPerArchive?: number;
}

export interface RecordClock {
  now(): number;
  rate: number;
}

interface Signals {
  change: [Change[]];
  /** Once they are durable, whether written here or received. */
  events: [readonly RecordEvent[]];
  health: [SaveHealth];
  /** The clock has jumped. */
  clock: [];
  close: [];
}

interface Waiting {
  command: unknown;
  defaultActor?: string;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

const RECEIVED_PER_ENTRY = 2000;
const ENTITIES_PER_TURN = 100;
/** While events pour in from elsewhere, a snapshot waits for a lull this long, or for this many times its usual count. */
const LULL_MS = 1000;
const POURING_FACTOR = 10;

/** One record on disk: its only writer, and the source of its changes. */
export class RecordStore extends EventEmitter<Signals> {
  readonly consoleId: string;
  /** What this run of the console signs its events with. */
  readonly origin: string;
  readonly events: EventHistory;
  readonly state: Entities;
  /** What opening the record had to repair. */
  readonly recoveries: readonly Recovery[];
  health: SaveHealth = { journal: null, snapshot: null };
  /** An exercise sets its own. */
  clock: RecordClock = { now: () => Date.now(), rate: 1 };

  private readonly database: Database;
  private readonly ledger: Ledger;
  private readonly journal: Journal;
  private readonly unsaved = new Map<string, Change>();
  private eventsSinceSnapshot = 0;
  private receivedAt = -Infinity;
  private savedEntry: number;
  private unreported: readonly Recovery[];
  private isClosing = false;
  private waiting: Waiting[] = [];
  private saving: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;

  private constructor(
    readonly dataDir: string,
    { database, savedEntry, tail, end, recoveries }: Recovered,
    private readonly unlock: Unlock,
    private readonly options: Required<StoreOptions>,
  ) {
    super();
    this.setMaxListeners(0);
    const consoleId = readMeta(database, 'console') ?? tail[0]?.console ?? randomBytes(5).toString('hex');
    writeMeta(database, 'console', consoleId);
    this.database = database;
    this.savedEntry = savedEntry;
    this.events = new EventHistory(dataDir, database);
    const missing = this.events
      .missingArchives()
      .map((keptAs): Recovery => ({ problem: 'archive-missing', keptAs }));
    this.recoveries = this.unreported = [...recoveries, ...missing];
    this.state = loadState(database, this.events);
    this.consoleId = consoleId;
    this.origin = `${consoleId}.${randomBytes(6).toString('hex')}`;
    this.ledger = new Ledger(this.origin, this.events, this.state);
    this.journal = new Journal(dataDir, consoleId, end);
    this.journal.tryToOpen();
    database.transaction(() =>
      this.ledger.receive(
        tail.flatMap((entry) => entry.events),
        0,
      ),
    );
    this.notePeers(this.events.origins());
    const peers = this.state.all(peerKind).map(({ id }) => id);
    this.ledger.advanceTo(this.events.believableClock(this.clock.now(), peers));
    this.publish();
  }

  static async open(dataDir: string, options: StoreOptions = {}): Promise<RecordStore> {
    let unlock: Unlock | undefined;
    try {
      makeFolder(dataDir);
      unlock = await lockFolder(dataDir);
      const defaults = { snapshotAfterEvents: 5000, snapshotAfterMs: 120_000, eventsPerArchive: 25_000 };
      const store = new RecordStore(dataDir, await recover(dataDir), unlock, { ...defaults, ...options });
      if (store.reportRecoveries()) await store.save();
      return store;
    } catch (error) {
      await unlock?.();
      throw storageRefusal(error);
    }
  }

  /** How many events have arrived. A command's `seen` is this figure as its sender last heard it. */
  get position(): number {
    return this.events.arrivals();
  }

  get isClosed(): boolean {
    return this.isClosing;
  }

  /** Resolves once the command is durable. Commands that arrive together share one write. */
  submit(command: unknown, defaultActor?: string): Promise<Answer> {
    if (this.isClosing) return Promise.reject(new Refusal('request.unanswered'));
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ command, defaultActor, resolve, reject }) === 1)
        setImmediate(() => this.runWaiting());
    });
  }

  /** All or none, even across a crash: they share one journal entry. Throws the first refusal. */
  submitAll(commands: readonly unknown[]): Answer[] {
    return this.withLedger((ledger) => commands.map((command) => ledger.execute(command, this.clock.now())));
  }

  /** Whatever `work` writes is made durable, all or none. */
  withLedger<Result>(work: (ledger: Ledger) => Result): Result {
    if (this.isClosing) throw new Refusal('request.unanswered');
    return this.durably(() => work(this.ledger));
  }

  /** A dry run: commands given to `execute` are decided and see each other, but nothing is kept or told. */
  rehearse<Result>(work: (execute: (command: unknown) => Answer) => Result): Result {
    if (this.isClosing) throw new Refusal('request.unanswered');
    const execute = (command: unknown): Answer => this.ledger.execute(command, this.clock.now());
    return this.database.rehearse(() => this.ledger.rehearse(() => work(execute)));
  }

  /** Durably takes events that were written elsewhere. */
  receive(events: readonly RecordEvent[]): void {
    for (const event of events) validate(eventSchema, event);
    this.durably(() => this.ledger.receive(events), RECEIVED_PER_ENTRY);
  }

  /** Takes another console's events, already validated. All or none, even across a crash. */
  receiveScreened(events: readonly RecordEvent[]): void {
    this.receivedAt = performance.now();
    this.withLedger((ledger) => ledger.receive(events, this.clock.now() + MOST_LEAD_MS));
  }

  /** Gives commands and windows something that is no part of the record. */
  show(change: Change): void {
    this.state.put(change);
    this.emit('change', [change]);
  }

  /** Brings the snapshot up to date. A failure is reported in `health`; the journal still holds everything. */
  async save(): Promise<void> {
    while (this.saving) await this.saving;
    if (this.journal.lastEntry === this.savedEntry) return;
    this.saving = this.writeSnapshot().finally(() => (this.saving = undefined));
    await this.saving;
  }

  async close(): Promise<void> {
    this.isClosing = true;
    this.emit('close');
    this.runWaiting();
    this.reportRecoveries();
    await this.save();
    clearTimeout(this.timer);
    this.journal.close();
    this.events.close();
    this.database.close();
    await this.unlock();
  }

  private runWaiting(): void {
    const batch = this.waiting;
    if (batch.length === 0) return;
    this.waiting = [];
    const decide = ({ command, defaultActor, resolve, reject }: Waiting): (() => void) => {
      const written = this.ledger.uncommitted.length;
      try {
        const answer = this.ledger.execute(command, this.clock.now(), defaultActor);
        return () => resolve(answer);
      } catch (error) {
        // Half of a command must never be kept, so a fault after its first event fails the whole batch.
        if (this.ledger.uncommitted.length > written) throw error;
        return () => reject(error);
      }
    };
    try {
      for (const reply of this.durably(() => batch.map(decide))) reply();
      this.reportRecoveries();
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  private durably<Result>(work: () => Result, eventsPerEntry = Infinity): Result {
    let result: Result;
    try {
      result = this.database.transaction(() => {
        const outcome = work();
        this.appendUncommitted(eventsPerEntry);
        return outcome;
      });
    } catch (error) {
      this.ledger.rollBack();
      throw error;
    }
    this.publish();
    return result;
  }

  private appendUncommitted(eventsPerEntry: number): void {
    const events = this.ledger.uncommitted;
    const groups: RecordEvent[][] = [];
    for (let start = 0; start < events.length; start += eventsPerEntry)
      groups.push(events.slice(start, start + eventsPerEntry));
    if (groups.length === 0) return;
    try {
      this.journal.append(groups);
    } catch (error) {
      const refusal = storageRefusal(error);
      this.setHealth('journal', refusal.code === 'storage.full' ? 'full' : 'failed');
      throw refusal;
    }
    this.setHealth('journal', null);
  }

  private publish(): void {
    const events = this.ledger.uncommitted;
    this.eventsSinceSnapshot += events.length;
    const changes = this.ledger.commit();
    if (changes.length === 0) return;
    for (const change of changes) this.unsaved.set(streamName(change[0], change[1]), change);
    const peers = this.notePeers(new Set(events.map(({ origin }) => origin)));
    this.emit('events', events);
    this.emit('change', [...peers, ...changes]);
    const overdue = this.eventsSinceSnapshot / this.options.snapshotAfterEvents;
    const mayWait = performance.now() - this.receivedAt < LULL_MS && overdue < POURING_FACTOR;
    if (overdue >= 1) this.saveIn(mayWait ? LULL_MS : 0);
    else if (!this.timer) this.saveIn(this.options.snapshotAfterMs);
  }

  private notePeers(origins: Iterable<string>): Change[] {
    const peers = newPeers(this.state, this.consoleId, origins);
    for (const peer of peers) this.state.put(peer);
    return peers;
  }

  private saveIn(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      void this.save();
    }, delay).unref();
  }

  private async writeSnapshot(): Promise<void> {
    this.eventsSinceSnapshot = 0;
    try {
      // Events that could not be archived stay in the snapshot, which is still worth writing.
      const archiveFault = this.events.isArchiveDue(this.options.eventsPerArchive)
        ? await this.events.archive(this.options.eventsPerArchive).catch(storageRefusal)
        : undefined;
      if (this.unsaved.size > ENTITIES_PER_TURN) await this.storeInTurns();
      // Nothing may wait between here and the export, or the state would not be that of `entry`.
      const entry = this.journal.lastEntry;
      this.eventsSinceSnapshot = 0;
      this.database.transaction(() => {
        storeChanges(this.database, this.unsaved.values());
        writeMeta(this.database, 'journal_entry', String(entry));
      });
      this.unsaved.clear();
      await writeSnapshot(this.dataDir, this.database, () => this.journal.rotate());
      const previousEntry = this.savedEntry;
      this.savedEntry = entry;
      this.journal.prune(previousEntry);
      if (archiveFault) throw archiveFault;
      this.setHealth('snapshot', null);
    } catch (error) {
      this.setHealth('snapshot', storageRefusal(error).code === 'storage.full' ? 'full' : 'failed');
      this.saveIn(this.options.snapshotAfterMs);
    }
  }

  /** Does most of a snapshot's work between commands. What changes meanwhile is unsaved again. */
  private async storeInTurns(): Promise<void> {
    const streams = [...this.unsaved.keys()];
    for (let start = 0; start < streams.length; start += ENTITIES_PER_TURN) {
      const slice = streams.slice(start, start + ENTITIES_PER_TURN);
      const changes = slice.map((stream) => this.unsaved.get(stream)).filter((each) => each !== undefined);
      this.database.transaction(() => storeChanges(this.database, changes));
      for (const stream of slice) this.unsaved.delete(stream);
      await nextTurn();
    }
  }

  private setHealth(part: keyof SaveHealth, fault: SaveHealth[keyof SaveHealth]): void {
    if (this.health[part] === fault) return;
    this.health = { ...this.health, [part]: fault };
    this.emit('health', this.health);
  }

  /** A repair is noted before an exercise has set its clock, and must not move that clock to today. */
  private lastKnownTime(): number {
    return setupOf(this.state).mode === 'exercise' ? this.events.latestClock()[0] : this.clock.now();
  }

  /** Returns whether it wrote any notice. */
  private reportRecoveries(): boolean {
    if (this.unreported.length === 0) return false;
    const drafts = this.unreported.map((recovery) => storageRecovered.on(randomUUID(), recovery));
    const write = (): Answer =>
      this.ledger.write(drafts, {
        commandId: randomUUID(),
        now: this.lastKnownTime(),
        actor: systemActors.console,
      });
    try {
      this.durably(write);
    } catch {
      // With no room for the notice the record still opens to be read. The notice follows the next command.
      return false;
    }
    this.unreported = [];
    return true;
  }
}

export async function withRecord<Result>(
  dataDir: string,
  work: (store: RecordStore) => Result | Promise<Result>,
): Promise<Result> {
  const store = await RecordStore.open(dataDir);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
