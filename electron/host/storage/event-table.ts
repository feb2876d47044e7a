import { CLOCK_ZERO, type Clock } from '../../../shared/record/clock';
import { CORRECTION } from '../../../shared/record/corrections';
import { compareEvents, type RecordEvent } from '../../../shared/record/event';
import type { EventStore, Head } from '../../../shared/record/event-store';
import { FUTURE_TOLERANCE } from '../../../shared/record/ledger';
import type { Database, Row } from './database';
import { toEvent, toRow } from './event-row';

const ORDER = ['clock_wall', 'clock_counter', 'origin', 'seq'];
const KIND = "substr(stream, 1, instr(stream, '/') - 1)";
const OLDEST_FIRST = `ORDER BY ${ORDER.join()}`;
const NEWEST_FIRST = `ORDER BY ${ORDER.map((column) => `${column} DESC`).join()}`;

export interface EventFilter {
  limit: number;
  before?: RecordEvent;
  incidentId?: string;
  /** This and `type` take one, or several with commas between. */
  stream?: string;
  type?: string;
  hiddenKinds?: readonly string[];
  /** Only what had happened by this instant. */
  until?: string;
}

export type Moment = Pick<RecordEvent, 'at' | 'type' | 'clock' | 'origin' | 'seq'> & { id: string };

/** What the link needs to know of an event without reading it. `row` is its place in the order of arrival. */
export interface Arrival extends Pick<RecordEvent, 'origin' | 'seq' | 'commandId' | 'stream'> {
  row: number;
  size: number;
}

/** The events of one SQLite file. */
export class EventTable implements EventStore {
  /** Rows up to `floor` are in an archive already and are being deleted. No event is given from them. */
  constructor(
    private readonly database: Database,
    private readonly floor: () => number = () => 0,
  ) {}

  add(event: RecordEvent): void {
    this.database.run('INSERT INTO events VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?)', toRow(event));
  }

  find(id: string): RecordEvent | undefined {
    const [, origin, seq] = /^([\w.-]+):(\d+)$/.exec(id) ?? [];
    return origin ? this.select('WHERE origin = ? AND seq = ?', [origin, Number(seq)])[0] : undefined;
  }

  ofStream(stream: string): RecordEvent[] {
    return this.select(`WHERE stream = ? ${OLDEST_FIRST}`, [stream]);
  }

  ofStreamSince(stream: string, arrivals: number): RecordEvent[] {
    return this.select(`WHERE stream = ? AND rowid > ? ${OLDEST_FIRST}`, [stream, arrivals]);
  }

  ofCommand(commandId: string): RecordEvent[] {
    // Nearly always there is none, and SQLite would still set up a sorter.
    return this.select('WHERE command_id = ?', [commandId]).sort(compareEvents);
  }

  headOf(stream: string): Head {
    if (!this.database.value('SELECT 1 FROM events WHERE stream = ? LIMIT 1', [stream]))
      return { clock: CLOCK_ZERO, isCorrected: false };
    const [row] = this.database.each(
      `SELECT clock_wall, clock_counter,
         EXISTS (SELECT 1 FROM events INDEXED BY corrections_by_stream WHERE stream = ?1 AND type = '${CORRECTION}')
       FROM events INDEXED BY events_by_stream WHERE stream = ?1 ORDER BY clock_wall DESC, clock_counter DESC LIMIT 1`,
      [stream],
    );
    return { clock: row ? [Number(row[0]), Number(row[1])] : CLOCK_ZERO, isCorrected: row?.[2] === 1 };
  }

  arrivedBetween(afterRow: number, lastRow: number): Arrival[] {
    // One JSON text crosses from SQLite far faster than as many cells.
    const rows = this.database.value(
      `SELECT json_group_array(json_array(number, origin, seq, command_id, stream, length(data)))
       FROM (SELECT rowid AS number, * FROM events WHERE rowid > ? AND rowid <= ? ORDER BY rowid)`,
      [Math.max(afterRow, this.floor()), lastRow],
    );
    return (JSON.parse(String(rows)) as [number, string, number, string, string, number][]).map(
      ([row, origin, seq, commandId, stream, size]) => ({ row, origin, seq, commandId, stream, size }),
    );
  }

  atRows(rows: readonly number[]): RecordEvent[] {
    return this.select('WHERE rowid IN (SELECT value FROM json_each(?)) ORDER BY rowid', [
      JSON.stringify(rows),
    ]);
  }

  lastOfEachOrigin(): RecordEvent[] {
    return this.select('WHERE (origin, seq) IN (SELECT origin, max(seq) FROM events GROUP BY origin)', []);
  }

  origins(): string[] {
    return Array.from(this.database.each('SELECT DISTINCT origin FROM events'), String);
  }

  correctionsIn(stream: string): RecordEvent[] {
    return this.select(
      `INDEXED BY corrections_by_stream WHERE stream = ? AND type = '${CORRECTION}' ${OLDEST_FIRST}`,
      [stream],
    );
  }

