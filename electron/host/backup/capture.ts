import { existsSync } from 'node:fs';
import { chmod, copyFile, mkdir, readFile, rename, rm, truncate, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode, temporaryName } from '../storage/files';
import { snapshotFiles } from '../storage/snapshot';
import { journalEnds, listContents, maySpoil, unlessMissing, type Listed } from './contents';
import { diskRefusal } from './disk';

const MOST_TRIES = 40;
const PAUSE_MS = 50;

/** Journals only grow and small files are replaced whole; a snapshot moves several files, and spoils a copy. */
const layoutOf = (files: readonly Listed[]): string =>
  JSON.stringify(files.map((file) => (file.path.endsWith('.sqlite') ? file : file.path)));

async function copyOne(dataDir: string, copy: string, path: string): Promise<void> {
  const target = join(copy, path);
  await mkdir(dirname(target), { recursive: true });
  try {
    await copyFile(join(dataDir, path), target);
    await chmod(target, 0o600);
  } catch (error) {
    // An archive on a bad sector is found missing from the copy.
    if (!maySpoil(path) || diskRefusal(error).code === 'backup.full') throw error;
    await rm(target, { force: true });
  }
}

async function copyIfStill(dataDir: string, copy: string): Promise<boolean> {
  const files = await listContents(dataDir);
  await rm(copy, { recursive: true, force: true });
  await mkdir(copy);
  try {
    for (const { path } of files) await copyOne(dataDir, copy, path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return false;
    throw error;
  }
  for (const record of journalEnds(files).keys()) {
    const { current, previous } = snapshotFiles(join(copy, record));
    // Caught between a snapshot's two renames, which is no damage.
    const isSwapping = existsSync(temporaryName(snapshotFiles(join(dataDir, record)).current));
    if (isSwapping && !existsSync(current) && existsSync(previous)) await rename(previous, current);
  }
  return !existsSync(join(dataDir, 'restoring')) && layoutOf(await listContents(dataDir)) === layoutOf(files);
}

/** An entry that was being written had not been acknowledged. Zeros are damage, and are left to be found. */
async function dropUnfinishedEntry(file: string): Promise<void> {
  const bytes = await readFile(file);
  const end = bytes.lastIndexOf('\n') + 1;
  if (end < bytes.length && !bytes.includes(0, end)) await truncate(file, end);
}

const accountsSchema = z.looseObject({ values: z.record(z.string(), z.unknown()) });

/** A sign-in that has ended since must not come back with a restore. */
async function dropSessions(file: string): Promise<void> {
  const text = await readFile(file, 'utf8').catch(unlessMissing);
  let content: z.infer<typeof accountsSchema>;
  try {
    content = accountsSchema.parse(JSON.parse(text ?? ''));
  } catch {
    // Absent or unreadable, it lets nobody in.
    return;
  }
  await writeFile(file, JSON.stringify({ ...content, values: { ...content.values, sessions: [] } }));
}

/**
 * Copies a data folder as a kill would leave it. It takes no lock and asks nothing of the folder's owner,
 * so it works from any process, and no command waits for it.
 */
export async function capture(dataDir: string, copy: string): Promise<void> {
  for (let tries = 1; !(await copyIfStill(dataDir, copy)); tries++) {
    if (tries === MOST_TRIES) throw new Refusal('backup.restless');
    await sleep(PAUSE_MS);
  }
  for (const { path } of journalEnds(await listContents(copy)).values())
    await dropUnfinishedEntry(join(copy, path));
  await dropSessions(join(copy, 'accounts.json'));
}
