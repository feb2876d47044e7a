import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { searchCases } from '../../../../electron/host/archive/search';
import { Database } from '../../../../electron/host/storage/database';
import { exportSealed, readSnapshot } from '../../../../electron/host/storage/snapshot';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { fullSight } from '../../../../shared/access/sight';
import { archiveExtentOf } from '../../../../shared/archive/extent';
import { callKind } from '../../../../shared/calls/call';
import { centrePack } from '../../../../shared/calls/call-setup';
import { casualtiesOf } from '../../../../shared/casualties/casualty';
import { missionKind } from '../../../../shared/dispatch/mission';
import { incidentKind } from '../../../../shared/incidents/incident';
import { noticeKind } from '../../../../shared/log/notice';
import { DAY } from '../../../../shared/text/dates';
import { callRoom } from '../../../support/calls';
import { minute } from '../../../support/ledger';
import { pastWork } from '../../../support/past-work';
import { addNotes, command, copyOf, editFile, flipAt, openStore } from '../support/records';
import { consoleWith, EAGER, kindsIn, NEVER, storeWith } from './past-records';

const work = pastWork();
const { callId, missionId, incidentId, casualtyId, quakeId } = work;
const events = work.room.events().slice();
const archived = () => storeWith(events, EAGER);
const caseFiles = (folder) =>
  fs
    .readdirSync(join(folder, 'cases'))
    .sort()
    .map((name) => `cases/${name}`);
const WITHOUT_CASES = ['archive-extent', 'hospital', 'incident', 'station', 'unit'];

test('closed work leaves the state, the snapshot and the windows, and the record verifies as before', async () => {
  const store = await consoleWith(events, EAGER);
  const told = [];
  store.on('change', (changes) => told.push(...changes));
  await store.save();
  expect(told).toContainEqual(['mission', missionId, null]);
  const reopened = await openStore(copyOf(store.dataDir));
  const whole = verifyRecord(await storeWith(events, NEVER));
  for (const each of [store, reopened]) {
    expect(kindsIn(each)).toEqual(WITHOUT_CASES);
    expect(archiveExtentOf(each.state).cited).toEqual([quakeId]);
    expect(verifyRecord(each)).toEqual({ ...whole, ok: true });
  }
  const count = async (file, table) =>
    (await Database.open(fs.readFileSync(join(store.dataDir, file)))).value(`SELECT count(*) FROM ${table}`);
  expect(await count('record.sqlite', 'missions')).toBe(0);
  expect(await count('record.sqlite', "archived_streams WHERE stream LIKE 'call%'")).toBe(0);
  const missions = await Promise.all(caseFiles(store.dataDir).map((file) => count(file, 'missions')));
  expect(missions.reduce((sum, each) => sum + each)).toBe(3);
});

test('a command that names any part of a case brings all of it back, even if it is refused', async () => {
  const store = await archived();
  const told = [];
  store.on('change', (changes) => told.push(...changes.map(([kind]) => kind)));
  await expect(
    store.submit(command('mission.advance', { missionId, step: 'on-scene' })),
  ).rejects.toMatchObject({
    code: 'mission.ended',
  });
  expect(told).toEqual(['call-notes', 'call', 'mission']);
  await store.submit(command('card.fill', { casualtyId, age: 40 }));
  await store.submit(command('incident.reopen', { incidentId: quakeId }));
  // The first copy is as a kill leaves it, with the journal alone to say what came back.
  const killed = copyOf(store.dataDir);
  await store.save();
  for (const { state } of [store, await openStore(killed), await openStore(copyOf(store.dataDir))]) {
    expect([incidentId, quakeId].map((id) => casualtiesOf(state, id).length)).toEqual([5, 2]);
    expect(archiveExtentOf(state).cited).toEqual([]);
  }
  expect(verifyRecord(store).ok).toBe(true);
});

test('what came back stays for a day, and is then archived afresh', async () => {
  const store = await archived();
  await store.submit(command('card.fill', { casualtyId, name: 'Renamed' }));
  await store.save();
  expect(store.state.get(incidentKind, incidentId)).toBeDefined();
  store.clock = { now: () => Date.now() + DAY + 1, rate: 1 };
  await addNotes(store, 'A day on');
  await store.save();
  expect(kindsIn(store)).toEqual(WITHOUT_CASES);
  expect(
    store.cases.read(incidentId).filter(([kind, id]) => kind === 'identity' && id === casualtyId),
  ).toMatchObject([['identity', casualtyId, { name: 'Renamed' }]]);
  expect(verifyRecord(await openStore(copyOf(store.dataDir))).ok).toBe(true);
});

test("striking out an archived mission's end takes it up again, with its call", async () => {
  const store = await archived();
  const ended = events.find(({ type }) => type === 'mission.ended');
  await store.submit(command('log.correct', { entry: `${ended.origin}:${ended.seq}`, reason: 'Wrong unit' }));
  expect([
    store.state.get(missionKind, missionId).isActive,
    store.state.get(callKind, callId).isOpen,
  ]).toEqual([true, true]);
});

test('a call that is entered late takes the number after the archived ones of its day', async () => {
  const store = await openStore(undefined, EAGER);
  const outcome = centrePack(store.state).outcomes.find(({ when }) => when === 'no-patient').id;
  const open = async () => (await store.submit(command('call.open', { at: minute(0) }))).id;
  store.clock = { now: () => Date.parse(minute(1)), rate: 1 };
  for (let calls = 0; calls < 4; calls++)
    await store.submit(command('call.close', { callId: await open(), outcome }));
  store.clock = { now: () => Date.now(), rate: 1 };
  await store.save();
  expect(store.state.all(callKind)).toEqual([]);
  expect(store.state.get(callKind, await open()).number).toBe(5);
});

