import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJob } from '../../../../electron/host/backup/jobs';
import { automaticName, surplus } from '../../../../electron/host/backup/names';
import { restoreFolder } from '../../../../electron/host/backup/restore';
import { DAY, HOUR, toInstant } from '../../../../shared/text/dates';
import { addNotes, editFile, flipAt, newestSegment, notesAt } from '../support/records';
import { openHost, openStore, scratch, spyOn } from '../support/records';
import { backUp, codeOf, notesOf, openBackups } from './support';

test('a backup holds all that was acknowledged before it, while commands and snapshots go on', async () => {
  const store = await openStore(scratch(), { snapshotAfterEvents: 15 });
  fs.mkdirSync(join(store.dataDir, 'archive'), { recursive: true });
  fs.writeFileSync(join(store.dataDir, 'archive', 'note.txt'), 'comes along');
  const acknowledged = [];
  const write = async () => {
    await addNotes(store, `note ${acknowledged.length}`);
    acknowledged.push(`note ${acknowledged.length}`);
  };
  while (acknowledged.length < 40) await write();
  let file;
  const making = backUp(store.dataDir).then((made) => (file = made));
  while (!file && acknowledged.length < 150) await write();
  await making;
  const folder = scratch();
  await restoreFolder(file, folder);
  const notes = await notesOf(folder);
  expect(notes).toEqual(acknowledged.slice(0, Math.max(40, notes.length)));
  expect(fs.readFileSync(join(folder, 'archive', 'note.txt'), 'utf8')).toBe('comes along');
});

test('a record that has lost an entry on the disk is not passed off as backed up', async () => {
  const store = await openStore();
  await addNotes(store, 'first', 'second');
  editFile(newestSegment(store.dataDir), flipAt('first'));
  expect(await codeOf(backUp(store.dataDir))).toBe('backup.unsound');
});

test('automatic backups wait for a change and for the hour, and a second folder that was away catches up', async () => {
  const store = await openStore();
  const backups = openBackups(store);
  const secondFolder = join(scratch(), 'stick');
  let now = Date.now();
  spyOn(Date, 'now').mockImplementation(() => now);
  const keptAfter = async (ms) => {
    now += ms;
    await backups.look();
    return (await backups.view()).kept.map(({ name }) => name);
  };
  await addNotes(store, 'one');
  await backups.change({ secondFolder });
  expect(backups.status().second.fault.code).toBe('backup.noFolder');
  await store.save();
  fs.mkdirSync(secondFolder);
  const [first, ...others] = await keptAfter(2 * HOUR);
  expect([fs.readdirSync(secondFolder), others, backups.status().second.fault]).toEqual([[first], [], null]);
  await addNotes(store, 'two');
  expect(await keptAfter(1)).toHaveLength(2);
  await addNotes(store, 'three');
  const [newest, ...older] = await keptAfter(HOUR / 2);
  expect(older).toEqual([first]);
  editFile(join(store.dataDir, 'backups', newest), flipAt(99));
  expect(await keptAfter(1)).toHaveLength(3);
});

test('rotation thins out only this console’s own backups, and spares the newest when the clock goes back', () => {
  const end = Date.parse('2026-03-04T23:30:00Z');
  const name = (ago, id = 'abc') => automaticName(id, toInstant(end - ago));
  const own = Array.from({ length: 24 * 70 }, (_, hours) => name(hours * HOUR));
  const others = [
    'letter.txt',
    'mine.eocbackup',
    name(99 * DAY, 'other'),
    `${name(DAY, 'other')}.0123abcd.partial`,
  ];
  const gone = new Set(surplus([...own, ...others, `${own[0]}.0123abcd.partial`], 'abc', own.at(-1)));
  const hoursKept = own.flatMap((each, hours) => (gone.has(each) ? [] : hours));
  const days = [1, 2, 3, 4, 5, 6, 7, 14, 21, 28, 35, 42, 49].map((count) => count * 24);
  expect(hoursKept).toEqual([...Array(24).keys(), ...days, own.length - 1]);
  expect([others.some((each) => gone.has(each)), gone.has(`${own[0]}.0123abcd.partial`)]).toEqual([
    false,
    true,
  ]);
});

test('a running console carries on with a restored record, under a new identity and without old sign-ins', async () => {
  const host = await openHost(scratch(), { runBackupJob: runJob, passwordCost: 4 });
  const post = (path, body = {}) => host.request(path, { method: 'POST', body: JSON.stringify(body) });
  const originOf = async (text) =>
    (await host.command({ type: 'log.add', text })).body.events[0].id.split(':')[0];
  const sara = { name: 'Sara', password: 'generated for the tests' };
  await post('/accounts', { ...sara, roles: ['viewer'] });
  const headers = { Authorization: `Bearer ${(await post('/sessions', sara)).body.token}` };
  const origin = await originOf('kept');
  const [{ name }] = (await post('/backups')).body.kept;
  await originOf('later');
  expect(await codeOf(restoreFolder(join(host.dataDir, 'backups', name), host.dataDir))).toBe(
    'restore.useScreen',
  );
  expect((await host.request('/me', { headers })).status).toBe(200);

  const { keptAs } = (await post(`/backups/${name}/restore`)).body;
  expect(await originOf('after')).not.toBe(origin);
  expect([await notesAt(host), await notesOf(keptAs)]).toEqual([
    ['kept', 'after'],
    ['kept', 'later'],
  ]);
  expect([(await host.request('/me', { headers })).status, (await post('/sessions', sara)).status]).toEqual([
    401, 200,
  ]);
});
