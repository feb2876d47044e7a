import { CLOCK_ZERO, type Clock } from '../../../shared/record/clock';
import { CORRECTION } from '../../../shared/record/corrections';
import type { RecordEvent } from '../../../shared/record/event';
import type { EventStore } from '../../../shared/record/event-store';
import type { Database, Row } from './database';

const ORDER = ['clock_wall', 'clock_counter', 'origin', 'seq'];
const KIND = "substr(stream, 1, instr(stream, '/') - 1)";
const OLDEST_FIRST = `ORDER BY ${ORDER.join()}`;
const NEWEST_FIRST = `ORDER BY ${ORDER.map((column) => `${column} DESC`).join()}`;

export const EVENT_SCHEMA = `
  CREATE TABLE events (
    origin TEXT NOT NULL, seq INTEGER NOT NULL, clock_wall INTEGER NOT NULL, clock_counter INTEGER NOT NULL,
    at TEXT NOT NULL, entered_at TEXT, actor TEXT NOT NULL, command_id TEXT NOT NULL, stream TEXT NOT NULL,
    incident_id TEXT, type TEXT NOT NULL, version INTEGER NOT NULL, data TEXT NOT NULL, extra TEXT,
    UNIQUE (origin, seq)
  );
  CREATE INDEX events_in_order ON events (clock_wall, clock_counter);
  CREATE INDEX events_by_stream ON events (stream);
  CREATE INDEX events_by_command ON events (command_id);
  CREATE INDEX events_by_incident ON events (incident_id, clock_wall, clock_counter) WHERE incident_id IS NOT NULL;
  CREATE INDEX corrections_by_stream ON events (stream) WHERE type = '${CORRECTION}';`;

function toRow(event: RecordEvent): Row {
  const {
    origin,
    seq,
    clock,
    at,
    enteredAt,
    actor,
    commandId,
    stream,
    incidentId,
    type,
    version,
    data,
    ...extra
  } = event;
  return [
    ...[
      origin,
      seq,
      ...clock,
      at,
      enteredAt ?? null,
      actor,
      commandId,
      stream,
      incidentId ?? null,
      type,
      version,
    ],
    JSON.stringify(data),
    // Fields that a later release added are carried, though this one cannot read them.
    Object.keys(extra).length > 0 ? JSON.stringify(extra) : null,
  ];
}

function toEvent(row: Row): RecordEvent {
  const [
    origin,
    seq,
    wall,
    counter,
    at,
    enteredAt,
    actor,
    commandId,
    stream,
    incidentId,
    type,
    version,
    data,
    extra,
  ] = row;
  return {
    ...{ origin, seq, clock: [wall, counter], at, actor, commandId, stream, type, version },
    ...(enteredAt !== null && { enteredAt }),
    ...(incidentId !== null && { incidentId }),
    ...(extra !== null && JSON.parse(extra as string)),
    data: JSON.parse(data as string),
  };
}

export interface EventFilter {
  limit: number;
  before?: RecordEvent;
  incidentId?: string;
  /** This and `type` take one, or several with commas between. */
  stream?: string;
  type?: string;
  hiddenKinds?: readonly string[];
}

export class EventTable implements EventStore {
  constructor(private readonly database: Database) {}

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

  ofCommand(commandId: string): RecordEvent[] {
    return this.select(`WHERE command_id = ? ${OLDEST_FIRST}`, [commandId]);
  }

  correctionsIn(stream: string): RecordEvent[] {
    return this.select(
      `INDEXED BY corrections_by_stream WHERE stream = ? AND type = '${CORRECTION}' ${OLDEST_FIRST}`,
      [stream],
    );
  }

  /** The newest that match, oldest first. */
  newest({ limit, before, incidentId, stream, type, hiddenKinds }: EventFilter): RecordEvent[] {
    const conditions: [sql: string, ...values: Row][] = [['1']];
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

  count(): number {
    return Number(this.database.value('SELECT count(*) FROM events'));
  }

  latestClock(): Clock {
    return this.newest({ limit: 1 })[0]?.clock ?? CLOCK_ZERO;
  }

  private select(clauses: string, values: Row): RecordEvent[] {
    return Array.from(this.database.each(`SELECT * FROM events ${clauses}`, values), toEvent);
  }
}
