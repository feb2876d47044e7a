import { expect, test } from 'vitest';
import { submitAs } from '../../../../electron/host/access/caller';
import { entryInSight, sightOf } from '../../../../shared/access/sight';
import { Refusal } from '../../../../shared/record/refusal';
import { english } from '../../../../shared/text/words';
import { fileKindNames } from '../../../../shared/transfer/kinds';
import { on, ROWS } from '../../../support/calls';
import { send } from '../../../support/desks';
import { memoryConsole } from '../../../support/ledger';
import { quake, spyOn, station } from '../support/records';
import { apiRoutes } from '../support/routes';
import { codeOf, openRoom } from './room';

const [CASUALTY, CALLER] = ['Canary-casualty', 'Canary-caller'];
const fieldsOf = (text, ...names) => Object.fromEntries(names.map((name) => [name, text]));

/** Puts a name in every field that is about one patient, then freezes a report. */
async function plant(host) {
  const must = (type, fields) => host.must({ type, ...fields });
  const strikeLast = async (type, reason) =>
    must('log.correct', { entry: (await host.get(`/log?type=${type}`)).at(-1).id, reason });
  const point = { lat: station.lat, lon: station.lon };
  await must('station.add', station);
  await must('unit.add', { code: 'M-6073' });
  const hospitalId = await must('hospital.add', { name: 'General', ...point });
  const incidentId = await must('incident.open', quake);
  const card = fieldsOf(CASUALTY, 'name', 'description', 'belongings', 'account', 'findings', 'treatment');
  const tag = () => must('casualty.tag', { incidentId, category: 'red', card });
  const [casualtyId, duplicateId] = [await tag(), await tag()];
  await must('card.fill', { casualtyId, name: `${CASUALTY} 2`, account: `${CASUALTY} 2` });
  for (const type of ['card.filled', 'identity.noted']) await strikeLast(type, CASUALTY);
  await must('casualty.merge', { keepId: casualtyId, duplicateId });
  await must('load.make', { casualtyIds: [casualtyId], hospitalId, vehicleName: 'Van', reason: CASUALTY });

  const callId = await must('call.open');
  await must('call.note', { callId, ...fieldsOf(CALLER, 'callerName', 'patientName', 'address', 'account') });
  await must('call.update', { callId, point, ticks: on(ROWS.green) });
  await must('call.choosePriority', { callId, priority: 'red', reason: CALLER });
  await must('call.recordConsult', { callId, physician: 'Karimi', advice: CALLER });
  await must('call.send', { callId });
  await must('call.makeIncident', { callId, incidentId });
  await must('call.recordContact', { callId, kind: 'repeat', hasChanged: false, note: CALLER });
  await strikeLast('call.contacted', CALLER);
  await must('mission.assign', { callId, code: 'M-6073', reason: CALLER });
  await must('call.askToCancel', { callId, reason: CALLER });
  await must('call.cancel', { callId, role: 'triage-officer', retriage: CALLER });
  await must('sitrep.issue', { incidentId, language: 'en', author: 'Sara', items: {} });
  await send(host, 'PATCH', '/desk', { 'draft/main/card': `${CASUALTY} ${CALLER}` });
  await must('station.edit', { ...station, name: 'Planted' });
  return { incidentId, casualtyId };
}

/** All that a desk can get, by the address that gave it. */
async function gather(desk, feed, { incidentId, casualtyId }) {
  await feed.until('Planted');
  const at = new Date(Date.now() + 1000).toISOString();
  const plain = `incidentId=${incidentId}&at=${at}&limit=10000&identities=true`;
  const queries = [plain, `${plain}&incident=${incidentId}&language=fa&from=2020-01-01T00:00:00Z&seen=0`];
  const got = { changes: feed.texts.join(), state: (await desk.live()).texts.join() };
  for (const { path } of apiRoutes().filter(({ method }) => method === 'GET')) {
    for (const kind of path.includes('/export/') ? fileKindNames : ['stations']) {
      const name = path.replace('/api', '').replace(':kind', kind).replace(':record', 'main');
      got[name] = '';
      for (const query of queries) got[name] += (await desk.request(`${name}?${query}`)).text;
    }
  }
  got.refusal = (await desk.command({ type: 'card.fill', casualtyId, belongings: 'Other', seen: 0 })).text;
  return got;
}

