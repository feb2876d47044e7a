import { randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Recovery } from '../../../shared/log/notice';
import { CLOCK_ZERO, MOST_LEAD_MS } from '../../../shared/record/clock';
import type { Change, Entities } from '../../../shared/record/entities';
import { eventSchema, type RecordEvent } from '../../../shared/record/event';
import { newPeers, peerKind } from '../../../shared/record/here';
import { Ledger, type Answer } from '../../../shared/record/ledger';
import type { SaveHealth } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import { CaseArchive } from './case-archive';
import { CaseIndex } from './case-index';
import { CommandQueue } from './command-queue';
import type { Database } from './database';
import { EventHistory } from './event-history';
import { makeFolder, storageRefusal } from './files';
import { Journal } from './journal';
import { loadState } from './load-state';
import { lockFolder, type Unlock } from './lock';
import { recover, type Recovered } from './recovery';
import { RepairNotices } from './repair-notices';
import { readMeta, writeMeta } from './snapshot';
import { SnapshotKeeper, USUAL_SIZES, type SnapshotOptions } from './snapshot-keeper';

export type StoreOptions = SnapshotOptions;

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

const RECEIVED_PER_ENTRY = 2000;

/** One record on disk: its only writer, and the source of its changes. */
export class RecordStore extends EventEmitter<Signals> {
  readonly consoleId: string;
  /** What this run of the console signs its events with. */
  readonly origin: string;
  readonly events: EventHistory;
  /** Without archived cases. */
  readonly state: Entities;
  readonly cases: CaseArchive;
  /** What opening the record had to repair. */
  readonly recoveries: readonly Recovery[];
  health: SaveHealth = { journal: null, snapshot: null };
  /** An exercise sets its own. */
  clock: RecordClock = { now: () => Date.now(), rate: 1 };

  private readonly database: Database;
  private readonly ledger: Ledger;
  private readonly commands: CommandQueue;
  private readonly journal: Journal;
  private readonly snapshots: SnapshotKeeper;
  private readonly notices: RepairNotices;
  /** Archived or brought back, and not yet told. */
  private readonly moved: Change[] = [];
  private isClosing = false;

  private constructor(
    readonly dataDir: string,
    { database, savedEntry, tail, end, recoveries }: Recovered,
    private readonly unlock: Unlock,
    options: Required<StoreOptions>,
  ) {
    super();
    this.setMaxListeners(0);
    const consoleId = readMeta(database, 'console') ?? tail[0]?.console ?? randomBytes(5).toString('hex');
    writeMeta(database, 'console', consoleId);
    this.database = database;
    this.events = new EventHistory(dataDir, database);
    const missing = this.events
      .missingArchives()
      .map((keptAs): Recovery => ({ problem: 'archive-missing', keptAs }));
    const caseIndex = new CaseIndex(dataDir, database);
    this.state = loadState(database, this.events, caseIndex);
    caseIndex.removeStrays();
    const parts = { dataDir, database, events: this.events, state: this.state };
    this.cases = new CaseArchive(caseIndex, {
      ...parts,
      now: () => this.clock.now(),
      onMoved: (changes) => this.noteMoved(changes),
      onMended: (keptAs) => this.notices.unreported.push({ problem: 'cases-missing', keptAs }),
    });
    this.consoleId = consoleId;
    this.origin = `${consoleId}.${randomBytes(6).toString('hex')}`;
    this.ledger = new Ledger(this.origin, this.events, this.state, CLOCK_ZERO, this.cases.bringBack);
    const writer = {
      ledger: this.ledger,
      now: () => this.clock.now(),
      durably: <Result>(work: () => Result) => this.durably(work),
    };
    this.notices = new RepairNotices({ ...writer, events: this.events }, [...recoveries, ...missing]);
    this.commands = new CommandQueue({ ...writer, afterBatch: () => this.notices.report() });
    this.journal = new Journal(dataDir, consoleId, end);
    this.journal.tryToOpen();
    const record = { ...parts, cases: this.cases, journal: this.journal };
    this.snapshots = new SnapshotKeeper(record, savedEntry, options, (fault) =>
      this.setHealth('snapshot', fault),
    );
    try {
      this.cases.mend();
    } catch (error) {
      // With archived events unreadable too, those cases stay out of reach, but current work can go on.
      if (!(error instanceof Refusal)) throw error;
    }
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
    this.recoveries = [...this.notices.unreported];
  }

  static async open(dataDir: string, options: StoreOptions = {}): Promise<RecordStore> {
    let unlock: Unlock | undefined;
    try {
      makeFolder(dataDir);
      unlock = await lockFolder(dataDir);
      const store = new RecordStore(dataDir, await recover(dataDir), unlock, { ...USUAL_SIZES, ...options });
      if (store.notices.report()) await store.save();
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
    return this.commands.add(command, defaultActor);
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
    this.snapshots.noteReceiving();
    this.withLedger((ledger) => ledger.receive(events, this.clock.now() + MOST_LEAD_MS));
  }

  /** Gives commands and windows something that is no part of the record. */
  show(change: Change): void {
    this.state.put(change);
    this.emit('change', [change]);
  }

  /** Brings the snapshot up to date. A failure is reported in `health`; the journal still holds everything. */
  async save(): Promise<void> {
    await this.snapshots.save();
  }

  async close(): Promise<void> {
    this.isClosing = true;
    this.emit('close');
    this.commands.run();
    this.notices.report();
    await this.save();
    this.snapshots.stop();
    this.journal.close();
    this.events.close();
    this.cases.index.close();
    this.database.close();
    await this.unlock();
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
    const changes = this.ledger.commit();
    this.snapshots.note(events.length, changes);
    if (changes.length === 0) return;
    const peers = this.notePeers(new Set(events.map(({ origin }) => origin)));
    this.emit('events', events);
    this.emit('change', [...peers, ...this.takeMoved(), ...changes]);
    this.snapshots.schedule();
  }

  /** A case may come back in the middle of a transaction, so windows are told of it as it stands afterwards. */
  private noteMoved(changes: readonly Change[]): void {
    this.snapshots.note(0, changes);
    if (this.moved.length === 0)
      queueMicrotask(() => this.moved.length > 0 && this.emit('change', this.takeMoved()));
    for (const change of changes) this.moved.push(change);
  }

  private takeMoved(): Change[] {
    return this.moved.splice(0).map(([kind, id]) => [kind, id, this.state.find(kind, id) ?? null]);
  }

  private notePeers(origins: Iterable<string>): Change[] {
    const peers = newPeers(this.state, this.consoleId, origins);
    for (const peer of peers) this.state.put(peer);
    return peers;
  }

  private setHealth(part: keyof SaveHealth, fault: SaveHealth[keyof SaveHealth]): void {
    if (this.health[part] === fault) return;
    this.health = { ...this.health, [part]: fault };
    this.emit('health', this.health);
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
