import fs from 'node:fs';
import { join } from 'node:path';
import { placeBackup, withNewBackup } from '../../../../electron/host/backup/make';
import { withRecord } from '../../../../electron/host/storage/record-store';
import { addNotes, notesIn, scratch } from '../support/records';

export async function backUp(folder) {
  const file = join(scratch(), 'backup');
  await withNewBackup(folder, (made) => placeBackup(made.file, file));
  return file;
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
