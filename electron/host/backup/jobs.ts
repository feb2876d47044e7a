import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { BackupSummary } from '../../../shared/care/api';
import { isExerciseRecord } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { withRecord } from '../storage/record-store';
import { snapshotFiles } from '../storage/snapshot';
import { mayHaveLostEvents } from '../storage/verify';
import { withArchivesMended, type Sources } from './archives';
import { capture } from './capture';
import { listContents, namesIn } from './contents';
import { BACKUP_FORMAT, type Manifest } from './manifest';
import { refold } from './refold';
import { digestOf } from './seal';
import { pack, unpack } from './zip';

/** The costly work, which a running console does on another thread. */
export type Job = {
  scratch: string;
  dataDir: string;
  /** Backups that may hold a good copy of a damaged archive. */
  earlier: string[];
} & ({ kind: 'make'; madeAt: string } | { kind: 'inspect'; file: string });

export type RunJob = (job: Job) => Promise<BackupSummary>;

export const madeFile = (scratch: string): string => join(scratch, 'made');
export const unpackedFolder = (scratch: string): string => join(scratch, 'unpacked');

const isDamage = (error: unknown): boolean =>
  error instanceof Refusal && ['record.unrecoverable', 'backup.unsound'].includes(error.code);

export const needsArchive = (error: unknown): boolean =>
  error instanceof Refusal && error.code === 'storage.archive';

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

const isRecord = (name: string): boolean => name === 'sample' || isExerciseRecord(name);
const pathOf = (name: string): string => `records/${name}/`;
const otherRecords = async (folder: string): Promise<string[]> =>
  (await namesIn(join(folder, 'records'))).filter(isRecord);

async function inspect(file: string, scratch: string, sources: Sources): Promise<BackupSummary> {
  const folder = unpackedFolder(scratch);
  const manifest = await unpack(file, folder);
  const { madeAt, unopened } = manifest;
  const others = await otherRecords(folder);
  const opened = others.filter((name) => !unopened.includes(name)).map(pathOf);
  return withArchivesMended(folder, ['', ...opened], sources, async (damage) => {
    if (!damage.lacks.every((path) => manifest.lacks.includes(path))) throw new Refusal('restore.unsound');
    const check = (record: string): ReturnType<typeof refold> =>
      refold(
        join(folder, record),
        damage.lacks.filter((path) => path.startsWith(`${record}archive/`)).map((path) => join(folder, path)),
      );
    const { events, stateHash } = await check('');
    if (events !== manifest.events) throw new Refusal('restore.unsound');
    for (const record of opened) await check(record);
    const exercises = others.filter(isExerciseRecord).length;
    return { madeAt, console: manifest.console, events, stateHash, exercises, unopened, ...damage };
  });
}

async function settleAll(copy: string): Promise<Pick<Manifest, 'console' | 'events' | 'unopened'>> {
  const main = await settle(copy).catch((error: unknown) => {
    throw isDamage(error) ? new Refusal('backup.unsound') : error;
  });
  const unopened: string[] = [];
  for (const name of await otherRecords(copy)) {
    // One damaged exercise must not leave the centre's own record without a backup.
    await settle(join(copy, 'records', name)).catch((error: unknown) => {
      if (!isDamage(error) && !needsArchive(error)) throw error;
      unopened.push(name);
    });
  }
  return { ...main, unopened };
}

async function make({ dataDir, madeAt, scratch, earlier }: Job & { kind: 'make' }): Promise<BackupSummary> {
  const copy = join(scratch, 'copy');
  await capture(dataDir, copy);
  const records = ['', ...(await otherRecords(copy)).map(pathOf)];
  const { mended, ...held } = await withArchivesMended(
    copy,
    records,
    { backups: earlier },
    async (damage) => ({
      ...(await settleAll(copy)),
      ...damage,
    }),
  );
  const files: Manifest['files'] = [];
  for (const { path, bytes } of await listContents(copy))
    files.push({ path, bytes, sha256: await digestOf(join(copy, path)) });
  await pack(copy, { format: BACKUP_FORMAT, madeAt, ...held, files }, madeFile(scratch));
  await rm(copy, { recursive: true });
  // It counts only once it has passed all that a restore will ask of it.
  const summary = await inspect(madeFile(scratch), scratch, { backups: [] }).catch((error: unknown) => {
    const isOfFile = error instanceof Refusal && error.code.startsWith('restore.');
    throw isOfFile ? new Refusal('backup.unsound') : error;
  });
  return { ...summary, lacks: held.lacks, mended };
}

export const runJob: RunJob = (job) =>
  job.kind === 'make'
    ? make(job)
    : inspect(job.file, job.scratch, { dataDir: job.dataDir, backups: job.earlier });
