import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode } from '../storage/files';

// Every format keeps these two marks where they are, so that an older release can tell a newer file from a bad one.
export const MANIFEST_NAME = 'eoc-backup.json';
const SEAL_LABEL = 'eoc-backup sha256 ';

const DIGEST_LENGTH = 64;
const FIRST_NAME_AT = 30;

/** The zip's comment, and so the file's last bytes. */
export const BLANK_SEAL = SEAL_LABEL + '-'.repeat(DIGEST_LENGTH);

export async function digestOf(file: string, length = Infinity): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file, { end: length - 1 })) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

async function textAt(file: string, start: number, length: number): Promise<string> {
  return (await buffer(createReadStream(file, { start, end: start + length - 1 }))).toString('latin1');
}

export async function startsLikeBackup(file: string): Promise<boolean> {
  return (await textAt(file, FIRST_NAME_AT, MANIFEST_NAME.length)) === MANIFEST_NAME;
}

/** Ends the file with the digest of every byte before it. */
export async function seal(file: string): Promise<void> {
  const length = (await stat(file)).size - DIGEST_LENGTH;
  const digest = await digestOf(file, length);
  const handle = await open(file, 'r+');
  try {
    await handle.write(digest, length);
  } finally {
    await handle.close();
  }
}

/** Throws a Refusal unless the file is a backup with not one byte changed. */
export async function requireSealed(file: string): Promise<void> {
  try {
    const found = await stat(file);
    if (!found.isFile() || found.size === 0) throw new Refusal('restore.foreign');
    const end = await textAt(file, Math.max(0, found.size - BLANK_SEAL.length), BLANK_SEAL.length);
    if (!end.startsWith(SEAL_LABEL) || end.length < BLANK_SEAL.length)
      throw new Refusal((await startsLikeBackup(file)) ? 'restore.cut' : 'restore.foreign');
    if (!end.endsWith(await digestOf(file, found.size - DIGEST_LENGTH))) throw new Refusal('restore.damaged');
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (errorCode(error) === 'ENOENT') throw new Refusal('restore.missing');
    throw new Refusal('restore.unreadable', { cause: errorCode(error) ?? '' });
  }
}
