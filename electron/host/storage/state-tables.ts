import type { Change } from '../../../shared/record/entities';
import { entityKinds } from '../../../shared/registry';
import type { Database } from './database';

const readableTables = new Map(entityKinds.flatMap(({ name, table }) => (table ? [[name, table]] : [])));

export const READABLE_SCHEMA = Array.from(
  readableTables.values(),
  ({ name, columns }) =>
    `DROP TABLE IF EXISTS ${name}; CREATE TABLE ${name} (id TEXT PRIMARY KEY, ${columns.join(', ')});`,
).join('\n');

export const STATE_SCHEMA = `
  DROP TABLE IF EXISTS entities;
  CREATE TABLE entities (kind TEXT, id TEXT, state TEXT NOT NULL, PRIMARY KEY (kind, id)) WITHOUT ROWID;
  ${READABLE_SCHEMA}`;

export function storeReadable(database: Database, [kind, id, entity]: Change): void {
  const table = readableTables.get(kind);
  if (!table) return;
  if (!entity) return database.run(`DELETE FROM ${table.name} WHERE id = ?`, [id]);
  const places = ',?'.repeat(table.columns.length);
  database.run(`REPLACE INTO ${table.name} VALUES (?${places})`, [id, ...table.row(entity)]);
}

export function storeChange(database: Database, change: Change): void {
  const [kind, id, entity] = change;
  if (entity) database.run('REPLACE INTO entities VALUES (?,?,?)', [kind, id, JSON.stringify(entity)]);
  else database.run('DELETE FROM entities WHERE kind = ? AND id = ?', [kind, id]);
  storeReadable(database, change);
}
