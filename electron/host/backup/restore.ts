import { existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { BackupSummary, Restored } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { makeFolder, syncFolder } from '../storage/files';
import { lockFolder } from '../storage/lock';
import { listContents, namesIn, SETTINGS_FILE } from './contents';
import { backupsFolder, discard, diskRefusal, keptBackups, makeScratch, syncPath } from './disk';
import { runJob, unpackedFolder, type RunJob } from './jobs';
import { openMemory, rememberDamage } from './memory';
import { instantOf, stampOf } from './names';
import { requireSealed } from './seal';

/** The console's own files. Anything else in the folder stays, unless the backup has the same name. */
const OWN =
  /^(journal|archive|records|record\..*sqlite.*|desks-\w+\.pem|(accounts|basemap|desk|desk-[\w-]+|desks|feeds|link|link-progress|positions)\.json)$/;

const planSchema = z.object({ keptAs: z.string().regex(/^[\w.-]+$/), leaving: z.array(z.string()) });

const pendingFolder = (dataDir: string): string => join(dataDir, 'restoring');

async function whileLocked<Result>(dataDir: string, work: () => Promise<Result>): Promise<Result> {
  const unlock = await lockFolder(dataDir);
  try {
    return await work();
  } finally {
    await unlock();
  }
}

async function moveAll(from: string, to: string, names: readonly string[]): Promise<void> {
  for (const name of names) {
    makeFolder(to);
    await rename(join(from, name), join(to, name));
    for (const folder of [to, from]) syncFolder(folder);
  }
}

/** Every step is a rename that is not repeated, so after a kill it goes on from wherever it stopped. */
async function carryOut(dataDir: string): Promise<void> {
  const pending = pendingFolder(dataDir);
  const [waiting, arriving] = [unpackedFolder(pending), join(pending, 'arriving')];
  try {
    if (existsSync(waiting)) {
      const plan = planSchema.parse(JSON.parse(await readFile(join(pending, 'plan.json'), 'utf8')));
      const leaving = (await namesIn(dataDir)).filter((name) => plan.leaving.includes(name));
      await moveAll(dataDir, join(dataDir, 'replaced', plan.keptAs), leaving);
      await rename(waiting, arriving);
      syncFolder(pending);
    }
    await moveAll(arriving, dataDir, await namesIn(arriving));
    await rm(pending, { recursive: true });
    syncFolder(dataDir);
  } catch (error) {
    throw new Refusal('restore.unfinished', { cause: error instanceof Error ? error.message : '' });
  }
}

/** Completes a restore that was cut short. It must come before the folder's record is opened. */
export async function finishRestore(dataDir: string): Promise<void> {
  if (existsSync(pendingFolder(dataDir))) await whileLocked(dataDir, () => carryOut(dataDir));
}

/** Verifies a backup and leaves it durably unpacked in `scratch`, on the data folder's disk. */
export async function stage(
  file: string,
  dataDir: string,
  scratch: string,
  run: RunJob,
): Promise<BackupSummary> {
  const summary = await run({ kind: 'inspect', scratch, dataDir, earlier: await keptBackups(dataDir), file });
  const folder = unpackedFolder(scratch);
  const folders = new Set([folder]);
  for (const { path } of await listContents(folder)) {
    await syncPath(join(folder, path), 'file');
    for (let above = dirname(join(folder, path)); !folders.has(above); above = dirname(above))
      folders.add(above);
  }
  for (const each of folders) await syncPath(each, 'folder');
  return summary;
}

async function commit(dataDir: string, scratch: string): Promise<string | null> {
  const present = await namesIn(dataDir);
  // Where this machine sends its backups is not for an older file to change.
  if (present.includes(SETTINGS_FILE))
    await rm(join(unpackedFolder(scratch), SETTINGS_FILE), { force: true });
  const coming = await namesIn(unpackedFolder(scratch));
  const leaving = present.filter((name) => OWN.test(name) || coming.includes(name));
  const keptAs = stampOf(Date.now());
  await writeFile(join(scratch, 'plan.json'), JSON.stringify({ keptAs, leaving }));
  await syncPath(join(scratch, 'plan.json'), 'file');
  for (const folder of [unpackedFolder(scratch), scratch]) syncFolder(folder);
  // Before this rename nothing has changed; after it the restore is always completed.
  await rename(scratch, pendingFolder(dataDir));
  syncFolder(dataDir);
  await carryOut(dataDir);
  return leaving.length > 0 ? join(dataDir, 'replaced', keptAs) : null;
}

/** Puts what was staged in the place of a closed record, which it never reads. Returns where that is kept. */
export function swapIn(dataDir: string, scratch: string): Promise<string | null> {
  return whileLocked(dataDir, () => commit(dataDir, scratch));
}

/** For a folder that no console has open. */
export async function restoreFolder(file: string, dataDir: string): Promise<Restored> {
  await requireSealed(file);
  let scratch: string | undefined;
  try {
    makeFolder(dataDir);
    await finishRestore(dataDir);
    return await whileLocked(dataDir, async () => {
      scratch = await makeScratch(backupsFolder(dataDir), 0);
      const summary = await stage(file, dataDir, scratch, runJob);
      const keptAs = await commit(dataDir, scratch);
      await rememberDamage(openMemory(dataDir), { lacks: summary.lacks, mended: [] });
      return { ...summary, keptAs };
    });
  } catch (error) {
    const refusal = diskRefusal(error);
    throw refusal.code === 'record.locked' ? new Refusal('restore.useScreen', { folder: dataDir }) : refusal;
  } finally {
    if (scratch) await discard(scratch);
  }
}

export async function lastRestoredAt(dataDir: string): Promise<string | null> {
  const names = await namesIn(join(dataDir, 'replaced')).catch(() => []);
  return names.flatMap((name) => instantOf(name) ?? []).at(-1) ?? null;
}
