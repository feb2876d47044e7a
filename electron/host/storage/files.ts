import { closeSync, copyFileSync, fsyncSync, mkdirSync, openSync, renameSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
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

function sync(path: string, flags: 'r' | 'r+'): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A new or renamed file is durable only once its folder is. Windows cannot sync a folder, and need not. */
export function syncFolder(folder: string): void {
  if (process.platform !== 'win32') sync(folder, 'r');
}

export function makeFolder(folder: string): void {
  const outermost = mkdirSync(resolve(folder), { recursive: true, mode: 0o700 });
  if (!outermost) return;
  for (let made = resolve(folder); made.startsWith(outermost); made = dirname(made))
    syncFolder(dirname(made));
}

export const temporaryName = (file: string): string => `${file}.tmp`;

/** After a crash the file holds either all of the old bytes or all of the new. */
export async function replaceFile(
  file: string,
  bytes: Uint8Array | string,
  beforeSwap?: () => Promise<void>,
): Promise<void> {
  const temporary = temporaryName(file);
  try {
    const handle = await open(temporary, 'w', 0o600);
    try {
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await beforeSwap?.();
  } catch (error) {
    // An unused copy would hold on to the last of a full disk.
    await rm(temporary, { force: true });
    throw error;
  }
  await rename(temporary, file);
  syncFolder(dirname(file));
}

/** Keeps a bad file for inspection, and returns where, relative to the data folder. */
export function setAside(dataDir: string, file: string, how: 'move' | 'copy'): string {
  const keptAs = `damaged/${new Date().toISOString().replaceAll(':', '-')}-${basename(file)}`;
  makeFolder(join(dataDir, 'damaged'));
  (how === 'move' ? renameSync : copyFileSync)(file, join(dataDir, keptAs));
  // The original is about to be cut short, so the copy must outlast a power cut.
  if (how === 'copy') sync(join(dataDir, keptAs), 'r+');
  syncFolder(join(dataDir, 'damaged'));
  return keptAs;
}
