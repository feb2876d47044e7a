import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import yazl from 'yazl';
import { finishRestore, restoreFolder } from '../../../../electron/host/backup/restore';
import { BLANK_SEAL, MANIFEST_NAME } from '../../../../electron/host/backup/seal';
import { unpack } from '../../../../electron/host/backup/zip';
import { contentsOf, editFile, flipAt, scratch, spyOn, zeroed } from '../support/records';
import { codeOf, fileOf, folderWith, notesOf } from './support';

const saved = fileURLToPath(new URL('../../../fixtures/backup-v1/centre.eocbackup', import.meta.url));
const whole = fs.readFileSync(saved);
const SAVED_NOTES = ['Generated for the tests', 'ساخته‌شده برای آزمون'];

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const resealed = (bytes) =>
  Buffer.concat([bytes.subarray(0, -64), Buffer.from(sha256(bytes.subarray(0, -64)))]);

/** The saved backup with its manifest or files changed, under a good seal. */
async function rebuilt(change) {
  const { [MANIFEST_NAME]: text, ...files } = unzipSync(whole);
  const manifest = JSON.parse(Buffer.from(text).toString());
  change(manifest, files);
  const zip = new yazl.ZipFile();
  zip.addBuffer(Buffer.from(JSON.stringify(manifest)), MANIFEST_NAME);
  for (const [name, bytes] of Object.entries(files)) zip.addBuffer(Buffer.from(bytes), name);
  zip.end({ comment: BLANK_SEAL });
  return resealed(await buffer(zip.outputStream));
}

test('a backup of format 1 restores over a folder too damaged to open, which is kept', async () => {
  const folder = await folderWith('lost');
  for (const path of Object.keys(contentsOf(folder))) editFile(join(folder, path), zeroed);
  fs.rmSync(join(folder, 'journal', '000000000001.log'));
  const damaged = contentsOf(folder);
  fs.writeFileSync(join(folder, 'letter.txt'), 'Not the console’s');
  expect(await codeOf(notesOf(folder))).toBe('record.unrecoverable');
  const { keptAs, exercises } = await restoreFolder(saved, folder);
  expect([await notesOf(folder), exercises]).toEqual([SAVED_NOTES, 1]);
  expect(contentsOf(keptAs)).toEqual(damaged);
  expect(fs.readdirSync(folder)).toEqual(expect.arrayContaining(['letter.txt', 'accounts.json']));
});

test('a bad file is refused with its cause, and nothing changes', async () => {
  const folder = await folderWith('mine');
  const before = contentsOf(folder);
  const named = (path) => rebuilt(({ files }) => (files[0].path = path));
  const spoil = (isHidden) => (manifest, files) => {
    const bytes = flipAt(-9)(files['data/record.sqlite']);
    if (isHidden) manifest.files.find(({ path }) => path === 'record.sqlite').sha256 = sha256(bytes);
  };
  const unsafe = [
    '../out',
    '/etc/x',
    'a\\..\\..\\x',
    'C:x',
    'nul',
    'restoring/x',
    'sign-ins.json',
    'Record.sqlite',
  ];
  for (const [cause, bytes] of [
    ['foreign', ''],
    ['foreign', 'code,name\n'],
    ['cut', whole.subarray(0, 2000)],
    ['damaged', flipAt(10)(Buffer.from(whole))],
    ['damaged', rebuilt(spoil(false))],
    ['damaged', rebuilt(({ files }) => files[0].bytes--)],
    ['unsound', rebuilt(spoil(true))],
    ['unsound', rebuilt((manifest) => manifest.events++)],
    ['newer', rebuilt((manifest) => Object.assign(manifest, { format: 2, files: 'another shape' }))],
    ['inflated', rebuilt(({ files }) => (files[0].bytes = 2 ** 31))],
    ...unsafe.map((path) => ['unsafe', named(path)]),
  ])
    expect(await codeOf(restoreFolder(fileOf(await bytes), folder))).toBe(`restore.${cause}`);
  expect(contentsOf(folder)).toEqual(before);
});

test('whatever is changed under a good seal, the reader refuses it or gives the same files', async () => {
  const [home, original] = [scratch(), join(scratch(), 'original')];
  await unpack(saved, original);
  // Mostly the zip's directory, at the end, since any change to packed bytes fails alike.
  const place = fc.oneof(fc.nat(400), fc.integer({ min: whole.length - 1200, max: whole.length - 1 }));
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const [bytes, out] = [Buffer.from(whole), join(home, 'out')];
    for (const [at, value] of changes) bytes[at] = value;
    const code = await codeOf(unpack(fileOf(resealed(bytes)), out));
    if (code === 'accepted') expect(contentsOf(out)).toEqual(contentsOf(original));
    else expect(code).toMatch(/^restore\./);
    fs.rmSync(out, { recursive: true, force: true });
    expect(fs.readdirSync(home)).toEqual([]);
  });
  await fc.assert(property, { seed: 9, numRuns: Number(process.env.EOC_FUZZ_RUNS ?? 40) });
});

test('a kill before any step leaves the old record, or the new one with the old kept', async () => {
  const folder = await folderWith('old');
  const old = contentsOf(folder);
  const kills = [];
  onTestFinished(syncBuiltinESMExports);
  for (const step of ['rename', 'rm']) {
    const real = fs.promises[step];
    spyOn(fs.promises, step).mockImplementation((path, ...rest) => {
      if (path.startsWith(folder)) fs.cpSync(folder, kills[kills.push(scratch()) - 1], { recursive: true });
      return real(path, ...rest);
    });
  }
  syncBuiltinESMExports();
  await restoreFolder(saved, folder);
  const outcomes = [];
  for (const killed of kills) {
    await finishRestore(killed);
    const notes = await notesOf(killed);
    outcomes.push(notes[0] === 'old' ? 'o' : 'n');
    if (notes[0] === 'old') continue;
    const replaced = join(killed, 'replaced');
    expect([notes, contentsOf(join(replaced, fs.readdirSync(replaced)[0]))]).toEqual([SAVED_NOTES, old]);
  }
  expect(outcomes.join('')).toMatch(/^o+n{7,}$/);
});
