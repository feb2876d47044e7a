import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { eventId } from '../../../../shared/record/event';
import { entityAsOf } from '../../../../shared/replay/as-of';
import {
  addNotes,
  command,
  copyOf,
  editFile,
  flipAt,
  note,
  notesIn,
  openStore,
  scratch,
} from '../support/records';

const SMALL = { eventsPerArchive: 20 };
const fixture = (name) => copyOf(new URL(`../../../fixtures/${name}`, import.meta.url));
const archivesIn = (folder) =>
  fs
    .readdirSync(join(folder, 'archive'))
    .sort()
    .map((name) => `archive/${name}`);
const formatOf = (folder) => fs.readFileSync(join(folder, 'record.sqlite')).readUInt32BE(60);

/** All that can be asked of a record's events. */
async function answersOf({ events }, all) {
  const some = all.filter((_, index) => index % 9 === 0);
  const hidden = ['unit'];
  return {
    ofEach: some.map((event, index) => ({
      found: [
        events.find(eventId(event)),
        events.find(`${event.origin}:999999`),
        events.ofCommand(event.commandId),
      ],
      stream: [
        events.ofStream(event.stream),
        events.headOf(event.stream),
        events.correctionsIn(event.stream),
      ],
      since: [events.ofStreamSince(event.stream, index * 9), events.streamsSince(index * 9).sort()],
      arrived: [events.arrivedAfter(index * 9, 25), events.atRows([index * 9 + 30, index + 1])],
      pages: [
        {},
        { incidentId: event.incidentId },
        { stream: event.stream },
        { type: event.type },
        { until: event.at },
      ].map((filter) => [undefined, event].map((before) => events.newest({ limit: 3, before, ...filter }))),
      times: [
        events.lastBy(event.at, hidden, event.incidentId),
        entityAsOf(events.ofStreamBy(event.stream, some.at(-index).at), some.at(-index).at),
      ],
    })),
    between: (
      await Promise.all(some.map(({ at }, index) => events.streamsBetween(at, some[index + 9]?.at)))
    ).map((each) => each.sort()),
    heads: events.streams().map((stream) => [stream, events.headOf(stream), events.correctionsIn(stream)]),
    moments: [undefined, some.find(({ incidentId }) => incidentId).incidentId].map((id) =>
      events.moments(hidden, id),
    ),
    origins: [events.origins().sort(), events.lastOfEachOrigin().map(eventId).sort()],
    totals: [events.count(), events.arrivals(), events.latestClock()],
    clock: events.believableClock(
      0,
      events.origins().map((origin) => origin.split('.')[0]),
    ),
  };
}

test('an archived record answers as one without archives does, whatever the order of arrival', async () => {
  const saved = await openStore(fixture('events-v2/record'));
  const all = saved.events.newest({ limit: 1e6 });
  const [plain, archived] = [
    await openStore(),
    await openStore(scratch(), { eventsPerArchive: Math.ceil(all.length / 8) }),
  ];
  // The later thirds are late for events that are archived by then, and the last lot is all repeats.
  for (const lot of [...[2, 0, 1].map((third) => all.filter((_, index) => index % 3 === third)), all]) {
    for (const store of [plain, archived]) {
      store.receive(lot);
      await store.save();
    }
  }
  expect(archivesIn(archived.dataDir).length).toBeGreaterThan(5);
  expect([formatOf(plain.dataDir), formatOf(archived.dataDir)]).toEqual([1, 3]);
  const reopened = await openStore(copyOf(archived.dataDir));
  expect(JSON.stringify(await answersOf(reopened, all), null, 1)).toBe(
    JSON.stringify(await answersOf(plain, all), null, 1),
  );
  for (const store of [archived, reopened])
    expect(verifyRecord(store)).toEqual({ ...verifyRecord(plain), ok: true });
});

async function archivedNotes() {
  const store = await openStore(scratch(), SMALL);
  const notes = Array.from({ length: 70 }, (_, index) => note(`n${index}`));
  const answers = store.submitAll(notes);
  await store.close();
  return { folder: store.dataDir, notes, answers };
}

