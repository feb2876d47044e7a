import { closeSync, copyFileSync, fsyncSync, mkdirSync, openSync, renameSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../../../shared/record/refusal';

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function storageRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(errorCode(error) ?? '')
    ? new Refusal('storage.full')
    : new Refusal('storage.failed', { cause: error instanceof Error ? error.message : String(error) });
}

/** A new or renamed file is durable only once its folder is. Windows cannot sync a folder, and need not. */
export function syncFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const descriptor = openSync(folder, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function makeFolder(folder: string): void {
  if (mkdirSync(folder, { recursive: true, mode: 0o700 })) syncFolder(dirname(folder));
}

export const temporaryName = (file: string): string => `${file}.tmp`;

/** After a crash the file holds either all of the old bytes or all of the new. */
export async function replaceFile(
  file: string,
  bytes: Uint8Array | string,
  beforeSwap?: () => Promise<void>,
): Promise<void> {
  const temporary = temporaryName(file);
  const handle = await open(temporary, 'w', 0o600);
  try {
    await handle.writeFile(bytes);
    await handle.sync();
  } catch (error) {
    // A half-written copy would hold on to the last of a full disk.
    await handle.close();
    await rm(temporary, { force: true });
    throw error;
  }
  await handle.close();
  await beforeSwap?.();
  await rename(temporary, file);
  syncFolder(dirname(file));
}

/** Keeps a bad file for inspection, and returns where, relative to the data folder. */
export function setAside(dataDir: string, file: string, how: 'move' | 'copy'): string {
  const keptAs = `damaged/${new Date().toISOString().replaceAll(':', '-')}-${basename(file)}`;
  makeFolder(join(dataDir, 'damaged'));
  (how === 'move' ? renameSync : copyFileSync)(file, join(dataDir, keptAs));
  return keptAs;
}
