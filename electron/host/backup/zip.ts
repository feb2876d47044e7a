import { createWriteStream } from 'node:fs';
import { mkdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import yazl from 'yazl';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode } from '../storage/files';
import { belongsInBackup, totalBytes } from './contents';
import { diskRefusal, requireRoom } from './disk';
import { MOST_FILES, parseManifest, type Manifest } from './manifest';
import { BLANK_SEAL, digestOf, MANIFEST_NAME, requireSealed, seal } from './seal';

const MOST_MANIFEST_BYTES = 32 * 2 ** 20;
/** Records pack to about a tenth. Up to `ALWAYS_ALLOWED_BYTES` the ratio is not judged. */
const MOST_INFLATION = 200;
const ALWAYS_ALLOWED_BYTES = 256 * 2 ** 20;

export async function pack(folder: string, manifest: Manifest, file: string): Promise<void> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  zip.on('error', (error: Error) => output.destroy(error));
  zip.addBuffer(Buffer.from(JSON.stringify(manifest)), MANIFEST_NAME);
  for (const { path } of manifest.files) zip.addFile(join(folder, path), `data/${path}`);
  zip.end({ comment: BLANK_SEAL, forceZip64Format: false });
  await pipeline(output, createWriteStream(file, { mode: 0o600 }));
  await seal(file);
}

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  if (zip.entryCount > MOST_FILES + 1) throw new Refusal('restore.inflated');
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries));
    zip.on('error', reject);
    zip.readEntry();
  });
}

function requireSafePaths({ files }: Manifest): void {
  const seen = new Set<string>();
  for (const { path } of files) {
    // Two names that differ only in case are one file on Windows and macOS.
    if (!belongsInBackup(path) || seen.has(path.toLowerCase()))
      throw new Refusal('restore.unsafe', { path: JSON.stringify(path.slice(0, 100)) });
    seen.add(path.toLowerCase());
  }
}

/** The reader fails a stream that runs past its stated size, so stated sizes can be trusted as limits. */
const readerOf = (zip: ZipFile): ((entry: Entry) => Promise<Readable>) =>
  promisify<Entry, Readable>(zip.openReadStream.bind(zip));

async function withZip<Result>(file: string, use: (zip: ZipFile) => Promise<Result>): Promise<Result> {
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  const zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(file, options);
  try {
    return await use(zip);
  } finally {
    zip.close();
  }
}

/** Whether a backup lists any of these files. Its seal is not checked. */
export function listsAny(file: string, paths: readonly string[]): Promise<boolean> {
  return withZip(file, async (zip) =>
    (await entriesOf(zip)).some(({ fileName }) => paths.some((path) => String(fileName) === `data/${path}`)),
  );
}

/** Writes one of a backup's files, if it has it. The backup may be damaged elsewhere, so the caller checks the copy. */
export function copyOut(
  file: string,
  wanted: { path: string; bytes: number },
  target: string,
): Promise<void> {
  return withZip(file, async (zip) => {
    const entry = (await entriesOf(zip)).find(({ fileName }) => String(fileName) === `data/${wanted.path}`);
    if (entry?.uncompressedSize === wanted.bytes)
      await pipeline(await readerOf(zip)(entry), createWriteStream(target, { mode: 0o600 }));
  });
}

async function extract(zip: ZipFile, packedBytes: number, folder: string): Promise<Manifest> {
  const read = readerOf(zip);
  const [first, ...entries] = await entriesOf(zip);
  if (String(first?.fileName) !== MANIFEST_NAME || !first) throw new Refusal('restore.foreign');
  if (first.uncompressedSize > MOST_MANIFEST_BYTES) throw new Refusal('restore.inflated');
  const manifest = parseManifest(await buffer(await read(first)));
  requireSafePaths(manifest);
  const total = totalBytes(manifest.files);
  if (total > Math.max(ALWAYS_ALLOWED_BYTES, packedBytes * MOST_INFLATION))
    throw new Refusal('restore.inflated');
  if (entries.length !== manifest.files.length) throw new Refusal('restore.damaged');
  await mkdir(folder, { mode: 0o700 });
  await requireRoom(folder, total);
  for (const [index, { path, bytes, sha256 }] of manifest.files.entries()) {
    const [entry, target] = [entries[index], join(folder, path)];
    if (entry?.uncompressedSize !== bytes || String(entry.fileName) !== `data/${path}`)
      throw new Refusal('restore.damaged');
    await mkdir(dirname(target), { recursive: true, mode: 0o700 });
    // Always a new, plain file, whatever the zip says of links and modes.
    await pipeline(await read(entry), createWriteStream(target, { flags: 'wx', mode: 0o600 }));
    if ((await digestOf(target)) !== sha256) throw new Refusal('restore.damaged');
  }
  return manifest;
}

/** Checks a backup and writes its files into a new folder. Throws a Refusal that names the cause. */
export async function unpack(file: string, folder: string): Promise<Manifest> {
  await requireSealed(file);
  try {
    const { size } = await stat(file);
    return await withZip(file, (zip) => extract(zip, size, folder));
  } catch (error) {
    const isOfDisk = /^E(NOSPC|DQUOT|FBIG|IO|ACCES|PERM|ROFS|MFILE)$/.test(errorCode(error) ?? '');
    throw error instanceof Refusal || isOfDisk ? diskRefusal(error) : new Refusal('restore.damaged');
  }
}
