import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { noticeKind } from '../../../../shared/log/notice';
import { useHostProgram } from '../support/host-program';
import { openLive } from '../support/live';
import {
  addNotes,
  command,
  contentsOf,
  copyOf,
  diskError,
  editFile,
  failing,
  fileHandleMethods,
  newestSegment,
  note,
  notesAt,
  notesIn,
  openHost,
  openStore,
  scratch,
  spyOn,
  station,
  zeroed,
} from '../support/records';

const startProgram = useHostProgram();
const hasNoUlimit = process.platform === 'win32';

function fillPartWayThroughWrite() {
  const write = fs.writeSync;
  return spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes, offset, _, position) => {
    if (offset > 0) throw diskError('ENOSPC');
    return write(descriptor, bytes, 0, 40, position);
  });
}

async function expectSound(folder, notes) {
  const store = await openStore(folder);
  expect(notesIn(store)).toEqual(notes);
  expect(verifyRecord(store)).toMatchObject({ ok: true, recoveries: [] });
  return store;
}

test.each([
  ['ENOSPC on write', () => failing(fs, 'writeSync'), 507, 'full'],
  ['ENOSPC part of the way through a write', fillPartWayThroughWrite, 507, 'full'],
  ['ENOSPC on fsync', () => failing(fs, 'fdatasyncSync'), 507, 'full'],
  ['EIO on fsync', () => failing(fs, 'fdatasyncSync', 'EIO'), 503, 'failed'],
])('%s refuses the command, changes nothing, and passes', async (_, inject, status, fault) => {
  const host = await openHost();
  await host.must(note('before'));
  const live = await openLive(host);
  const files = contentsOf(host.dataDir);
  const sent = command('station.add', station);

  const injected = inject();
  expect(await host.command(sent)).toMatchObject({ status, body: { error: { code: `storage.${fault}` } } });
  injected.mockRestore();
  await live.until(({ health }) => health.journal === fault);
  const told = live.messages.flatMap(({ changes }) => changes);
  expect(told.map(([kind]) => kind)).toEqual(['this-console']);
  expect(await host.get('/stations')).toEqual([]);
  expect(await host.get('/log')).toHaveLength(1);
  expect(contentsOf(host.dataDir)).toEqual(files);

  await host.must(sent);
  await host.must(note('after'));
  expect((await live.until(({ changes }) => changes.length > 0)).health.journal).toBeNull();
  expect((await expectSound(copyOf(host.dataDir), ['before', 'after'])).events.count()).toBe(3);
});

test('a refused entry that could not be cut off at once is cut off before the next', async () => {
  const store = await openStore();
  const faults = [failing(fs, 'fdatasyncSync'), failing(fs, 'ftruncateSync')];
  await expect(store.submit(note('refused'.repeat(50)))).rejects.toMatchObject({ code: 'storage.full' });
  for (const fault of faults) fault.mockRestore();
  await addNotes(store, 'kept');
  await expectSound(copyOf(store.dataDir), ['kept']);
});

test.each([
  ['write', async () => failing(await fileHandleMethods(), 'writeFile')],
  ['fsync', async () => failing(await fileHandleMethods(), 'sync')],
  ['new journal file', async () => failing(fs, 'openSync')],
])("no room for a snapshot's %s stops no command and leaves no litter", async (_, inject) => {
  const store = await openStore();
  await addNotes(store, 'a');
  await store.save();
  await addNotes(store, 'b');
  const files = contentsOf(store.dataDir);
  const injected = await inject();
  await store.save();
  injected.mockRestore();
  expect(store.health).toEqual({ journal: null, snapshot: 'full' });
  expect(contentsOf(store.dataDir)).toEqual(files);

  await addNotes(store, 'c');
  await expectSound(copyOf(store.dataDir), ['a', 'b', 'c']);
  await store.save();
  expect(store.health.snapshot).toBeNull();
  await expectSound(copyOf(store.dataDir), ['a', 'b', 'c']);
});

test('a repair made on a full disk is told once there is room', async () => {
  const first = await openStore();
  await addNotes(first, 'a');
  await first.close();
  editFile(join(first.dataDir, 'record.sqlite'), zeroed);
  const injected = failing(fs, 'writeSync');
  const store = await openStore(first.dataDir);
  injected.mockRestore();
  expect(store.health.journal).toBe('full');
  await addNotes(store, 'b', 'c');
  expect(store.state.all(noticeKind)).toMatchObject([{ problem: 'snapshot-damaged' }]);
});

test.skipIf(hasNoUlimit)('a real limit on file size refuses what does not fit, and only that', async () => {
  const folder = scratch();
  const host = await startProgram(folder, { mostBlocksPerFile: 16, snapshotAfterEvents: 1 });
  await host.must(note('before'));
  expect((await host.command(note('x'.repeat(19_000)))).status).toBe(507);
  await host.must(note('after'));
  expect(await notesAt(host)).toEqual(['before', 'after']);
  await (await openLive(host)).until(({ health }) => health.snapshot === 'full');
  await host.kill();
  await expectSound(folder, ['before', 'after']);
});

test.skipIf(hasNoUlimit)(
  'with no room at all, the console opens after a kill, signs in and reads',
  async () => {
    const store = await openStore();
    await addNotes(store, 'saved');
    await store.save();
    await addNotes(store, 'in the journal');
    const folder = copyOf(store.dataDir);
    fs.appendFileSync(newestSegment(folder), '0badc0de {"form');

    const host = await startProgram(folder, { mostBlocksPerFile: 0 });
    const { token } = (await host.request('/sign-ins', { method: 'POST' })).body;
    expect((await openLive({ url: host.url, token })).messages[0].health.journal).toBe('full');
    expect(await notesAt(host)).toEqual(['saved', 'in the journal']);
    expect((await host.command(note('no room'))).status).toBe(507);
    expect((await host.request('/desk', { method: 'PATCH', body: '{"draft":"x"}' })).status).toBe(507);
    expect((await host.request('/records/sample/units')).status).toBe(507);
    expect(fs.readdirSync(join(folder, 'records'))).toEqual([]);
    await host.kill();
    await expectSound(folder, ['saved', 'in the journal']);
  },
);
