import { crc32, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { pack, unpack } from '../../../../electron/host/bundles/contents';
import { seal, unseal } from '../../../../electron/host/bundles/seal';

const QUICK = 14;
const plain = Buffer.from('Road to Sarpol is open. '.repeat(8));
const label = { mode: 'live', madeAt: '2025-03-20T08:00:00.000Z', since: null };
const causeOf = (work) =>
  work.then(
    () => 'accepted',
    (error) => error.code ?? error,
  );

let file;
beforeAll(async () => void (file = await seal(plain, 'کلید یک ۱۲', QUICK)));
const open = (bytes, passphrase = 'کلید یک ۱۲') => causeOf(unseal(bytes, passphrase));

/** Changes a byte of the header, and mends the checksum. */
function withHeader(offset, value) {
  const copy = Buffer.from(file);
  copy[offset] = value;
  copy.writeUInt32BE(crc32(copy.subarray(0, 58)), 58);
  return copy;
}

test('it opens with the passphrase as any keyboard types it, and with no other', async () => {
  expect(file.includes('Sarpol')).toBe(false);
  expect(await unseal(file, 'كليد يك 12 ')).toEqual(plain);
  expect(await open(file, 'کلید یک ۱۳')).toBe('bundle.passphrase');
  expect(await causeOf(seal(plain, '  '))).toBe('bundle.noPassphrase');
});

test('no two bundles share a salt or a nonce', async () => {
  const other = await seal(plain, 'کلید یک ۱۲', QUICK);
  for (const field of [
    [10, 26],
    [26, 38],
  ])
    expect(other.subarray(...field)).not.toEqual(file.subarray(...field));
});

test('each fault is named', async () => {
  expect(await open(Buffer.alloc(0))).toBe('bundle.empty');
  expect(await open(Buffer.from('code,name\n'))).toBe('bundle.foreign');
  expect(await open(Buffer.concat([file, Buffer.from('\n')]))).toBe('bundle.damaged');
  expect(await open(withHeader(8, 2))).toBe('bundle.newer');
  for (const cost of [1, 19, 255]) expect(await open(withHeader(9, cost))).toBe('bundle.cost');
  for (let length = 1; length < file.length; length++)
    expect(await open(file.subarray(0, length))).toBe('bundle.cut');
});

test('the header is authenticated', async () => {
  expect(await open(withHeader(8, 0))).toBe('bundle.damaged');
});

test('a changed byte is never accepted, nor blamed on the passphrase', async () => {
  const change = [fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 })];
  const property = fc.asyncProperty(...change, async (offset, mask) => {
    const copy = Buffer.from(file);
    copy[offset] ^= mask;
    expect(await open(copy)).toBe(offset < 8 ? 'bundle.foreign' : 'bundle.damaged');
  });
  const examples = Array.from({ length: 62 }, (_, offset) => [offset, 1]);
  await fc.assert(property, { seed: 8, numRuns: 80, examples });
});

test('contents that are not events are refused', async () => {
  const line = fc.oneof(fc.json(), fc.string({ unit: 'binary' }));
  const property = fc.asyncProperty(line, fc.boolean(), async (text, isLabelled) => {
    const packed = gzipSync(`${isLabelled ? `${JSON.stringify(label)}\n` : ''}${text}\n`);
    expect(await causeOf(unpack(packed))).toBe('bundle.contents');
  });
  await fc.assert(property, { seed: 8, numRuns: 200 });
  expect(await causeOf(unpack(plain))).toBe('bundle.contents');
  expect(await unpack(await pack({ ...label, events: [] }))).toEqual({ ...label, events: [] });
});

test('inflating stops at the limit', async () => {
  expect(await causeOf(unpack(gzipSync(Buffer.alloc(2 * 2 ** 20)), 1))).toBe('bundle.tooLarge');
});
