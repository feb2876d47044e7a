import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { listSegments } from '../../../../electron/host/storage/journal';
import { readSnapshot, writeSnapshot } from '../../../../electron/host/storage/snapshot';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import {
  addNotes,
  command,
  copyOf,
  fileHandleMethods,
  newestSegment,
  note,
  notesIn,
  openStore,
  quake,
  scratch,
  spyOn,
  station,
} from '../support/records';

async function busyStore() {
  const store = await openStore();
  await store.submit(command('station.add', station));
  await store.submit(command('unit.add', { code: 'M-6073' }));
  const { id: incidentId } = await store.submit(
    command('incident.open', { ...quake, name: 'زلزله', figures: { deaths: 630 } }),
  );
  await store.submit(command('unit.send', { code: 'M-6073', incidentId }));
  await store.submit(command('casualty.tag', { incidentId, tag: 'A1', category: 'red' }));
  return { store, incidentId, folder: store.dataDir };
}

/** Changes the snapshot and seals it again, as a faulty release would have written it. */
async function rewriteSnapshot(folder, sql) {
  const database = await readSnapshot(join(folder, 'record.sqlite'));
  database.script(sql);
  await writeSnapshot(folder, database, () => undefined);
  database.close();
}

describe('durability', () => {
  test('a command is synced before anyone hears of it, and those that arrive together share the sync', async () => {
    const store = await openStore();
    const steps = [];
    const sync = fs.fdatasyncSync;
    spyOn(fs, 'fdatasyncSync').mockImplementation((descriptor) => {
      const file = newestSegment(store.dataDir);
      expect(fs.fstatSync(descriptor).ino).toBe(fs.statSync(file).ino);
      sync(descriptor);
      steps.push(`synced ${fs.readFileSync(file, 'utf8').match(/note-\d/g)}`);
    });
    store.on('change', () => steps.push('pushed'));
    await Promise.all(
      ['note-1', 'note-2'].map((text) => store.submit(note(text)).then(() => steps.push(`answered ${text}`))),
    );
    expect(steps).toEqual(['synced note-1,note-2', 'pushed', 'answered note-1', 'answered note-2']);
  });

  test('a snapshot is synced whole before it takes its name', async () => {
    const store = await openStore();
    await addNotes(store, 'a');
    const file = join(store.dataDir, 'record.sqlite');
    let atSync;
    spyOn(await fileHandleMethods(), 'sync').mockImplementation(async () => {
      atSync = { size: fs.statSync(`${file}.tmp`).size, isInPlace: fs.existsSync(file) };
    });
    await store.save();
    expect(atSync).toEqual({ size: fs.statSync(file).size, isInPlace: false });
  });

  test('closing finishes the commands in hand and refuses later ones', async () => {
    const store = await openStore();
    const early = store.submit(note('early'));
    const closed = store.close();
    await expect(store.submit(note('late'))).rejects.toMatchObject({ code: 'request.unanswered' });
    await Promise.all([early, closed]);
    expect(notesIn(await openStore(store.dataDir))).toEqual(['early']);
  });

  test('a refusal does not disturb the others in its batch', async () => {
    const store = await openStore();
    const results = await Promise.allSettled(
      [note('a'), note(''), note('b')].map((each) => store.submit(each)),
    );
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(notesIn(await openStore(copyOf(store.dataDir)))).toEqual(['a', 'b']);
  });
});

test('a repeated id gives the first answer: in one batch, later, after a kill and after a quit', async () => {
  const store = await openStore();
  const sent = command('station.add', station);
  const [first, ...repeats] = await Promise.all(Array.from({ length: 9 }, () => store.submit(sent)));
  repeats.push(await store.submit(sent), await store.submit({ ...note('other'), id: sent.id.toUpperCase() }));
  const killed = await openStore(copyOf(store.dataDir));
  await store.close();
  const reopened = await openStore(store.dataDir);
  repeats.push(await killed.submit(sent), await reopened.submit(sent));
  expect(first.events).toMatchObject([{ type: 'station.added', stream: 'station/M-607' }]);
  expect(repeats).toEqual(Array(12).fill(first));
  expect([killed.events.count(), reopened.events.count()]).toEqual([1, 1]);
});

test('a copied folder never reuses an event identity, so the copies can be merged', async () => {
  const original = await openStore();
  await addNotes(original, 'shared');
  const copy = await openStore(copyOf(original.dataDir));
  await addNotes(original, 'here');
  await addNotes(copy, 'there');
  original.receive(copy.events.newest({ limit: 10 }));
  copy.receive(original.events.newest({ limit: 10 }));
  expect(notesIn(original).sort()).toEqual(['here', 'shared', 'there']);
  expect(verifyRecord(copy).stateHash).toBe(verifyRecord(original).stateHash);
});

