import { expect, test } from 'vitest';
import { searchCases } from '../../../../electron/host/archive/search';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { sightOf } from '../../../../shared/access/sight';
import { wantedBy } from '../../../../shared/archive/cards';
import { minute } from '../../../support/ledger';
import { pastWork } from '../../../support/past-work';
import { openHost } from '../support/records';
import { EAGER, NEVER, storeWith } from './past-records';

const { room, callId, incidentId, quakeId } = pastWork();

async function hostWith(options) {
  const store = await storeWith(room.events(), options);
  await store.close();
  return openHost(store.dataDir);
}

const sorted = (rows) => rows.toSorted((a, b) => a.id.localeCompare(b.id));

test('every route answers as it did before the archiving', async () => {
  const [plain, archived] = [await hostWith(NEVER), await hostWith(EAGER)];
  const callsIn = async (host) =>
    (await host.get(`/replay/state?at=${minute(9999)}`)).changes.filter(([kind]) => kind === 'call');
  // These bring nothing back, so they come first.
  for (const path of [
    '/log?limit=999',
    '/export/log?format=json',
    '/response-times',
    `/response-times?from=${minute(15)}`,
    '/archive?kind=call',
    '/archive?kind=incident&q=scarf',
  ]) {
    const answer = await archived.request(path);
    expect(answer, path).toEqual({ status: 200, body: await plain.get(path) });
  }
  const all = '/export/casualties?format=json&identities=true';
  expect(sorted(await archived.get(all))).toEqual(sorted(await plain.get(all)));
  expect([(await archived.get(all)).length, (await archived.get('/response-times')).all.timed]).toEqual([
    7, 3,
  ]);
  expect([(await callsIn(plain)).length, await callsIn(archived)]).toEqual([3, []]);

  for (const path of [
    `${all}&incident=generated bus crash`,
    `/after-action?incident=${quakeId}`,
    `/replay?incident=${incidentId}`,
    `/replay?call=${callId}`,
  ]) {
    const answer = await archived.request(path);
    expect(answer, path).toEqual({ status: 200, body: await plain.get(path) });
  }
});

test('a replay shows the archived calls and incidents that were open, going back as well as forth', async () => {
  const [plain, archived] = [await hostWith(NEVER), await hostWith(EAGER)];
  async function play(host) {
    const [state, frames] = [new Map(), []];
    let held = '';
    for (const at of [37, 9, 20, 44, 28, 11].map(minute)) {
      const { changes, seen } = await host.get(`/replay/state?at=${at}${held}`);
      held = `&from=${at}&seen=${seen}`;
      for (const [kind, id, entity] of changes) state.set(`${kind}/${id}`, entity);
      const open = [...state.values()].filter((each) => each?.isOpen || (each?.hazard && !each.endedAt));
      const isOfOpen = ([stream, each]) =>
        each && open.some(({ id }) => stream.includes(id) || [each.callId, each.incidentId].includes(id));
      frames.push(Object.fromEntries([...state].filter(isOfOpen)));
    }
    return frames;
  }
  const frames = await play(archived);
  expect(frames).toEqual(await play(plain));
  expect(frames.map((frame) => Object.keys(frame).length)).toEqual([3, 3, 7, 0, 3, 0]);
});

test('the search finds a case by any of its words, and by a person only for those who may see people', async () => {
  const store = await storeWith(room.events(), EAGER);
  async function found(kind, typed, { roles = ['commander'], limit = 9, from = '', until = '~' } = {}) {
    const { hits, hasMore } = await searchCases(
      store,
      { kind, from, until, wanted: wantedBy(typed) },
      limit,
      sightOf(roles),
    );
    return [
      ...hits.map(({ card, people }) => [card.number ?? card.hazard, ...people].join()),
      ...(hasMore ? ['…'] : []),
    ];
  }
  expect(await found('call', '', { limit: 2 })).toEqual(['3', '2', '…']);
  expect(await found('call', '', { from: minute(15), until: minute(31) })).toEqual(['2']);
  expect(await found('call', '۲', { roles: ['viewer'] })).toEqual(['2']);
  expect(await found('call', '۰۹۱۲۰۰۰۰۰۰۱ h2013')).toEqual(['1,Generated Caller · 09120000001']);
  expect(await found('incident', 'ساختگي مريم')).toEqual(['road-crash,K-17 · مریم ساختگی']);
  expect(await found('incident', 'زلزله')).toEqual(['earthquake']);
  expect(await found('incident', "bus'; DROP TABLE cases")).toEqual([]);
  for (const [kind, typed, roles] of [
    ['call', 'caller', ['viewer']],
    ['call', 'caller', ['scene-officer']],
    ['incident', 'scarf', ['dispatcher']],
  ])
    expect(await found(kind, typed, { roles })).toEqual([]);
  expect(verifyRecord(store).ok).toBe(true);
});
