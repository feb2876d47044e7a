import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CORRECTION } from '../../../shared/record/corrections';
import { ARCHIVE_INDEX_SCHEMA, digestOf, packDigests, type IndexedArchive } from './archive-index';
import type { Database, Row } from './database';
import { EVENT_COLUMNS, EventTable } from './event-table';
import { makeFolder, replaceFile } from './files';
import { FORMAT_WITH_ARCHIVES } from './format';
import { createDatabase, exportSealed } from './snapshot';

const ARCHIVE_FOLDER = 'archive';
/** Commands are answered between slices. */
const ROWS_PER_TURN = 100;

const rowName = (row: number): string => String(row).padStart(12, '0');

/** Returns the digests of what it copied. */
async function copyRows(from: Database, to: Database, firstRow: number, lastRow: number): Promise<Buffer> {
  const digests = new Set<number>();
  for (let start = firstRow; start <= lastRow; start += ROWS_PER_TURN) {
    const rows = from.each(
      `SELECT command_id, stream, incident_id, rowid, ${EVENT_COLUMNS.join()} FROM events WHERE rowid BETWEEN ? AND ?`,
      [start, Math.min(lastRow, start + ROWS_PER_TURN - 1)],
    );
    const insert = `INSERT INTO events (rowid, ${EVENT_COLUMNS.join()}) VALUES (?${',?'.repeat(EVENT_COLUMNS.length)})`;
    to.transaction(() => {
      for (const row of rows) {
        for (const key of row.slice(0, 3)) if (key !== null) digests.add(digestOf(String(key)));
        to.run(insert, row.slice(3));
      }
    });
    await nextTurn();
  }
  return packDigests(digests);
}

/** Copies a run of events to a sealed file, and resolves once that is durable. The snapshot does not know of it yet. */
export async function writeArchive(
  dataDir: string,
  hot: Database,
  firstRow: number,
  lastRow: number,
): Promise<IndexedArchive> {
  const database = await createDatabase();
  try {
    const digests = await copyRows(hot, database, firstRow, lastRow);
    const table = new EventTable(database);
    if (table.count() !== lastRow - firstRow + 1) throw new Error('An archive came out incomplete');
    const number = (sql: string, values: Row = []): number => Number(database.value(sql, values));
    const described = {
      ...{ firstRow, lastRow, digests },
      earliestWall: number('SELECT min(clock_wall) FROM events'),
      latestClock: table.latestClockBy(Number.MAX_SAFE_INTEGER),
      origins: table.lastOfEachOrigin().map((last) => ({
        firstSeq: number('SELECT min(seq) FROM events WHERE origin = ?', [last.origin]),
        last,
      })),
    };
    await nextTurn();
    const { bytes, seal } = exportSealed(database);
    // With the seal in its name, it can replace only its own twin, never a file that another snapshot needs.
    const file = `${ARCHIVE_FOLDER}/${rowName(firstRow)}-${rowName(lastRow)}-${seal}.sqlite`;
    makeFolder(join(dataDir, ARCHIVE_FOLDER));
    await replaceFile(join(dataDir, file), bytes);
    return { file, bytes: bytes.length, seal, ...described };
  } finally {
    database.close();
  }
}

/** In one transaction, so that every event is always in exactly one place. */
export function handOver(hot: Database, { digests, ...summary }: IndexedArchive): void {
  const { firstRow, lastRow } = summary;
  hot.transaction(() => {
    hot.script(`${ARCHIVE_INDEX_SCHEMA} PRAGMA user_version = ${FORMAT_WITH_ARCHIVES}`);
    hot.run('INSERT INTO archives VALUES (?,?,?)', [firstRow, JSON.stringify(summary), digests]);
    const isLater = '(excluded.clock_wall, excluded.clock_counter) > (clock_wall, clock_counter)';
    hot.run(
      `INSERT INTO archived_streams
       SELECT stream, clock_wall, clock_counter, type = '${CORRECTION}' FROM events WHERE rowid BETWEEN ? AND ?
       ON CONFLICT (stream) DO UPDATE SET
         clock_wall = max(clock_wall, excluded.clock_wall),
         clock_counter = iif(${isLater}, excluded.clock_counter, clock_counter),
         is_corrected = max(is_corrected, excluded.is_corrected)`,
      [firstRow, lastRow],
    );
    hot.run('DELETE FROM events WHERE rowid BETWEEN ? AND ?', [firstRow, lastRow]);
  });
}
