import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { searchCases } from '../../../../electron/host/archive/search';
import { restoreFolder } from '../../../../electron/host/backup/restore';
import { withRecord } from '../../../../electron/host/storage/record-store';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { fullSight } from '../../../../shared/access/sight';
import { runEoc } from '../../../support/eoc';
import { pastWork } from '../../../support/past-work';
import { EAGER, storeWith } from '../archive/past-records';
import {
  addNotes,
  command,
  diskError,
  editFile,
  flipAt,
  note,
  openStore,
  scratch,
  spyOn,
} from '../support/records';
import { backUp, notesOf, openBackups, wrongLines } from './support';

const texts = Array.from({ length: 24 }, (_, index) => `note ${index}`);

/** A record with two archives. `bad` is the first of them. */
async function archived(folder = scratch()) {
  const store = await openStore(folder, { eventsPerArchive: 10 });
  await Promise.all(texts.map((text) => store.submit(note(text))));
  await store.save();
  const bad = `archive/${fs.readdirSync(join(folder, 'archive')).sort()[0]}`;
  return { store, folder, bad, file: join(folder, bad) };
}

async function restored(backup, folder = scratch()) {
  return { ...(await restoreFolder(backup, folder)), folder };
}

test('an altered archive is taken from an earlier backup, and restoring puts it back', async () => {
  const { store, bad, file } = await archived();
  const backups = openBackups(store);
  await backups.backUpNow();
  editFile(file, flipAt('note 3'));
  await addNotes(store, 'later');
  // The third rotates the first away.
  for (let times = 0; times < 2; times += 1) await backups.backUpNow();
  expect(await wrongLines(backups)).toEqual([['care.archives', expect.stringContaining(bad)]]);
  const { kept, folder, archives } = await backups.view();
  expect([kept.length, archives]).toEqual([2, { lacks: [], mended: [bad] }]);

  await store.close();
  expect(await restored(join(folder, kept[0].name), store.dataDir)).toMatchObject({ lacks: [], mended: [] });
  expect(await notesOf(store.dataDir)).toEqual([...texts, 'later']);
  expect(await wrongLines(openBackups(await openStore(store.dataDir)))).toEqual([]);
});

test('with no good copy, all the rest is backed up and restores, and is whole once the file is back', async () => {
  const folder = scratch();
  const sample = await archived(join(folder, 'records/sample'));
  const { store, bad, file } = await archived(folder);
  const good = fs.readFileSync(file);
  const [first] = store.events.newest({ limit: 99 });
  await store.submit(command('log.correct', { entry: `${first.origin}:${first.seq}`, reason: 'Slip' }));
  store.events.close();
  fs.rmSync(file);
  const { copyFile } = fs.promises;
  spyOn(fs.promises, 'copyFile').mockImplementation((from, to) =>
    from === sample.file ? Promise.reject(diskError('EIO')) : copyFile(from, to),
  );
  syncBuiltinESMExports();
  onTestFinished(() => {
    fs.promises.copyFile = copyFile;
    syncBuiltinESMExports();
  });
  const backups = openBackups(store);
  await backups.backUpNow();
  const lacks = [bad, `records/sample/${sample.bad}`];
  expect(await wrongLines(backups)).toEqual([['care.archives', expect.stringContaining(lacks.join(', '))]]);

  const backup = join(folder, 'backups', (await backups.view()).kept[0].name);
  const elsewhere = await restored(backup);
  expect(elsewhere).toMatchObject({ lacks, events: 25, unopened: [] });
  await withRecord(elsewhere.folder, ({ recoveries }) =>
    expect(recoveries).toEqual([{ problem: 'archive-missing', keptAs: bad }]),
  );
  // A restore keeps a good copy that the folder has.
  fs.writeFileSync(join(elsewhere.folder, bad), good);
  expect(await restored(backup, elsewhere.folder)).toMatchObject({ lacks: [lacks[1]], mended: [bad] });
  expect(await withRecord(elsewhere.folder, verifyRecord)).toMatchObject({ ok: true, events: 25 });
});

test('the last good copy, in the second folder, is not rotated away, and is taken from there', async () => {
  const { store, folder, bad, file } = await archived();
  const backups = openBackups(store);
  const secondFolder = scratch();
  await backups.change({ secondFolder });
  const [holder] = fs.readdirSync(secondFolder);
  for (const lost of [file, join(folder, 'backups', holder)]) fs.rmSync(lost);
  const lend = spyOn(backups.second, 'lend').mockResolvedValue(false);
  for (let times = 0; times < 3; times += 1) await backups.backUpNow();
  const [oldest, ...others] = fs.readdirSync(secondFolder).sort();
  expect([oldest, others.length, backups.status().archives.lacks]).toEqual([holder, 2, [bad]]);

  lend.mockRestore();
  await backups.backUpNow();
  expect(backups.status().archives).toEqual({ lacks: [], mended: [bad] });
  const { folder: copy } = await restored(join(secondFolder, fs.readdirSync(secondFolder).sort().at(-1)));
  expect(await notesOf(copy)).toEqual(texts);
});

test('eoc backup says what it lacks, and keeps the good copy in the file that it replaces', async () => {
  const { store, folder, bad, file } = await archived();
  const earlier = await backUp(folder);
  await store.close();
  fs.rmSync(file);
  const again = runEoc(['backup', earlier, '--data', folder, '--json']);
  expect(JSON.parse(again.stdout)).toMatchObject({ lacks: [], mended: [bad] });
  const { status, stdout, stderr } = runEoc(['backup', join(scratch(), 'new'), '--data', folder]);
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining(`but without ${bad}`),
    expect.stringContaining(`everything but the older entries in ${bad}`),
  ]);
});

test('archived calls and incidents are restored, even from a record whose lists of them were harmed', async () => {
  const store = await storeWith(pastWork().room.events(), EAGER);
  const [first, second] = store.cases.index.files.map(({ summary }) => join(store.dataDir, summary.file));
  fs.rmSync(first);
  editFile(second, flipAt(-1));
  const backups = openBackups(store);
  await backups.backUpNow();
  const { kept, folder } = await backups.view();
  const again = await openStore((await restored(join(folder, kept[0].name))).folder);
  const filter = { kind: 'call', from: '', until: '~', wanted: [] };
  expect((await searchCases(again, filter, 9, fullSight)).hits).toHaveLength(3);
  expect(verifyRecord(again)).toMatchObject({ ok: true, mismatches: [] });
});
