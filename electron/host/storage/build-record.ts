import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { syncFolder } from './files';
import { withRecord, type RecordStore } from './record-store';

/** Makes a record unless it is there. It is built under another name, so that a kill never leaves half of one. */
export async function buildRecord(
  folder: string,
  fill: (store: RecordStore) => void | Promise<void>,
): Promise<void> {
  if (existsSync(folder)) return;
  const partial = `${folder}.partial`;
  await rm(partial, { recursive: true, force: true });
  try {
    await withRecord(partial, fill);
    await rename(partial, folder);
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
  syncFolder(dirname(folder));
}