const holding = (got, name) => Object.keys(got).filter((way) => got[way].includes(name));

test('a patient’s name reaches only the roles that are meant to have it, by any way', async () => {
  const { host, join } = await openRoom();
  const meant = {
    commander: [true, true],
    viewer: [false, false],
    'exercise-controller': [false, false],
    dispatcher: [false, true],
    'scene-officer': [true, false],
  };
  const watching = [];
  for (const role of Object.keys(meant)) {
    const desk = await join(role);
    watching.push({ role, desk, feed: await desk.live() });
  }
  const ids = await plant(host);
  for (const { role, desk, feed } of watching) {
    const got = await gather(desk, feed, ids);
    for (const [index, name] of [CASUALTY, CALLER].entries()) {
      const ways = holding(got, name);
      if (!meant[role][index]) expect([role, name, ways]).toEqual([role, name, []]);
      else expect(ways).toEqual(expect.arrayContaining(['changes', 'state', '/log', '/replay/state']));
    }
    if (role === 'commander')
      expect(holding(got, CASUALTY)).toEqual(
        expect.arrayContaining(['/export/casualties', '/export/log', 'refusal']),
      );
    // The rest of the picture still arrives, in words.
    expect(got.state).toContain(`["casualty","${ids.casualtyId}"`);
    expect(got['/log']).not.toContain(english.t('log.unreadable'));
    expect(got['/log'].includes('access.noted')).toBe(role === 'commander');
  }
});

test('drafts are an account’s own, and go when it loses the right to what they may hold', async () => {
  const { host, join } = await openRoom();
  const [sara, reza] = [await join('Sara', ['scene-officer']), await join('Reza', ['scene-officer'])];
  const values = { 'draft/main/card': CASUALTY, language: 'fa' };
  await send(sara, 'PATCH', '/desk', values);
  expect([await reza.get('/desk'), await host.get('/desk')]).toEqual([{}, {}]);
  const become = (...roles) => send(host, 'PATCH', `/accounts/${sara.account.id}`, { roles });
  await become('commander');
  expect(await sara.get('/desk')).toEqual(values);
  await become('viewer');
  expect(await sara.get('/desk')).toEqual({ language: 'fa' });

  const codes = [];
  for (const key of 'abcde')
    codes.push(codeOf(await send(sara, 'PATCH', '/desk', { [key]: 'x'.repeat(1.9e6) })));
  expect(codes).toEqual([undefined, undefined, undefined, undefined, 'access.deskFull']);
});

test('what a newer release wrote is not passed to a viewer unread', () => {
  const desk = memoryConsole();
  desk.run('log.add', { text: CASUALTY });
  const event = { ...desk.events()[0], stream: 'next-of-kin/1', type: 'kin.noted' };
  const source = { ...desk, correctionsIn: () => [] };
  expect(JSON.stringify(entryInSight(sightOf(['viewer']), event, source, english))).not.toContain(CASUALTY);
});

test('a collision does not quote what its reader may not see', async () => {
  const values = { who: 'Sara', at: '2025-03-20T08:00:00.000Z', what: CALLER, kinds: 'unit,mission' };
  const store = { submit: () => Promise.reject(new Refusal('edit.collided', values)) };
  const isQuotedTo = (role) =>
    submitAs({ account: { name: 'Reza' }, roles: [role] }, store, { type: 'radio.log' }).catch((refusal) =>
      JSON.stringify([refusal.message, refusal.values]).includes(CALLER),
    );
  expect([await isQuotedTo('dispatcher'), await isQuotedTo('scene-officer')]).toEqual([true, false]);
});

test('a batch is written out once for each sight, not once for each window', async () => {
  const { host, join } = await openRoom();
  const desks = [await join('viewer'), await join('commander')];
  const feeds = await Promise.all([...desks, ...desks, ...desks].map((desk) => desk.live()));
  const stringify = spyOn(JSON, 'stringify');
  await host.must({ type: 'station.add', ...station });
  await Promise.all(feeds.map((feed) => feed.until(station.code)));
  expect(
    stringify.mock.calls.filter(([value]) => value?.type === 'changes' && value.changes.length),
  ).toHaveLength(2);
});
