import { mkdir, mkdtemp, open, rm, stat, statfs } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Refusal } from '../../../shared/record/refusal';
import { DAY } from '../../../shared/text/dates';
import { errorCode } from '../storage/files';
import { namesIn } from './contents';
import { newestFirst } from './names';

/** What a backup or a restore always leaves free, so that it never takes the journal's last room. */
export const RESERVE_BYTES = 64 * 2 ** 20;
const SCRATCH_PREFIX = 'eoc-backup-work-';

export const backupsFolder = (dataDir: string): string => join(dataDir, 'backups');

/** The paths of the automatic backups on this machine, newest first. */
export async function keptBackups(dataDir: string): Promise<string[]> {
  const folder = backupsFolder(dataDir);
  return newestFirst(await namesIn(folder).catch(() => [])).map((name) => join(folder, name));
}

export const discard = (path: string): Promise<void> =>
  rm(path, { recursive: true, force: true }).catch(() => undefined);

/** Null where the system will not say. */
export function freeBytes(folder: string): Promise<number | null> {
  return statfs(folder).then(
    ({ bavail, bsize }) => bavail * bsize,
    () => null,
  );
}

export async function requireRoom(folder: string, bytes: number): Promise<void> {
  if (((await freeBytes(folder)) ?? Infinity) < bytes + RESERVE_BYTES) throw new Refusal('backup.full');
}

/** Never on the main thread, unlike the record's own syncs: the folder may be on a slow network. */
export async function syncPath(path: string, kind: 'file' | 'folder'): Promise<void> {
  if (kind === 'folder' && process.platform === 'win32') return;
  const handle = await open(path, kind === 'file' ? 'r+' : 'r');
  try {
    await handle.sync();
  } catch (error) {
    // Some network folders cannot be synced.
    if (kind === 'file' || !['EINVAL', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error;
  } finally {
    await handle.close();
  }
}

/** Names no path, since everyone who is signed in may read it on the health page. */
export function diskRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const code = errorCode(error) ?? (error instanceof Error ? error.message : String(error));
  if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) return new Refusal('backup.full');
  if (['ENOENT', 'ENOTDIR'].includes(code)) return new Refusal('backup.noFolder');
  if (['EACCES', 'EPERM', 'EROFS'].includes(code)) return new Refusal('backup.readOnly');
  return new Refusal('backup.failed', { cause: code });
}

async function sweep(parent: string, olderThanMs: number): Promise<void> {
  for (const name of (await namesIn(parent)).filter((each) => each.startsWith(SCRATCH_PREFIX))) {
    const found = await stat(join(parent, name)).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > olderThanMs) await discard(join(parent, name));
  }
}

/** A private folder with room for so many bytes. What a kill left there a day ago is cleared away. */
export async function makeScratch(parent: string, bytes: number): Promise<string> {
  await mkdir(parent, { recursive: true, mode: 0o700 });
  await sweep(parent, DAY);
  await requireRoom(parent, bytes);
  return mkdtemp(join(parent, SCRATCH_PREFIX));
}

/** A full or read-only data folder is the one that most needs backing up. */
export function makeScratchAnywhere(dataDir: string, bytes: number): Promise<string> {
  return makeScratch(backupsFolder(dataDir), bytes).catch(() => makeScratch(tmpdir(), bytes));
}