test('record order holds across a restart on a clock that was set back', async () => {
  const store = await openStore();
  await addNotes(store, 'first');
  await store.close();
  spyOn(Date, 'now').mockReturnValue(Date.UTC(2001, 0));
  const reopened = await openStore(store.dataDir);
  await addNotes(reopened, 'second');
  expect(notesIn(reopened)).toEqual(['first', 'second']);
});

test("a later release's event is carried unchanged through journal and snapshot", async () => {
  const store = await openStore();
  const event = {
    ...{
      origin: 'other.1',
      seq: 1,
      clock: [5, 0],
      at: '2026-01-01T00:00:00.000Z',
      actor: 'A',
      commandId: 'c',
    },
    ...{ stream: 'drone/1', type: 'drone.launched', version: 3, data: { height: 90 }, signature: 'xyz' },
  };
  store.receive([event]);
  const killed = copyOf(store.dataDir);
  await store.close();
  for (const folder of [killed, store.dataDir])
    expect((await openStore(folder)).events.find('other.1:1')).toEqual(event);
});

describe('snapshots', () => {
  test('rules still hold after one, and after opening from one', async () => {
    const { store, incidentId, folder } = await busyStore();
    await store.save();
    for (const record of [store, await openStore(copyOf(folder))]) {
      const refusalOf = (type, fields) => record.submit(command(type, fields)).catch(({ code }) => code);
      expect(await refusalOf('log.add', { text: 'x', incidentId: 'nowhere' })).toBe('incident.missing');
      expect(await refusalOf('unit.send', { code: 'M-6073', incidentId })).toBe('unit.onMission');
      expect(await refusalOf('casualty.tag', { incidentId, tag: 'a1', category: 'green' })).toBe(
        'casualty.tagInUse',
      );
    }
  });

  test.each([{ snapshotAfterEvents: 2 }, { snapshotAfterMs: 10 }])(
    'one is written unasked with %o',
    async (options) => {
      const store = await openStore(scratch(), options);
      await addNotes(store, 'a', 'b');
      await vi.waitUntil(() => fs.existsSync(join(store.dataDir, 'record.sqlite')), 30_000);
    },
  );

  test('the journal is kept only back to the previous one', async () => {
    const store = await openStore();
    for (const text of 'abcdef') {
      await addNotes(store, text);
      await store.save();
    }
    expect(listSegments(store.dataDir).map(({ firstEntry }) => firstEntry)).toEqual([6, 7]);
  });

  test.skipIf(spawnSync('sqlite3', ['-version']).error)('the sqlite3 program reads the tables', async () => {
    const { store, folder } = await busyStore();
    await store.close();
    const sql = `PRAGMA integrity_check; SELECT code, status FROM units; SELECT name, hazard, deaths FROM incidents;
      SELECT tag, category FROM casualties; SELECT count(*) FROM events;`;
    const { stdout } = spawnSync('sqlite3', ['-list', '-noheader', join(folder, 'record.sqlite'), sql], {
      encoding: 'utf8',
    });
    expect(stdout.trim().split(/\r?\n/)).toEqual([
      'ok',
      'M-6073|en-route',
      'زلزله|earthquake|630',
      'A1|red',
      '6',
    ]);
    expect((await openStore(folder)).recoveries).toEqual([]);
  });
});

describe('stored state', () => {
  const WRONG_STATUS = `UPDATE entities SET state = replace(state, 'en-route', 'ready');`;

  test.each([
    ['wrong', WRONG_STATUS, 'unit/M-6073'],
    ['missing', `DELETE FROM entities WHERE kind = 'station'`, 'station/M-607'],
    ['without events', `INSERT INTO entities VALUES ('unit', 'M-1', '{"id":"M-1"}')`, 'unit/M-1'],
  ])('verify names an entity that is %s', async (_, sql, stream) => {
    const { store, folder } = await busyStore();
    await store.close();
    await rewriteSnapshot(folder, sql);
    expect(verifyRecord(await openStore(folder))).toMatchObject({ ok: false, mismatches: [stream] });
  });

  test('it is refolded when other rules made it', async () => {
    const { store, folder } = await busyStore();
    const sound = verifyRecord(store);
    await store.close();
    await rewriteSnapshot(folder, `${WRONG_STATUS} UPDATE meta SET value = 'unit@0' WHERE key = 'folded_by'`);
    const reopened = await openStore(folder);
    expect(reopened.state.find('unit', 'M-6073').status).toBe('en-route');
    expect(verifyRecord(reopened)).toEqual({ ...sound, ok: true });
  });
});

test.skipIf(process.platform === 'win32')(
  'the lock follows a symbolic link, and ends on closing',
  async () => {
    const store = await openStore();
    const link = join(scratch(), 'link');
    fs.symlinkSync(store.dataDir, link);
    await expect(openStore(link)).rejects.toMatchObject({ code: 'record.locked' });
    await store.close();
    await openStore(link);
  },
);
