import { open, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode } from '../storage/files';
import { MOST_BYTES, MOST_MEGABYTES, type ByteRange, type Content, type Supply } from './supply';

let lastTurn: Promise<unknown> = Promise.resolve();

/** One at a time: a stalled drive must not take up the threads that also write the journal. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

async function readInside(folder: string, file: string, range?: ByteRange): Promise<Content | undefined> {
  const name = relative(folder, file);
  const real = await realpath(file);
  if (!isInside(folder, real)) throw new Refusal('basemap.elsewhere', { name });
  const found = await stat(real);
  if (!found.isFile()) return undefined;
  const { offset = 0, length: wanted = found.size } = range ?? {};
  const length = Math.max(0, Math.min(wanted, found.size - offset));
  if (length > MOST_BYTES) throw new Refusal('basemap.tooLarge', { name, megabytes: MOST_MEGABYTES });
  const handle = await open(real);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, offset);
    return { bytes: buffer.subarray(0, bytesRead), version: `${found.size}/${found.mtimeMs}` };
  } finally {
    await handle.close();
  }
}

export async function packSupply(typed: string): Promise<Supply> {
  // Windows copies a path in quotes, and people point at the style as often as at its folder.
  const path = typed.replace(/^"(.*)"$/, '$1');
  if (!isAbsolute(path)) throw new Refusal('basemap.folderPath');
  const [given, styleName] = /\.json$/i.test(path) ? [dirname(path), basename(path)] : [path, 'style.json'];
  const noFolder = (): Promise<never> => Promise.reject(new Refusal('basemap.noFolder', { name: given }));
  const folder = await inTurn(() => realpath(given)).catch(noFolder);

  const nameOf = (url: URL): string => relative(folder, fileURLToPath(url));
  return {
    styleUrl: pathToFileURL(join(folder, styleName)),
    nameOf,
    holds(url) {
      try {
        return isInside(folder, fileURLToPath(url));
      } catch {
        return false;
      }
    },
    read: (url, range) =>
      inTurn(() =>
        readInside(folder, fileURLToPath(url), range).catch(async (error: unknown) => {
          if (error instanceof Refusal) throw error;
          const cause = errorCode(error) ?? '';
          if (!['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(cause))
            throw new Refusal('basemap.unreadable', { name: nameOf(url), cause });
          // An absent tile is ordinary; an unplugged drive is not.
          await stat(folder).catch(noFolder);
          return undefined;
        }),
      ),
  };
}
