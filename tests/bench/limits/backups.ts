import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import yazl from 'yazl';
import { BLANK_SEAL, MANIFEST_NAME } from '../../../electron/host/backup/seal';
import { json, many, MB, padded } from './makers';

const { [MANIFEST_NAME]: savedManifest, ...saved } = unzipSync(
  readFileSync(new URL('../../fixtures/backup-v1/centre.eocbackup', import.meta.url)),
);
const manifest = JSON.parse(Buffer.from(savedManifest).toString());
const savedFiles = Object.entries(saved).map(([name, bytes]) => [
  name.slice('data/'.length),
  Buffer.from(bytes),
]);
const savedBytes = savedFiles.reduce((sum, [, { length }]) => sum + length, 0);
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** The saved backup with more files in it. Only zeros are packed, so that the size of the rest is known. */
async function backupWith(more, manifestBytes) {
  const all = [...savedFiles, ...more];
  const files = all.map(([path, bytes]) => ({ path, bytes: bytes.length, sha256: sha256(bytes) }));
  const text = json({ ...manifest, files });
  const zip = new yazl.ZipFile();
  zip.addBuffer(padded(text, manifestBytes ?? text.length), MANIFEST_NAME, { compress: false });
  for (const [path, bytes] of all) zip.addBuffer(bytes, `data/${path}`, { compress: path === 'zeros' });
  zip.end({ comment: BLANK_SEAL });
  const unsealed = (await buffer(zip.outputStream)).subarray(0, -64);
  return Buffer.concat([unsealed, Buffer.from(sha256(unsealed))]);
}

async function inflating(times) {
  const zeros = ['zeros', Buffer.alloc(400 * MB)];
  const { length } = await backupWith([zeros, ['noise', Buffer.alloc(0)]]);
  const noise = Math.ceil((400 * MB + savedBytes - times * length) / (times - 1));
  return backupWith([zeros, ['noise', randomBytes(noise)]]);
}

const restoring = (what, limit, make, options) => [
  `backup, ${what}`,
  limit,
  /far more than a real backup/,
  async (size, { eoc, data }) => eoc(['restore', '--data', data], await make(size)),
  options,
];

export const backupCases = [
  restoring(
    'files',
    100_000,
    (size) => backupWith(many(size - savedFiles.length, (index) => [`more/${index}`, Buffer.alloc(0)])),
    { minutes: 10 },
  ),
  restoring('bytes of its manifest', 32 * MB, (size) => backupWith([], size)),
  restoring('unpacked bytes', 256 * MB, (size) => backupWith([['zeros', Buffer.alloc(size - savedBytes)]])),
  restoring('times its size', 200, inflating),
];
