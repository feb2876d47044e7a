import fs from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Backups } from '../../../../electron/host/backup/backups';
import { readHealth } from '../../../../electron/host/backup/health';
import { runJob } from '../../../../electron/host/backup/jobs';
import { placeBackup, withNewBackup } from '../../../../electron/host/backup/make';
import { withRecord } from '../../../../electron/host/storage/record-store';
import { checksOf } from '../../../../shared/care/checks';
import { english } from '../../../../shared/text/words';
import { addNotes, notesIn, scratch } from '../support/records';

export async function backUp(folder) {
  const file = join(scratch(), 'backup');
  await withNewBackup(folder, (made) => placeBackup(made.file, file));
  return file;
}

export function openBackups(store) {
  const backups = new Backups(store, runJob);
  onTestFinished(() => backups.close());
  return backups;
}

/** What the health page says is wrong, as titles and advice. How full this machine's disk is does not count. */
export async function wrongLines(backups) {
  const readings = { health: await readHealth(backups), save: {}, link: null, deskSkewMs: 0 };
  return checksOf(readings, english)
    .filter(({ state, title }) => state === 'wrong' && title !== 'care.room')
    .map(({ title, todo }) => [title, todo]);
}

export async function folderWith(...texts) {
  const folder = scratch();
  await withRecord(folder, (store) => addNotes(store, ...texts));
  return folder;
}

export const notesOf = (folder) => withRecord(folder, notesIn);
export const codeOf = (work) =>
  work.then(
    () => 'accepted',
    (error) => error.code,
  );

export function fileOf(bytes) {
  const file = join(scratch(), 'given');
  fs.writeFileSync(file, bytes);
  return file;
}
