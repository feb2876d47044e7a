import { createCipheriv, createDecipheriv, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { bundleLimits } from '../../../shared/bundles/bundle';
import { Refusal } from '../../../shared/record/refusal';
import { stripDirectionMarks, toLatinDigits, toPersianLetters } from '../../../shared/text/normalize';
import { MEGABYTE } from '../tables/limits';

const FORMAT = 1;
const MAGIC = Buffer.from('EOCBUNDL');
const TAG_BYTES = 16;
const KEY_BYTES = 32;

/** Where each field of the header starts; see docs/bundles.md. */
const at = { format: 8, cost: 9, salt: 10, nonce: 26, length: 38, check: 42, crc: 58, body: 62 } as const;

/** scrypt's N, as a power of two. The file names it, so a ceiling keeps a file from taking all the memory. */
const costs = { least: 14, usual: 17, most: 18 } as const;

/** The same keys give other letters and digits on another keyboard layout. */
const asTypedAnywhere = (passphrase: string): string =>
  toPersianLetters(toLatinDigits(stripDirectionMarks(passphrase.normalize('NFKC')))).trim();

/** `check` goes in the header, and tells a wrong passphrase from a damaged file. */
function deriveKey(passphrase: string, header: Buffer): Promise<{ key: Buffer; check: Buffer }> {
  const secret = asTypedAnywhere(passphrase);
  if (secret === '') throw new Refusal('bundle.noPassphrase');
  const salt = header.subarray(at.salt, at.nonce);
  const work = { N: 2 ** header.readUInt8(at.cost), r: 8, p: 1, maxmem: 2 ** (costs.most + 11) };
  return new Promise((resolve, reject) =>
    scrypt(secret, salt, KEY_BYTES + at.crc - at.check, work, (error, bytes) =>
      error
        ? reject(error)
        : resolve({ key: bytes.subarray(0, KEY_BYTES), check: bytes.subarray(KEY_BYTES) }),
    ),
  );
}

function requireSize(bytes: number): void {
  const megabytes = bundleLimits.fileMegabytes;
  if (bytes > megabytes * MEGABYTE) throw new Refusal('bundle.tooLarge', { megabytes });
}

export async function seal(plain: Buffer, passphrase: string, cost: number = costs.usual): Promise<Buffer> {
  requireSize(at.body + plain.length + TAG_BYTES);
  const header = Buffer.alloc(at.body);
  MAGIC.copy(header);
  header.writeUInt8(FORMAT, at.format);
  header.writeUInt8(cost, at.cost);
  randomBytes(at.length - at.salt).copy(header, at.salt);
  header.writeUInt32BE(plain.length, at.length);
  const { key, check } = await deriveKey(passphrase, header);
  check.copy(header, at.check);
  header.writeUInt32BE(crc32(header.subarray(0, at.crc)), at.crc);
  const cipher = createCipheriv('aes-256-gcm', key, header.subarray(at.nonce, at.length)).setAAD(header);
  return Buffer.concat([header, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export const startsLikeBundle = (file: Buffer): boolean =>
  file.subarray(0, MAGIC.length).equals(MAGIC.subarray(0, file.length));

/** Everything that can be told of a file without its passphrase. */
export function requireWholeBundle(file: Buffer): void {
  if (file.length === 0) throw new Refusal('bundle.empty');
  if (!startsLikeBundle(file)) throw new Refusal('bundle.foreign');
  requireSize(file.length);
  if (file.length < at.body) throw new Refusal('bundle.cut');
  if (file.readUInt32BE(at.crc) !== crc32(file.subarray(0, at.crc))) throw new Refusal('bundle.damaged');
  if (file.readUInt8(at.format) > FORMAT) throw new Refusal('bundle.newer');
  const cost = file.readUInt8(at.cost);
  if (cost < costs.least || cost > costs.most) throw new Refusal('bundle.cost');
  const length = at.body + file.readUInt32BE(at.length) + TAG_BYTES;
  if (file.length !== length) throw new Refusal(file.length < length ? 'bundle.cut' : 'bundle.damaged');
}

export async function unseal(file: Buffer, passphrase: string): Promise<Buffer> {
  requireWholeBundle(file);
  const header = file.subarray(0, at.body);
  const { key, check } = await deriveKey(passphrase, header);
  if (!timingSafeEqual(check, header.subarray(at.check, at.crc))) throw new Refusal('bundle.passphrase');
  const decipher = createDecipheriv('aes-256-gcm', key, header.subarray(at.nonce, at.length))
    .setAAD(header)
    .setAuthTag(file.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(file.subarray(at.body, -TAG_BYTES)), decipher.final()]);
  } catch {
    throw new Refusal('bundle.damaged');
  }
}
