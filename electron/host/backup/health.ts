import type { Health } from '../../../shared/care/api';
import { toInstant } from '../../../shared/text/dates';
import type { Backups } from './backups';
import { journalEnds, listContents, totalBytes, type Listed } from './contents';
import { freeBytes } from './disk';
import { lastRestoredAt } from './restore';

const timeOf = (file: Listed | undefined): string | null =>
  file ? toInstant(Math.round(file.changedAt)) : null;

/** It never touches the second folder, which may not answer. */
export async function readHealth(backups: Backups): Promise<Health> {
  const { dataDir } = backups;
  const files = await listContents(dataDir).catch(() => []);
  return {
    savedAt: timeOf(journalEnds(files).get('')),
    snapshotAt: timeOf(files.find(({ path }) => path === 'record.sqlite')),
    recordBytes: totalBytes(files),
    freeBytes: await freeBytes(dataDir),
    restoredAt: await lastRestoredAt(dataDir),
    backups: backups.status(),
    now: toInstant(Date.now()),
  };
}
