import { randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { BackupSummary } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { toInstant } from '../../../shared/text/dates';
import { listContents, totalBytes } from './contents';
import { discard, diskRefusal, keptBackups, makeScratchAnywhere, syncPath } from './disk';
import { madeFile, runJob, type RunJob } from './jobs';
import { requireSealed } from './seal';

/** The copy, the snapshot that settles it, and the packed file. */
const SCRATCH_FACTOR = 3;

export interface Made extends BackupSummary {
  file: string;
  bytes: number;
}

/** Makes and verifies a backup in a scratch folder, which lasts for as long as `use` does. */
export async function withNewBackup<Result>(
  dataDir: string,
  use: (made: Made) => Promise<Result>,
  { run = runJob, alsoEarlier = [] }: { run?: RunJob; alsoEarlier?: readonly string[] } = {},
): Promise<Result> {
  let scratch: string | undefined;
  try {
    const madeAt = toInstant(Date.now());
    scratch = await makeScratchAnywhere(dataDir, SCRATCH_FACTOR * totalBytes(await listContents(dataDir)));
    const earlier = [...(await keptBackups(dataDir)), ...alsoEarlier];
    const summary = await run({ kind: 'make', scratch, dataDir, earlier, madeAt });
    const file = madeFile(scratch);
    return await use({ ...summary, file, bytes: (await stat(file)).size });
  } catch (error) {
    throw diskRefusal(error);
  } finally {
    if (scratch) await discard(scratch);
  }
}

/** The copy takes its name only once it is synced and has been read back whole. Its folder is never made. */
export async function placeBackup(file: string, target: string): Promise<void> {
  const partial = `${target}.${randomBytes(4).toString('hex')}.partial`;
  try {
    await pipeline(createReadStream(file), createWriteStream(partial, { flags: 'wx', mode: 0o600 }));
    await syncPath(partial, 'file');
    await requireSealed(partial).catch(() => Promise.reject(new Refusal('backup.misread')));
    await rename(partial, target);
    await syncPath(dirname(target), 'folder');
  } catch (error) {
    await discard(partial);
    throw diskRefusal(error);
  }
}
