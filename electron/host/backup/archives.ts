import { closeSync, fstatSync, openSync } from 'node:fs';
import { copyFile, mkdir, rm, truncate, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ArchiveDamage } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { readIndex, type ArchiveSummary } from '../storage/archive-index';
import { Database } from '../storage/database';
import { readSnapshot, sealOfFile, snapshotFiles } from '../storage/snapshot';
import { belongsInBackup, isArchive } from './contents';
import { diskRefusal } from './disk';
import { copyOut } from './zip';

/** Its `file` is relative to the data folder, whichever record it is of. */
type Archive = Pick<ArchiveSummary, 'file' | 'bytes' | 'seal'>;

/** Where a good copy may be. */
export interface Sources {
  dataDir?: string;
  backups: readonly string[];
}

/** `record` is '' or `records/NAME/`. It is not opened, since that may itself need an archive. */
async function archivesOf(folder: string, record: string): Promise<Archive[]> {
  const { current, previous } = snapshotFiles(join(folder, record));
  for (const snapshot of [current, previous]) {
    const database = await readSnapshot(snapshot);
    if (!(database instanceof Database)) continue;
    try {
      return readIndex<ArchiveSummary>(database, 'archives').map(({ file, bytes, seal }) => ({
        file: record + file,
        bytes,
        seal,
      }));
    } finally {
      database.close();
    }
  }
  return [];
}

function isSound(folder: string, { file, bytes, seal }: Archive): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(join(folder, file), 'r');
    return fstatSync(descriptor).size === bytes && sealOfFile(descriptor) === seal;
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function fetchGoodCopy(folder: string, archive: Archive, sources: Sources): Promise<boolean> {
  const { file, bytes } = archive;
  const { dataDir, backups } = sources;
  const target = join(folder, file);
  const ways = [
    ...(dataDir ? [() => copyFile(join(dataDir, file), target)] : []),
    ...backups.map((backup) => () => copyOut(backup, { path: file, bytes }, target)),
  ];
  await mkdir(dirname(target), { recursive: true, mode: 0o700 });
  for (const fetchCopy of ways) {
    await fetchCopy().catch((error: unknown) => {
      // Any other fault is that source's, and the next may be whole.
      if (diskRefusal(error).code === 'backup.full') throw error;
    });
    if (isSound(folder, archive)) return true;
  }
  return false;
}

/**
 * In a copy of a data folder, replaces each missing or altered archive with a good copy if there is one. Then does
 * `work`, during which each of the others is a blank of its length: its record opens with no repair to note, and
 * refuses to read it. Afterwards they are absent.
 */
export async function withArchivesMended<Result>(
  folder: string,
  records: readonly string[],
  sources: Sources,
  work: (damage: ArchiveDamage) => Promise<Result>,
): Promise<Result> {
  const damage: ArchiveDamage = { lacks: [], mended: [] };
  for (const record of records) {
    for (const archive of await archivesOf(folder, record)) {
      const { file, bytes } = archive;
      // The name comes from a file that may be anybody's.
      if (!isArchive(file) || !belongsInBackup(file))
        throw new Refusal('restore.unsafe', { path: JSON.stringify(file.slice(0, 100)) });
      if (isSound(folder, archive)) continue;
      const isMended = await fetchGoodCopy(folder, archive, sources);
      damage[isMended ? 'mended' : 'lacks'].push(file);
      if (isMended) continue;
      await writeFile(join(folder, file), '', { mode: 0o600 });
      await truncate(join(folder, file), bytes);
    }
  }
  const result = await work(damage);
  for (const file of damage.lacks) await rm(join(folder, file), { force: true });
  return result;
}
