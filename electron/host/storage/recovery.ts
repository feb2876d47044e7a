import { existsSync, readFileSync } from 'node:fs';
import type { Recovery } from '../../../shared/log/notice';
import { Refusal } from '../../../shared/record/refusal';
import { Database } from './database';
import { setAside, temporaryName } from './files';
import { listSegments, segmentAt, type JournalEnd, type Segment } from './journal';
import { decodeSegment, type JournalEntry } from './journal-format';
import { createDatabase, readMeta, readSnapshot, snapshotFiles } from './snapshot';

export interface Recovered {
  database: Database;
  /** The last journal entry that the database already holds. */
  savedEntry: number;
  tail: JournalEntry[];
  end: JournalEnd;
  recoveries: Recovery[];
}

interface Fault {
  problem: Recovery['problem'];
  file?: string;
}

function readTail(
  segments: Segment[],
  savedEntry: number,
  dataDir: string,
): Pick<Recovered, 'tail' | 'end'> & { faults: Fault[] } {
  const tail: JournalEntry[] = [];
  const faults: Fault[] = [];
  let end: JournalEnd = { segment: segmentAt(dataDir, savedEntry + 1), length: 0, lastEntry: savedEntry };
  for (const segment of segments) {
    const { entries, goodLength, fault } = decodeSegment(readFileSync(segment.file));
    let lastEntry = Math.max(end.lastEntry, segment.firstEntry - 1);
    let hasGap = lastEntry > end.lastEntry;
    for (const entry of entries.filter(({ number }) => number > savedEntry)) {
      hasGap ||= entry.number > lastEntry + 1;
      lastEntry = entry.number;
      tail.push(entry);
    }
    if (fault || hasGap)
      faults.push({
        problem: fault === 'torn' && !hasGap ? 'journal-torn' : 'journal-damaged',
        file: segment.file,
      });
    end = { segment, length: goodLength, lastEntry };
  }
  return { tail, end, faults };
}

function keepEvidence(dataDir: string, { problem, file }: Fault): Recovery {
  if (!file) return { problem, keptAs: '' };
  try {
    return { problem, keptAs: setAside(dataDir, file, problem === 'snapshot-damaged' ? 'move' : 'copy') };
  } catch (error) {
    // A torn end holds nothing acknowledged, so a disk too full to copy it must not keep the console shut.
    if (problem === 'journal-torn') return { problem, keptAs: '—' };
    throw error;
  }
}

/** Finds the newest whole snapshot and the journal since. Changes nothing until it knows that it can open the record. */
export async function recover(dataDir: string): Promise<Recovered> {
  const files = snapshotFiles(dataDir);
  const current = await readSnapshot(files.current);
  const best = current instanceof Database ? current : await readSnapshot(files.previous);
  const database = best instanceof Database ? best : await createDatabase();
  try {
    const savedEntry = Number(readMeta(database, 'journal_entry') ?? 0);
    const segments = listSegments(dataDir);
    const start = segments.findLastIndex(({ firstEntry }) => firstEntry <= savedEntry + 1);
    const hasSnapshotFile = current !== 'missing' || best !== 'missing';
    const isNew = !hasSnapshotFile && segments.length === 0;
    const { tail, end, faults } = readTail(segments.slice(Math.max(start, 0)), savedEntry, dataDir);
    const lacksBeginning = start < 0 && !isNew && !(current instanceof Database);
    const isNothingLeft =
      savedEntry === 0 &&
      tail.length === 0 &&
      (hasSnapshotFile || faults.some(({ problem }) => problem === 'journal-damaged'));
    if (lacksBeginning || isNothingLeft) throw new Refusal('record.unrecoverable', { folder: dataDir });

    // A snapshot is put in place only once a journal file that starts after it exists.
    if (best instanceof Database && !segments.some(({ firstEntry }) => firstEntry > savedEntry))
      faults.push({ problem: 'journal-missing' });
    if (current === 'damaged') faults.push({ problem: 'snapshot-damaged', file: files.current });
    if (best === 'damaged') faults.push({ problem: 'snapshot-damaged', file: files.previous });
    // A kill between the two renames of a save leaves no current file either, and is no damage.
    const hadSnapshot = best !== 'missing' || segments.length > 1;
    if (current === 'missing' && hadSnapshot && !existsSync(temporaryName(files.current))) {
      faults.push({ problem: 'snapshot-missing' });
    }
    return {
      database,
      savedEntry,
      tail,
      end,
      recoveries: faults.map((fault) => keepEvidence(dataDir, fault)),
    };
  } catch (error) {
    database.close();
    throw error;
  }
}
