import { CORRECTION } from '../../../shared/record/corrections';
import type { RecordEvent } from '../../../shared/record/event';
import type { Row } from './database';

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

export const EVENT_COLUMNS =
  'origin seq clock_wall clock_counter at entered_at actor command_id stream incident_id type version data extra'.split(
    ' ',
  );

export function toRow(event: RecordEvent): Row {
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

export function toEvent(row: Row): RecordEvent {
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