test('an archived command is not done twice, and its entry can be corrected', async () => {
  const { folder, notes, answers } = await archivedNotes();
  const store = await openStore(folder, SMALL);
  expect(await store.submit(notes[3])).toEqual(answers[3]);
  const [{ id, stream }] = answers[3].events;
  await store.submit(command('log.correct', { entry: id, reason: 'Wrong console' }));
  expect(store.events.ofStream(stream).map(({ type }) => type)).toEqual(['note.added', 'entry.corrected']);
  expect(store.events.arrivedAfter(68, 9).map(({ row }) => row)).toEqual([69, 70, 71]);
  expect(verifyRecord(store)).toMatchObject({ ok: true, events: 71 });
});

test.each([
  ['missing', (file) => fs.rmSync(file), ['archive-missing']],
  ['cut short', (file) => fs.truncateSync(file, 9000), ['archive-missing']],
  ['altered', (file) => editFile(file, flipAt('n3')), []],
])(
  'an archive that is %s is named and never read as empty, while new work goes on',
  async (_, harm, problems) => {
    const { folder, notes } = await archivedNotes();
    const [file] = archivesIn(folder);
    const whole = fs.readFileSync(join(folder, file));
    harm(join(folder, file));
    const store = await openStore(folder, SMALL);
    expect(store.recoveries).toEqual(problems.map((problem) => ({ problem, keptAs: file })));
    await addNotes(store, 'new');
    await expect(store.submit(notes[3])).rejects.toMatchObject({ code: 'storage.archive', values: { file } });
    expect(() => notesIn(store)).toThrow(file);
    expect(() => verifyRecord(store)).toThrow(file);
    fs.writeFileSync(join(folder, file), whole);
    expect(notesIn(store)).toHaveLength(71);
  },
);

test('an archive is read by the page, and a read that fails is refused', async () => {
  const { folder, answers } = await archivedNotes();
  const store = await openStore(folder, SMALL);
  const [{ id, stream }] = answers[3].events;
  expect(store.events.find(id).data.text).toBe('n3');
  fs.truncateSync(join(folder, archivesIn(folder)[0]), 0);
  expect(() => store.events.ofStream(stream)).toThrow('missing or damaged');
});

test('events that cannot be archived stay in the snapshot, and the fault shows', async () => {
  const store = await openStore(scratch(), SMALL);
  fs.writeFileSync(join(store.dataDir, 'archive'), 'in the way');
  store.submitAll(Array.from({ length: 30 }, () => note('kept')));
  await store.save();
  expect([store.health.snapshot, formatOf(store.dataDir)]).toEqual(['failed', 1]);
  fs.rmSync(join(store.dataDir, 'archive'));
  await addNotes(store, 'next');
  await store.save();
  expect([store.health.snapshot, formatOf(store.dataDir), notesIn(store).length]).toEqual([null, 3, 31]);
});

test('commands that come while a save archives and stores in turns are all in the state that it leaves', async () => {
  const store = await openStore(scratch(), { eventsPerArchive: 200 });
  const answers = store.submitAll(Array.from({ length: 300 }, () => note('first')));
  let isSaved = false;
  const saving = store.save().then(() => (isSaved = true));
  let turns = 0;
  for (; !isSaved && turns < answers.length; turns++)
    await store.submit(command('log.correct', { entry: answers[turns].events[0].id, reason: 'Mistaken' }));
  await saving;
  expect(turns).toBeGreaterThan(4);
  expect(verifyRecord(await openStore(copyOf(store.dataDir)))).toEqual({ ...verifyRecord(store), ok: true });
});

test('the previous snapshot and the journal bring back what a damaged one had archived', async () => {
  const { folder } = await archivedNotes();
  const store = await openStore(folder, SMALL);
  store.submitAll(Array.from({ length: 40 }, () => note('more')));
  await store.close();
  const files = archivesIn(folder);
  editFile(join(folder, 'record.sqlite'), flipAt(61));
  const repaired = await openStore(folder, SMALL);
  expect(repaired.recoveries).toMatchObject([{ problem: 'snapshot-damaged' }]);
  expect([notesIn(repaired).length, verifyRecord(repaired).ok, archivesIn(folder)]).toEqual([
    110,
    true,
    files,
  ]);
});

test('a format 2 record opens whole', async () => {
  const store = await openStore(fixture('record-v2'));
  expect(notesIn(store)).toEqual(Array.from({ length: 12 }, (_, index) => `Generated note ${index + 1}`));
  expect(verifyRecord(store)).toMatchObject({ ok: true, events: 12, recoveries: [] });
});
