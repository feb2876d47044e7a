import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { english } from '../../../../shared/text/words';
import { command, copyOf, openHost, openStore } from '../support/records';

const fixture = fileURLToPath(new URL('../../../fixtures/record-v1', import.meta.url));
const id = (number) => `00000000-0000-4000-8000-0000000000${number}`;
const incidentId = id(10);

// Each is matched as a subset, so a later release may add fields but not change these.
const entities = [
  [
    'setup',
    'record',
    { mode: 'sample', centre: { tier: 'macro-region', macroRegion: 6, name: 'مرکز نمونه' } },
  ],
  ['notice', 'first', { problem: 'snapshot-missing', acknowledged: true }],
  ['station', 'M-607', { name: 'پایگاه یک', nameEn: 'Station One', lat: 34.32, lon: 47.06, retired: false }],
  ['station', 'M-608', { retired: true }],
  ['unit', 'M-6073', { vehicle: 'ambulance', station: 'M-607', status: 'en-route', incidentId }],
  ['unit', 'M-6083', { retired: true }],
  ['hospital', id('08'), { name: 'بیمارستان نمونه', beds: 120 }],
  ['person', id('09'), { name: 'پزشک نمونه', profession: 'physician' }],
  [
    'incident',
    incidentId,
    {
      name: 'زلزله نمونه',
      hazard: 'earthquake',
      startedAt: '2026-03-21T08:08:00.000Z',
      endedAt: null,
      figures: { deaths: 2, magnitude: 7.3 },
      declarations: [{ level: 'E2', proposed: 'E3', basis: 'order', reason: 'دستور ستاد', actor: 'مریم' }],
    },
  ],
  ['ics', `${incidentId}.commander`, { holder: { personId: id('09'), name: 'پزشک نمونه' } }],
  ['ics', `${incidentId}.safety`, { holder: null }],
  ['place', id(15), { type: 'red-area', removed: true }],
  ['place', id(16), { type: 'yellow-area', lat: 34.47, lon: 45.87, removed: false }],
  ['casualty', id(17), { incidentId, tag: 'A1', category: 'yellow', placeId: id(16) }],
  ['sitrep', id(30), { incidentId, number: 1, version: 1, author: 'مریم', items: { deaths: '۲' } }],
];

const types =
  `record.markedAsSample storage.recovered centre.configured station.added station.added unit.added
  unit.added hospital.added person.added incident.opened incident.figuresReported incident.levelDeclared
  unit.statusChanged ics.filled ics.filled place.set place.set casualty.tagged note.added entry.corrected
  entry.corrected notice.acknowledged station.edited unit.retired station.retired incident.edited ics.vacated
  casualty.retriaged casualty.moved place.moved place.removed sitrep.issued incident.ended incident.reopened
  note.added`.split(/\s+/);

test.each([
  ['its snapshot and journal', []],
  ['its journal alone', ['snapshot-missing']],
])('a format 1 record opens whole from %s', async (_, problems) => {
  const folder = copyOf(fixture);
  if (problems.length > 0) rmSync(join(folder, 'record.sqlite'));
  const store = await openStore(folder);
  expect(store.recoveries.map(({ problem }) => problem)).toEqual(problems);
  for (const [kind, name, fields] of entities)
    expect(store.state.find(kind, name), kind).toMatchObject(fields);
  expect(verifyRecord(store)).toMatchObject({ ok: true, events: 35 + problems.length });
});

test('every entry of its log can be read, and work on it goes on', async () => {
  const host = await openHost(copyOf(fixture));
  const log = await host.get('/log');
  expect(log.map(({ type }) => type)).toEqual(types);
  expect(log.filter(({ text }) => text === english.t('log.unreadable'))).toEqual([]);
  expect(log[10]).toMatchObject({
    data: { deaths: 12 },
    correction: { reason: 'Misheard', data: { deaths: 2 } },
  });
  expect(log[18]).toMatchObject({ text: 'Entered by mistake', correction: { text: null } });
  expect(log[34]).toMatchObject({
    text: 'آمبولانس M-6073 (۳ مصدوم)\n<b>{{x}}</b>',
    at: '2026-03-21T08:15:00.000Z',
    enteredAt: '2026-03-21T08:31:00.000Z',
    actor: 'مریم',
  });

  await host.must(command('incident.reportFigures', { incidentId, figures: { injured: 40 } }));
  await host.close();
  const store = await openStore(host.dataDir);
  expect(store.state.find('incident', incidentId).figures).toMatchObject({ deaths: 2, injured: 40 });
  expect(verifyRecord(store)).toMatchObject({ ok: true, events: 36, recoveries: [] });
});
