import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../../shared/record/refusal';
import { MEGABYTE, tableLimits } from './limits';

/** A file's bytes, stopping one past the size limit: enough for `readTable` to refuse it. */
export async function loadTableFile(
  path: string,
  megabytes: number = tableLimits.fileMegabytes,
): Promise<Buffer> {
  try {
    return await buffer(createReadStream(path, { end: megabytes * MEGABYTE }));
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') throw new Refusal('table.noFile', { path });
    if (code === 'EISDIR') throw new Refusal('table.folder', { path });
    throw new Refusal('table.unreadable', { path, code });
  }
}
