import { Entities, type Change, type Entity } from '../../../shared/record/entities';
import { splitStream } from '../../../shared/record/event';
import { foldStream } from '../../../shared/record/fold';
import { entityKinds, foldSignature } from '../../../shared/registry';
import type { Database } from './database';
import type { EventHistory } from './event-history';
import { readMeta, writeMeta } from './snapshot';

const readableTables = new Map(entityKinds.flatMap(({ name, table }) => (table ? [[name, table]] : [])));

export function storeChanges(database: Database, changes: Iterable<Change>): void {
  for (const [kind, id, entity] of changes) {
    const table = readableTables.get(kind);
    if (entity) {
      database.run('REPLACE INTO entities VALUES (?,?,?)', [kind, id, JSON.stringify(entity)]);
      if (table)
        database.run(`REPLACE INTO ${table.name} VALUES (?${',?'.repeat(table.columns.length)})`, [
          id,
          ...table.row(entity),
        ]);
    } else {
      database.run('DELETE FROM entities WHERE kind = ? AND id = ?', [kind, id]);
      if (table) database.run(`DELETE FROM ${table.name} WHERE id = ?`, [id]);
    }
  }
}

function rebuild(database: Database, events: EventHistory): void {
  database.script(`
    DROP TABLE IF EXISTS entities;
    CREATE TABLE entities (kind TEXT, id TEXT, state TEXT NOT NULL, PRIMARY KEY (kind, id)) WITHOUT ROWID;`);
  for (const { name, columns } of readableTables.values()) {
    database.script(
      `DROP TABLE IF EXISTS ${name}; CREATE TABLE ${name} (id TEXT PRIMARY KEY, ${columns.join(', ')});`,
    );
  }
  for (const stream of events.streams()) {
    const { kind, id } = splitStream(stream);
    storeChanges(database, [[kind, id, foldStream(events.ofStream(stream)) ?? null]]);
  }
  writeMeta(database, 'folded_by', foldSignature);
}

/** Reads the stored state, first refolding it if another release's rules made it. */
export function loadState(database: Database, events: EventHistory): Entities {
  if (readMeta(database, 'folded_by') !== foldSignature)
    database.transaction(() => rebuild(database, events));
  const rows = database.each('SELECT kind, id, state FROM entities');
  return new Entities(
    Array.from(rows, ([kind, id, state]) => [String(kind), String(id), JSON.parse(String(state)) as Entity]),
  );
}
