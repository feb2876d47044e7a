import { setImmediate as nextTurn } from 'node:timers/promises';
import { consoleOf, eventId, type RecordEvent } from '../../../shared/record/event';
import type { Arrival } from '../storage/event-table';
import type { RecordStore } from '../storage/record-store';
import { mayLeave, type Policy } from './exchange';
import { MOST_UNPACKED_BYTES } from './wire';

const ROWS_PER_TURN = 2000;
const BATCH_EVENTS = 400;
const BATCH_CHARACTERS = 256 * 1024;
/** Only a command that no console could unpack is divided. A character may take three bytes. */
const MOST_COMMAND_CHARACTERS = MOST_UNPACKED_BYTES / 4;
const ENVELOPE_CHARACTERS = 300;

/** Of the record's first `arrivals` events, the hub holds all that may leave but those at `unconfirmed`. */
export interface OutboxMark {
  arrivals: number;
  /** Of those events' identities, in order. */
  digest: number;
  unconfirmed: number[];
}

export interface Batch {
  ids: string[];
  events: RecordEvent[];
  hasOthers: boolean;
}

/** FNV-1a, which can be carried on from where it stopped. */
function digested(digest: number, text: string): number {
  for (let index = 0; index < text.length; index++)
    digest = Math.imul(digest ^ text.charCodeAt(index), 16_777_619);
  return digest;
}

/** The events that the record holds and that have not been read back from the hub, whoever wrote them. */
export class Outbox {
  private readonly waiting = new Map<string, Arrival>();
  private readonly sent = new Map<string, Arrival>();
  private fromHub: ReadonlySet<string> = new Set();
  private scanned = 0;
  private digest = 0;

  constructor(
    private readonly store: RecordStore,
    private readonly policy: Policy,
  ) {}

  get size(): number {
    return this.waiting.size + this.sent.size;
  }

  mark(): OutboxMark {
    const unconfirmed = [...this.sent.values(), ...this.waiting.values()].map(({ row }) => row);
    return { arrivals: this.scanned, digest: this.digest, unconfirmed };
  }

  /** Returns whether the record is the one that the mark was made of. If not, this outbox is of no more use. */
  async resume({ arrivals, digest, unconfirmed }: OutboxMark): Promise<boolean> {
    const rows = new Set(unconfirmed);
    while (this.scan(Math.min(ROWS_PER_TURN, arrivals - this.scanned), rows)) await nextTurn();
    return this.scanned === arrivals && this.digest === digest;
  }

  async refresh(): Promise<void> {
    while (this.scan(ROWS_PER_TURN) === ROWS_PER_TURN) await nextTurn();
  }

  /** The hub holds these, whether they are in the record already or `work` is about to put them there. */
  async confirm(events: readonly RecordEvent[], work: () => Promise<void>): Promise<void> {
    this.fromHub = new Set(events.map(eventId));
    for (const id of this.fromHub) if (!this.waiting.delete(id)) this.sent.delete(id);
    try {
      await work();
    } finally {
      await this.refresh();
      this.fromHub = new Set();
    }
  }

  /** The oldest whole commands that are waiting, provided that they are of the sort asked for. */
  next(sort: 'any' | 'own' | 'none'): Batch | undefined {
    if (sort === 'none' || this.waiting.size === 0 || this.scanned < this.store.events.arrivals())
      return undefined;
    const chosen = new Map<string, Arrival>();
    let characters = 0;
    let command: string | undefined;
    for (const [id, arrival] of this.waiting) {
      const isFull = chosen.size >= BATCH_EVENTS || characters >= BATCH_CHARACTERS;
      if ((isFull && arrival.commandId !== command) || characters >= MOST_COMMAND_CHARACTERS) break;
      chosen.set(id, arrival);
      characters += arrival.size + ENVELOPE_CHARACTERS;
      command = arrival.commandId;
    }
    const arrivals = [...chosen.values()];
    const hasOthers = arrivals.some((arrival) => consoleOf(arrival) !== this.store.consoleId);
    if (hasOthers && sort === 'own') return undefined;
    const events = this.store.events.atRows(arrivals.map(({ row }) => row));
    return { ids: [...chosen.keys()], events, hasOthers };
  }

  markSent({ ids }: Batch): void {
    for (const id of ids) {
      const arrival = this.waiting.get(id);
      if (arrival) this.sent.set(id, arrival);
      this.waiting.delete(id);
    }
  }

  /** A hub's acknowledgement lasts no longer than the connection: it may have died before writing. */
  forgetSent(): void {
    const all = [...this.sent, ...this.waiting];
    this.sent.clear();
    this.waiting.clear();
    for (const [id, arrival] of all) this.waiting.set(id, arrival);
  }

  private scan(limit: number, only?: ReadonlySet<number>): number {
    if (this.store.isClosed) return 0;
    const arrivals = this.store.events.arrivedAfter(this.scanned, limit);
    for (const arrival of arrivals) {
      const id = `${arrival.origin}:${arrival.seq}`;
      this.scanned = arrival.row;
      this.digest = digested(this.digest, id);
      const isOnHub = only ? !only.has(arrival.row) : this.fromHub.has(id);
      if (!isOnHub && mayLeave(this.store, arrival, this.policy)) this.waiting.set(id, arrival);
    }
    return arrivals.length;
  }
}
