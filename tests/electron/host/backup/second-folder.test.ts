import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MINUTE } from '../../../../shared/text/dates';
import { english } from '../../../../shared/text/words';
import { addNotes, diskError, openStore, scratch, spyOn } from '../support/records';
import { openBackups, wrongLines } from './support';

/** Gives each call on a file in the folder to `instead`, with its callback. */
function intercept(folder, method, instead) {
  const [{ open }, real] = [fs, fs[method]];
  const inside = new Set();
  const opening = spyOn(fs, 'open').mockImplementation((path, ...rest) =>
    open(path, ...rest.slice(0, -1), (error, descriptor) => {
      inside[String(path).startsWith(folder) ? 'add' : 'delete'](descriptor);
      rest.at(-1)(error, descriptor);
    }),
  );
  const isInside = (file) => inside.has(file) || String(file).startsWith(folder);
  const spy = (method === 'open' ? opening : spyOn(fs, method)).mockImplementation((file, ...rest) =>
    isInside(file) ? instead(rest.at(-1), () => real(file, ...rest)) : real(file, ...rest),
  );
  return () => [spy, opening].forEach((each) => each.mockRestore());
}

const failsWith = (method, code) => (folder) => intercept(folder, method, (done) => done(diskError(code)));
function unplug(folder) {
  fs.rmdirSync(folder);
  return () => fs.mkdirSync(folder);
}

async function expectOnlySecondFailed(backups, code, kept) {
  expect(await wrongLines(backups)).toEqual([['care.second', english.t(`refusal.${code}`)]]);
  expect((await backups.view()).kept).toHaveLength(kept);
}

test.each([
  ['backup.full', failsWith('write', 'ENOSPC')],
  ['backup.readOnly', failsWith('open', 'EROFS')],
  ['backup.noFolder', unplug],
])('%s in the second folder spoils no backup, is told, and is made good later', async (code, spoil) => {
  const [store, secondFolder] = [await openStore(), scratch()];
  const backups = openBackups(store);
  await addNotes(store, 'one');
  const mend = spoil(secondFolder);
  await backups.change({ secondFolder });
  await expectOnlySecondFailed(backups, code, 1);

  mend();
  expect(fs.readdirSync(secondFolder)).toEqual([]);
  await backups.look();
  expect([await wrongLines(backups), fs.readdirSync(secondFolder).length]).toEqual([[], 1]);
});

test('a second folder that hangs is reported after five minutes, and holds up no later backup', async () => {
  const [store, secondFolder] = [await openStore(), scratch()];
  const backups = openBackups(store);
  await addNotes(store, 'one');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  let mend;
  const hung = new Promise((resolve) => (mend = intercept(secondFolder, 'open', (_, goOn) => resolve(goOn))));
  const changing = backups.change({ secondFolder });
  const goOn = await hung;
  expect([backups.status().local.lastAt, await wrongLines(backups)]).toEqual([expect.any(String), []]);
  await addNotes(store, 'two');
  await vi.advanceTimersByTimeAsync(5 * MINUTE);
  await changing;
  await backups.backUpNow();
  await expectOnlySecondFailed(backups, 'backup.silent', 2);

  vi.useRealTimers();
  mend();
  goOn();
  const [{ name }] = (await backups.view()).kept;
  await vi.waitUntil(() => backups.look().then(() => fs.existsSync(join(secondFolder, name))), 10_000);
  expect(await wrongLines(backups)).toEqual([]);
});