  /** The newest that match, oldest first. */
  newest({ limit, before, incidentId, stream, type, hiddenKinds, until }: EventFilter): RecordEvent[] {
    const conditions: [sql: string, ...values: Row][] = [['1']];
    if (until) conditions.push(['at <= ?', until]);
    if (incidentId) conditions.push(['incident_id = ?', incidentId]);
    if (stream)
      conditions.push(['stream IN (SELECT value FROM json_each(?))', JSON.stringify(stream.split(','))]);
    if (type) conditions.push(['type IN (SELECT value FROM json_each(?))', JSON.stringify(type.split(','))]);
    if (hiddenKinds)
      conditions.push([`${KIND} NOT IN (SELECT value FROM json_each(?))`, JSON.stringify(hiddenKinds)]);
    if (before)
      conditions.push([`(${ORDER.join()}) < (?,?,?,?)`, ...before.clock, before.origin, before.seq]);
    const where = conditions.map(([sql]) => sql).join(' AND ');
    const values = conditions.flatMap(([, ...bound]) => bound);
    return this.select(`WHERE ${where} ${NEWEST_FIRST} LIMIT ?`, [...values, limit]).reverse();
  }

  streams(): string[] {
    return Array.from(this.database.each('SELECT DISTINCT stream FROM events ORDER BY stream'), ([name]) =>
      String(name),
    );
  }

  /** Streams in which something happened after one instant and, if another is given, by that one. */
  streamsBetween(after: string, until = '~'): string[] {
    // Nothing is dated much later than its clock, so the index passes over all that is older.
    return this.names('INDEXED BY events_in_order WHERE clock_wall >= ? AND at > ? AND at <= ?', [
      Date.parse(after) - FUTURE_TOLERANCE,
      after,
      until,
    ]);
  }

  /** How many events have arrived. Rows are numbered without gaps, so it is the last row's number. */
  arrivals(): number {
    return Number(this.database.value('SELECT max(rowid) FROM events'));
  }

  streamsSince(arrivals: number): string[] {
    return this.names('NOT INDEXED WHERE rowid > ?', [arrivals]);
  }

  /** When things happened, oldest first: in one incident, or in the whole record. */
  moments(hiddenKinds: readonly string[], incidentId?: string): Moment[] {
    const rows = this.database.each(
      `SELECT at, type, ${ORDER.join()} FROM events WHERE ${incidentId ? 'incident_id = ? AND' : ''} +rowid > ? AND
       type != '${CORRECTION}' AND ${KIND} NOT IN (SELECT value FROM json_each(?)) ORDER BY at, ${ORDER.join()}`,
      [...(incidentId ? [incidentId] : []), this.floor(), JSON.stringify(hiddenKinds)],
    );
    return Array.from(rows, ([at, type, wall, counter, origin, seq]) => ({
      at: String(at),
      type: String(type),
      clock: [Number(wall), Number(counter)] as const,
      origin: String(origin),
      seq: Number(seq),
      id: `${String(origin)}:${Number(seq)}`,
    }));
  }

  /** The last of those by an instant. */
  lastBy(at: string, hiddenKinds: readonly string[], incidentId?: string): RecordEvent | undefined {
    return this.select(
      `WHERE ${incidentId ? 'incident_id = ? AND' : ''} at <= ? AND type != '${CORRECTION}'
       AND ${KIND} NOT IN (SELECT value FROM json_each(?))
       ORDER BY at DESC, ${ORDER.map((column) => `${column} DESC`).join()} LIMIT 1`,
      [...(incidentId ? [incidentId] : []), at, JSON.stringify(hiddenKinds)],
    )[0];
  }

  count(): number {
    return Number(this.database.value('SELECT count(*) FROM events WHERE +rowid > ?', [this.floor()]));
  }

  /** The latest time by this console's own clock, or 0. */
  latestOwnTime(peers: readonly string[]): number {
    const time = this.database.value(
      `SELECT max(coalesce(entered_at, at)) FROM events
       WHERE substr(origin, 1, instr(origin || '.', '.') - 1) NOT IN (SELECT value FROM json_each(?))`,
      [JSON.stringify(peers)],
    );
    return time ? Date.parse(String(time)) : 0;
  }

  latestClockBy(horizon: number): Clock {
    return this.select(`WHERE clock_wall <= ? ${NEWEST_FIRST} LIMIT 1`, [horizon])[0]?.clock ?? CLOCK_ZERO;
  }

  private names(clauses: string, values: Row): string[] {
    return Array.from(this.database.each(`SELECT DISTINCT stream FROM events ${clauses}`, values), String);
  }

  private select(clauses: string, values: Row): RecordEvent[] {
    const rows = [...this.database.each(`SELECT *, rowid FROM events ${clauses}`, values)];
    return rows.filter((row) => Number(row.at(-1)) > this.floor()).map(toEvent);
  }
}
