import { Entities, type Entity } from '../../../shared/record/entities';
import { splitStream } from '../../../shared/record/event';
import { foldStream } from '../../../shared/record/fold';
import { foldSignature } from '../../../shared/registry';
import type { CaseIndex } from './case-index';
import type { Database } from './database';
import type { EventHistory } from './event-history';
import { readMeta, writeMeta } from './snapshot';
import { STATE_SCHEMA, storeChange } from './state-tables';

function rebuild(database: Database, events: EventHistory, cases: CaseIndex): void {
  const archived = cases.soundlyArchivedStreams();
  database.script(STATE_SCHEMA);
  for (const stream of events.streams().filter((each) => !archived.has(each))) {
    const { kind, id } = splitStream(stream);
    storeChange(database, [kind, id, foldStream(events.ofStream(stream)) ?? null]);
  }
  writeMeta(database, 'folded_by', foldSignature);
}

/** Reads the stored state, first refolding all that is not archived if another release's rules made it. */
export function loadState(database: Database, events: EventHistory, cases: CaseIndex): Entities {
  if (readMeta(database, 'folded_by') !== foldSignature)
    database.transaction(() => rebuild(database, events, cases));
  const rows = database.each('SELECT kind, id, state FROM entities');
  return new Entities(
    Array.from(rows, ([kind, id, state]) => [String(kind), String(id), JSON.parse(String(state)) as Entity]),
  );
}