test('a case that is worked on while its file is being written stays, with what was added', async () => {
  const store = await consoleWith(events, { entitiesPerCaseFile: 1 });
  const saving = store.save();
  await store.submit(command('sitrep.issue', { incidentId, language: 'en', author: 'Late', items: {} }));
  await saving;
  const reopened = await openStore(copyOf(store.dataDir));
  expect(kindsIn(reopened)).not.toContain('call');
  expect(casualtiesOf(reopened.state, incidentId)).toHaveLength(5);
  expect(verifyRecord(reopened).ok).toBe(true);
});

test('a lost file of cases is made again from the events, and a stray one is removed', async () => {
  const store = await archived();
  await store.close();
  const { dataDir } = store;
  const [file, other] = caseFiles(dataDir);
  fs.rmSync(join(dataDir, file));
  fs.copyFileSync(join(dataDir, other), join(dataDir, 'cases/00000099-0123abcd.sqlite'));
  const repaired = await openStore(dataDir, NEVER);
  expect(repaired.recoveries).toEqual([{ problem: 'cases-missing', keptAs: file }]);
  expect(repaired.state.get(callKind, callId).number).toBe(1);
  expect(verifyRecord(repaired).ok).toBe(true);
  expect(caseFiles(dataDir)).not.toContain('cases/00000099-0123abcd.sqlite');
  expect((await openStore(copyOf(dataDir))).recoveries).toEqual([]);
});

test.each([
  ['a command', (store) => store.submit(command('call.note', { callId, history: 'Late' }))],
  [
    "another console's event",
    (store) => store.receive([{ ...events.find(({ type }) => type === 'call.noted'), origin: 'other.1' }]),
  ],
  [
    'a search',
    async (store) => {
      const { hits } = await searchCases(
        store,
        { kind: 'call', from: '', until: '~', wanted: [] },
        9,
        fullSight,
      );
      expect(hits).toHaveLength(3);
    },
  ],
])('so is an altered one, when %s needs it', async (_, need) => {
  const store = await archived();
  await store.close();
  const [file] = caseFiles(store.dataDir);
  editFile(join(store.dataDir, file), flipAt('generatedcaller'));
  const reopened = await openStore(store.dataDir, EAGER);
  await need(reopened);
  expect(reopened.state.get(callKind, callId).number).toBe(1);
  await addNotes(reopened, 'Other work');
  expect(reopened.state.all(noticeKind)).toMatchObject([{ problem: 'cases-missing', keptAs: file }]);
  await reopened.save();
  expect(verifyRecord(await openStore(copyOf(store.dataDir)))).toMatchObject({ ok: true, recoveries: [] });
});

test('striking out the radio message that ended an archived mission takes it up again too', async () => {
  const room = callRoom();
  const id = room.assign(room.sent('red'), room.unitAt('H-2013'));
  room.run('mission.advance', { missionId: id, step: 'on-scene' });
  const { entry } = room.run('radio.log', { line: 'H-2013 10-8' });
  const store = await storeWith(room.events(), { entitiesPerCaseFile: 1 });
  expect(store.state.get(missionKind, id)).toBeUndefined();
  await store.submit(command('log.correct', { entry, reason: 'Another unit' }));
  expect(store.state.get(missionKind, id).isActive).toBe(true);
});

test('a case that someone has just opened is not archived under them', async () => {
  const store = await consoleWith(events, EAGER);
  await store.cases.bringBackInTurns(incidentId);
  await store.save();
  expect([casualtiesOf(store.state, incidentId).length, store.state.all(callKind).length]).toEqual([5, 0]);
});

test('an upgrade refolds the state and leaves archived cases where they are', async () => {
  const store = await archived();
  await store.close();
  const file = join(store.dataDir, 'record.sqlite');
  const snapshot = await readSnapshot(file);
  snapshot.script("UPDATE meta SET value = 'older rules' WHERE key = 'folded_by'; DELETE FROM entities");
  fs.writeFileSync(file, exportSealed(snapshot).bytes);
  const upgraded = await openStore(store.dataDir);
  expect([kindsIn(upgraded), verifyRecord(upgraded).ok]).toEqual([WITHOUT_CASES, true]);
});

test('a format 3 record opens whole', async () => {
  const store = await openStore(copyOf(new URL('../../../fixtures/record-v3', import.meta.url)));
  const filter = { kind: 'incident', from: '', until: '~', wanted: ['scarf'] };
  const [{ card }] = (await searchCases(store, filter, 9, fullSight)).hits;
  expect(card).toMatchObject({ name: 'Generated bus crash', casualties: 5, highestLevel: 'E1' });
  expect(store.cases.index.files.flatMap((file) => file.timings(''))).toHaveLength(1);
  expect(
    store.state
      .all(callKind)
      .map(({ number }) => number)
      .sort(),
  ).toEqual([1, 2]);
  await store.cases.bringBackInTurns(card.id);
  expect(casualtiesOf(store.state, card.id)).toHaveLength(5);
  expect(verifyRecord(store)).toMatchObject({ ok: true, recoveries: [] });
});
