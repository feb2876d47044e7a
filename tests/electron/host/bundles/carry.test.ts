import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { deliver, gather } from '../../../../electron/host/bundles/carry';
import { RecordStore } from '../../../../electron/host/storage/record-store';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { markedAsExercise, markedAsSample, SETUP_ID, setupOf } from '../../../../shared/centre/centre';
import { makeScratchFolder } from '../../../support/folders';
import { KERMANSHAH, START } from '../../../support/ledger';

async function openRecord(mark) {
  const { folder, remove } = makeScratchFolder();
  const store = await RecordStore.open(folder);
  onTestFinished(() => store.close().then(remove));
  store.clock = { now: () => START, rate: 1 };
  if (mark)
    store.withLedger((ledger) =>
      ledger.write([mark], { commandId: randomUUID(), now: START, actor: '@sample' }),
    );
  return store;
}
const openSample = () => openRecord(markedAsSample.on(SETUP_ID, { seed: 1 }));
const run = (store, type, fields) => store.submitAll([{ id: randomUUID(), type, ...fields }])[0];
const note = (store, text, at) => run(store, 'log.add', { text, at });
const refusal = (code) => expect.objectContaining({ code });

test("identities go only when asked for, and a centre's settings never", async () => {
  const [from, to] = [await openRecord(), await openRecord()];
  run(from, 'centre.configure', { tier: 'national' });
  const incidentId = run(from, 'incident.open', { hazard: 'earthquake', ...KERMANSHAH }).id;
  const { events } = run(from, 'casualty.tag', { incidentId, tag: '1', category: 'red' });
  run(from, 'card.fill', { casualtyId: events[0].stream.split('/')[1], name: 'Sara Test' });

  const plain = gather(from, {});
  expect(JSON.stringify(plain)).not.toContain('Sara Test');
  expect(deliver(to, plain)).toMatchObject({ added: plain.events.length, alreadyHeld: 0 });
  expect(deliver(to, gather(from, { identities: true }))).toMatchObject({
    added: 1,
    alreadyHeld: plain.events.length,
  });
  expect(JSON.stringify([...to.state.entries()])).toContain('Sara Test');
  expect(setupOf(to.state).centre).toBeNull();
});

test('"since" is when it was entered, in the time zone of the centre', async () => {
  const store = await openRecord();
  for (const [time, text] of [
    ['20:29', 'Before midnight'],
    ['20:31', 'After midnight'],
  ]) {
    store.clock = { now: () => Date.parse(`2025-03-20T${time}:00Z`), rate: 1 };
    note(store, text, '2025-03-19T00:00:00Z');
  }
  for (const since of ['۱۴۰۴/۰۱/۰۱', '2025-03-21', '2025-03-21 00:00'])
    expect(gather(store, { since }).events.map(({ data }) => data.text)).toEqual(['After midnight']);
  for (const since of ['', '21/03/2025', '2025-03-22'])
    expect(() => gather(store, { since })).toThrow(refusal('bundle.since'));
});

test('one bad event, however late, keeps all the others out', async () => {
  const from = await openSample();
  from.submitAll(Array.from({ length: 500 }, () => ({ id: randomUUID(), type: 'log.add', text: 'Good' })));
  const contents = gather(from, {});
  const to = await openRecord();
  const bad = { ...contents.events.at(-1), seq: 9999, actor: '@exercise' };
  expect(() => deliver(to, { ...contents, events: [...contents.events, bad] })).toThrow(
    refusal('bundle.contents'),
  );
  expect([to.events.count(), setupOf(to.state).mode]).toEqual([0, 'live']);
  deliver(to, contents);
  expect(verifyRecord(to)).toEqual(verifyRecord(from));
});

test("a sample's generated names go, and one that a person typed into it does not", async () => {
  const store = await openSample();
  const incidentId = run(store, 'incident.open', { hazard: 'earthquake', ...KERMANSHAH }).id;
  const casualtyId = run(store, 'casualty.tag', { incidentId, category: 'red' }).id;
  await store.submit({ id: randomUUID(), type: 'card.fill', casualtyId, name: 'Generated name' }, '@sample');
  run(store, 'card.fill', { casualtyId, name: 'Sara Test' });
  const carried = JSON.stringify(gather(store, {}));
  expect(carried).toContain('Generated name');
  expect(carried).not.toContain('Sara Test');
});

test('live work, samples and exercises never mix', async () => {
  const [live, sample] = [await openRecord(), await openSample()];
  const exercise = await openRecord(markedAsExercise.on(SETUP_ID, {}));
  for (const store of [live, sample]) note(store, 'Own');
  const generated = gather(sample, {});
  expect(() => deliver(live, generated)).toThrow(refusal('bundle.sampleIntoLive'));
  expect(() => deliver(sample, gather(live, {}))).toThrow(refusal('bundle.liveIntoSample'));
  expect(() => gather(exercise, {})).toThrow(refusal('bundle.exercise'));
  expect(() => deliver(exercise, gather(live, {}))).toThrow(refusal('bundle.exercise'));
  const unmarked = { ...generated, events: generated.events.slice(1) };
  const blank = await openRecord();
  expect(() => deliver(blank, unmarked)).toThrow(refusal('bundle.contents'));
  expect(deliver(live, { ...generated, mode: 'live' })).toMatchObject({ added: 1, leftOut: 1 });
  expect(setupOf(live.state).mode).toBe('live');
});

test('a console that keeps to its macro-region does so with a bundle too', async () => {
  const [from, to] = [await openRecord(), await openRecord()];
  run(to, 'centre.configure', { tier: 'macro-region', macroRegion: 3 });
  run(from, 'centre.configure', { tier: 'macro-region', macroRegion: 6 });
  run(from, 'incident.open', { hazard: 'earthquake', ...KERMANSHAH });
  const contents = gather(from, {});
  writeFileSync(
    join(to.dataDir, 'link.json'),
    JSON.stringify({ format: 1, values: { ownRegionOnly: true } }),
  );
  const { leftOut } = deliver(to, contents);
  expect(leftOut).toBeGreaterThan(0);
  expect(deliver(to, contents, {})).toMatchObject({ added: leftOut, leftOut: 0 });
});
