import { setImmediate as nextTurn } from 'node:timers/promises';
import { CORRECTION } from '../../../shared/record/corrections';
import type { Head } from '../../../shared/record/event-store';
import { writeSealed } from './archive-file';
import { ARCHIVE_INDEX_SCHEMA, digestOf, packDigests, type IndexedArchive } from './archive-index';
import { laterHead, NO_HEAD } from './archived-heads';
import type { Database, Row } from './database';
import { EVENT_COLUMNS } from './event-row';
import { EventTable } from './event-table';
import { FORMAT_WITH_ARCHIVES } from './format';
import { createDatabase } from './snapshot';

const ARCHIVE_FOLDER = 'archive';
/** Commands are answered between slices. */
const ROWS_PER_TURN = 100;

const rowName = (row: number): string => String(row).padStart(12, '0');

interface Copied {
  digests: Buffer;
  heads: Map<string, Head>;
}

async function copyRows(from: Database, to: Database, firstRow: number, lastRow: number): Promise<Copied> {
  const digests = new Set<number>();
  const heads = new Map<string, Head>();
  for (let start = firstRow; start <= lastRow; start += ROWS_PER_TURN) {
    const rows = from.each(
      `SELECT command_id, stream, incident_id, clock_wall, clock_counter, type, rowid, ${EVENT_COLUMNS.join()} FROM events WHERE rowid BETWEEN ? AND ?`,
      [start, Math.min(lastRow, start + ROWS_PER_TURN - 1)],
    );
    const insert = `INSERT INTO events (rowid, ${EVENT_COLUMNS.join()}) VALUES (?${',?'.repeat(EVENT_COLUMNS.length)})`;
    to.transaction(() => {
      for (const [commandId, stream, incidentId, wall, counter, type, ...row] of rows) {
        for (const key of [commandId, stream, incidentId])
          if (key !== null) digests.add(digestOf(String(key)));
        const head: Head = { clock: [Number(wall), Number(counter)], isCorrected: type === CORRECTION };
        heads.set(String(stream), laterHead(head, heads.get(String(stream)) ?? NO_HEAD));
        to.run(insert, row);
      }
    });
    await nextTurn();
  }
  return { digests: packDigests(digests), heads };
}

/** Copies a run of events to a sealed file, and resolves once that is durable. The snapshot does not know of it yet. */
export async function writeArchive(
  dataDir: string,
  hot: Database,
  firstRow: number,
  lastRow: number,
): Promise<{ archive: IndexedArchive; heads: Map<string, Head> }> {
  const database = await createDatabase();
  try {
    const { digests, heads } = await copyRows(hot, database, firstRow, lastRow);
    const table = new EventTable(database);
    if (table.count() !== lastRow - firstRow + 1) throw new Error('An archive came out incomplete');
    const number = (sql: string, values: Row = []): number => Number(database.value(sql, values));
    const described = {
      ...{ firstRow, lastRow, digests },
      earliestWall: number('SELECT min(clock_wall) FROM events'),
      earliestAt: String(database.value('SELECT min(at) FROM events')),
      latestClock: table.latestClockBy(Number.MAX_SAFE_INTEGER),
      origins: table.lastOfEachOrigin().map((last) => ({
        firstSeq: number('SELECT min(seq) FROM events WHERE origin = ?', [last.origin]),
        last,
      })),
    };
    await nextTurn();
    const stem = `${ARCHIVE_FOLDER}/${rowName(firstRow)}-${rowName(lastRow)}`;
    return { archive: { ...(await writeSealed(dataDir, stem, database)), ...described }, heads };
  } finally {
    database.close();
  }
}

export function indexArchive(hot: Database, { digests, ...summary }: IndexedArchive): void {
  hot.transaction(() => {
    hot.script(`${ARCHIVE_INDEX_SCHEMA} PRAGMA user_version = ${FORMAT_WITH_ARCHIVES}`);
    hot.run('INSERT INTO archives VALUES (?,?,?)', [summary.firstRow, JSON.stringify(summary), digests]);
  });
}

/** Takes archived events out of the snapshot's table, which passes over them meanwhile. */
export async function deleteRows(hot: Database, lastRow: number): Promise<void> {
  for (
    let next = Number(hot.value('SELECT min(rowid) FROM events'));
    next <= lastRow;
    next += ROWS_PER_TURN
  ) {
    const last = Math.min(lastRow, next + ROWS_PER_TURN - 1);
    hot.transaction(() => hot.run('DELETE FROM events WHERE rowid <= ?', [last]));
    await nextTurn();
  }
}
