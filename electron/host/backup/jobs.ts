import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { BackupSummary } from '../../../shared/care/api';
import { isExerciseRecord } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { withRecord } from '../storage/record-store';
import { snapshotFiles } from '../storage/snapshot';
import { mayHaveLostEvents, verifyRecord } from '../storage/verify';
import { capture } from './capture';
import { listContents, namesIn } from './contents';
import { BACKUP_FORMAT, type Manifest } from './manifest';
import { digestOf } from './seal';
import { pack, unpack } from './zip';

/** The costly work, which a running console does on another thread. */
export type Job =
  | { kind: 'make'; scratch: string; dataDir: string; madeAt: string }
  | { kind: 'inspect'; scratch: string; file: string };

export type RunJob = (job: Job) => Promise<BackupSummary>;

export const madeFile = (scratch: string): string => join(scratch, 'made');
export const unpackedFolder = (scratch: string): string => join(scratch, 'unpacked');

const isDamage = (error: unknown): boolean =>
  error instanceof Refusal && ['record.unrecoverable', 'backup.unsound'].includes(error.code);

/** Opens and closes a copy, so that one snapshot holds it all and the one before need not be carried. */
async function settle(folder: string): Promise<Pick<Manifest, 'console' | 'events'>> {
  const settled = await withRecord(folder, async (store) => {
    if (store.recoveries.some(mayHaveLostEvents)) throw new Refusal('backup.unsound');
    await store.save();
    if (store.health.snapshot) throw new Refusal('backup.full');
    return { console: store.consoleId, events: store.events.count() };
  });
  await rm(snapshotFiles(folder).previous, { force: true });
  return settled;
}

async function refold(folder: string): Promise<{ events: number; stateHash: string }> {
  const found = await withRecord(folder, verifyRecord).catch((error: Refusal) => {
    throw ['record.newer', 'storage.full'].includes(error.code) ? error : new Refusal('restore.unsound');
  });
  if (!found.ok || found.recoveries.length > 0) throw new Refusal('restore.unsound');
  return found;
}

async function inspect(file: string, scratch: string): Promise<BackupSummary> {
  const folder = unpackedFolder(scratch);
  const manifest = await unpack(file, folder);
  const { events, stateHash } = await refold(folder);
  if (events !== manifest.events) throw new Refusal('restore.unsound');
  const { madeAt, unopened } = manifest;
  const others = await namesIn(join(folder, 'records'));
  for (const name of others.filter((each) => isRecord(each) && !unopened.includes(each)))
    await refold(join(folder, 'records', name));
  const exercises = others.filter(isExerciseRecord).length;
  return { madeAt, console: manifest.console, events, stateHash, exercises, unopened };
}

const isRecord = (name: string): boolean => name === 'sample' || isExerciseRecord(name);

async function make(dataDir: string, madeAt: string, scratch: string): Promise<BackupSummary> {
  const copy = join(scratch, 'copy');
  await capture(dataDir, copy);
  const main = await settle(copy).catch((error: unknown) => {
    throw isDamage(error) ? new Refusal('backup.unsound') : error;
  });
  const unopened: string[] = [];
  for (const name of (await namesIn(join(copy, 'records'))).filter(isRecord)) {
    // One damaged exercise must not leave the centre's own record without a backup.
    await settle(join(copy, 'records', name)).catch((error: unknown) => {
      if (!isDamage(error)) throw error;
      unopened.push(name);
    });
  }
  const files: Manifest['files'] = [];
  for (const { path, bytes } of await listContents(copy))
    files.push({ path, bytes, sha256: await digestOf(join(copy, path)) });
  await pack(copy, { format: BACKUP_FORMAT, madeAt, ...main, unopened, files }, madeFile(scratch));
  await rm(copy, { recursive: true });
  // It counts only once it has passed all that a restore will ask of it.
  return inspect(madeFile(scratch), scratch).catch((error: unknown) => {
    const isOfFile = error instanceof Refusal && error.code.startsWith('restore.');
    throw isOfFile ? new Refusal('backup.unsound') : error;
  });
}

export const runJob: RunJob = (job) =>
  job.kind === 'make' ? make(job.dataDir, job.madeAt, job.scratch) : inspect(job.file, job.scratch);
