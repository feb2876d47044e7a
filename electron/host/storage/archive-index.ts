import { crc32 } from 'node:zlib';
import type { Clock } from '../../../shared/record/clock';
import type { RecordEvent } from '../../../shared/record/event';
import type { Database } from './database';

/** What the snapshot knows of an archive: enough to leave it shut unless it holds part of an answer. */
export interface ArchiveSummary {
  /** Relative to the data folder. */
  file: string;
  bytes: number;
  seal: string;
  firstRow: number;
  lastRow: number;
  earliestWall: number;
  latestClock: Clock;
  origins: { firstSeq: number; last: RecordEvent }[];
}

export interface IndexedArchive extends ArchiveSummary {
  /** Sorted digests of its command ids, streams and incident ids, four bytes each. */
  digests: Buffer;
}

export const ARCHIVE_INDEX_SCHEMA = `
  CREATE TABLE IF NOT EXISTS archives (first_row INTEGER PRIMARY KEY, summary TEXT NOT NULL, digests BLOB NOT NULL);
  CREATE TABLE IF NOT EXISTS archived_streams (
    stream TEXT PRIMARY KEY, clock_wall INTEGER NOT NULL, clock_counter INTEGER NOT NULL, is_corrected INTEGER NOT NULL
  ) WITHOUT ROWID;`;

export const digestOf = (key: string): number => crc32(key);

export function packDigests(digests: Set<number>): Buffer {
  const packed = Buffer.alloc(digests.size * 4);
  Uint32Array.from(digests)
    .sort()
    .forEach((digest, index) => packed.writeUInt32BE(digest, index * 4));
  return packed;
}

/** Never wrong when it says no. */
export function mayHold({ digests }: IndexedArchive, digest: number): boolean {
  for (let low = 0, high = digests.length / 4; low < high;) {
    const middle = (low + high) >>> 1;
    const found = digests.readUInt32BE(middle * 4);
    if (found === digest) return true;
    if (found < digest) low = middle + 1;
    else high = middle;
  }
  return false;
}

export function readArchiveIndex(database: Database): IndexedArchive[] {
  if (!database.value("SELECT 1 FROM sqlite_master WHERE name = 'archives'")) return [];
  return Array.from(
    database.each('SELECT summary, digests FROM archives ORDER BY first_row'),
    ([summary, digests]) => ({
      ...(JSON.parse(String(summary)) as ArchiveSummary),
      digests: Buffer.from(digests as Uint8Array),
    }),
  );
}
