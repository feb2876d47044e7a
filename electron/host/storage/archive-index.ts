import { crc32 } from 'node:zlib';
import type { Clock } from '../../../shared/record/clock';
import type { RecordEvent } from '../../../shared/record/event';
import type { SealedFile } from './archive-file';
import type { Database } from './database';

/** What the snapshot knows of an archive: enough to leave it shut unless it holds part of an answer. */
export interface ArchiveSummary extends SealedFile {
  firstRow: number;
  lastRow: number;
  earliestWall: number;
  /** When the first thing in it happened. Format 2 did not keep this. */
  earliestAt?: string;
  latestClock: Clock;
  origins: { firstSeq: number; last: RecordEvent }[];
}

export interface IndexedArchive extends ArchiveSummary {
  /** Sorted digests of its command ids, streams and incident ids, four bytes each. */
  digests: Buffer;
}

export const ARCHIVE_INDEX_SCHEMA = `
  CREATE TABLE IF NOT EXISTS archives (first_row INTEGER PRIMARY KEY, summary TEXT NOT NULL, digests BLOB NOT NULL);`;

export const digestOf = (key: string): number => crc32(key);

export function packDigests(digests: Set<number>): Buffer {
  const packed = Buffer.alloc(digests.size * 4);
  Uint32Array.from(digests)
    .sort()
    .forEach((digest, index) => packed.writeUInt32BE(digest, index * 4));
  return packed;
}

/** Never wrong when it says no. */
export function mayHold({ digests }: { digests: Buffer }, digest: number): boolean {
  for (let low = 0, high = digests.length / 4; low < high;) {
    const middle = (low + high) >>> 1;
    const found = digests.readUInt32BE(middle * 4);
    if (found === digest) return true;
    if (found < digest) low = middle + 1;
    else high = middle;
  }
  return false;
}

export function readIndex<Summary>(
  database: Database,
  table: 'archives' | 'case_files',
): (Summary & { digests: Buffer })[] {
  if (!database.hasTable(table)) return [];
  return Array.from(
    database.each(`SELECT summary, digests FROM ${table} ORDER BY rowid`),
    ([summary, digests]) => ({
      ...(JSON.parse(String(summary)) as Summary),
      digests: Buffer.from(digests as Uint8Array),
    }),
  );
}
