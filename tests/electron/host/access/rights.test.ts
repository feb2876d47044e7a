import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { rightForRoute } from '../../../../electron/host/access/route-rights';
import { commandRights, mayCommand } from '../../../../shared/access/rights';
import { roles } from '../../../../shared/access/roles';
import { commandTypes } from '../../../../shared/registry';
import { fileKindNames, importKindNames } from '../../../../shared/transfer/kinds';
import { mockServer } from '../../../support/alerts';
import { send } from '../../../support/desks';
import { drill } from '../../../support/drill';
import { quake, scratch, station } from '../support/records';
import { apiRoutes } from '../support/routes';
import { commands, letters, routes } from './expected';
import { codeOf, openRoom } from './room';

async function everyRole() {
  const room = await openRoom();
  const desks = {};
  for (const [letter, role] of Object.entries(letters)) desks[letter] = await room.join(role);
  /** The letters of those whom the host lets through, whatever it then makes of the request. */
  async function admitted(ask) {
    const codes = await Promise.all(Object.values(desks).map(async (desk) => codeOf(await ask(desk))));
    expect(codes).not.toContain('host.fault');
    return Object.keys(desks)
      .filter((_, index) => !['access.denied', 'request.token'].includes(codes[index]))
      .join('');
  }
  return { ...room, desks, admitted };
}

const expected = (table, name) => table.find(([pattern]) => pattern.test(name))?.[1] ?? 'unclassified';

test('every command and every route, with every role', async () => {
  const { admitted } = await everyRole();
  expect(Object.values(letters)).toEqual(roles);
  expect([...commandRights.keys()].sort()).toEqual([...commandTypes.keys()].sort());
  const [found, wanted] = [{}, {}];
  for (const type of commandTypes.keys()) {
    found[type] = await admitted((desk) => desk.command({ type, noSuchField: true }));
    wanted[type] = expected(commands, type);
  }
  for (const { method, path } of apiRoutes()) {
    const kinds = path.includes('/export/') ? fileKindNames : path.endsWith(':kind') ? importKindNames : [''];
    for (const kind of kinds) {
      const name = path.replace('/api', '').replace(':kind', kind);
      const address = name.replace(':record', 'main').replace(/:\w+/g, '0');
      // No route makes anything of this body, so nothing changes.
      const body = ['GET', 'DELETE'].includes(method) ? undefined : '{';
      const key = `${method} ${name}`;
      found[key] = await admitted((desk) => desk.request(address, { method, body }));
      wanted[key] = expected(routes, key.replace('/records/:record', ''));
    }
  }
  expect(found).toEqual(wanted);
});

test('what is not listed is the administrator’s, however the request is spelt', async () => {
  const { admitted } = await everyRole();
  expect(roles.filter((role) => mayCommand([role], 'new.command'))).toEqual(['administrator']);
  expect(rightForRoute('GET', '/api/new')).toBe('administer');
  for (const path of ['/unknown', '/%61ccounts', '/accounts/', '/records/main/accounts'])
    expect([path, await admitted((desk) => desk.request(path))]).toEqual([path, 'A']);
  expect(await admitted((desk) => desk.command({ type: ' call.cancel ' }))).toBe('CT');
  expect(await admitted((desk) => desk.command({ type: ['log.add'] }))).toBe('A');
  expect(await admitted((desk) => send(desk, 'POST', '/commands', null))).toBe('A');
});

test('an entry is corrected by those who could have made it', async () => {
  const { host, desks, admitted } = await everyRole();
  const entryOf = async (sender, fields) => (await sender.command(fields)).body.events[0].id;
  const incidentId = await host.must({ type: 'incident.open', ...quake });
  await host.must({ type: 'ics.fill', incidentId, position: 'commander', name: 'Sara' });
  const sitrep = { incidentId, language: 'en', author: 'Sara', items: {} };
  const sitrepId = await host.must({ type: 'sitrep.issue', ...sitrep });
  const casualtyId = await host.must({ type: 'casualty.tag', incidentId, category: 'red' });
  await host.must({ type: 'station.add', ...station });
  await host.must({ type: 'unit.add', code: 'M-6073' });
  for (const [entry, who] of [
    [await entryOf(host, { type: 'sitrep.approve', sitrepId }), 'C'],
    [await entryOf(host, { type: 'card.fill', casualtyId, name: 'Ali' }), 'ACOS'],
    [await entryOf(host, { type: 'unit.setStatus', code: 'M-6073', status: 'on-break' }), 'ACODS'],
    [await entryOf(desks.T, { type: 'log.add', text: 'Mine' }), 'ACOT'],
  ]) {
    const correct = (desk) => desk.command({ type: 'log.correct', entry: ` ${entry}`, reason: 'Wrong' });
    expect(await admitted(correct)).toBe(who);
  }
});

test('the actor is the account, in commands and imports, and a repeated id answers only its sender', async () => {
  const { host, join } = await openRoom();
  const [sara, reza] = [await join('Sara', ['coordinator']), await join('Reza', ['viewer', 'dispatcher'])];
  const note = { id: randomUUID(), type: 'log.add', text: 'Noted', actor: 'Somebody else' };
  const first = await sara.command(note);
  expect(await sara.command(note)).toEqual(first);
  const repeat = await reza.command(note);
  expect([repeat.status, codeOf(repeat), repeat.text.includes('note/')]).toEqual([
    409,
    'access.idTaken',
    false,
  ]);
  const race = { ...note, id: randomUUID() };
  const raced = await Promise.all([sara.command(race), reza.command(race)]);
  expect(raced.map(({ status }) => status).sort()).toEqual([200, 409]);

  const body = 'code,name,lat,lon\nM-607,One,34.3,47.1\n';
  await sara.request('/import/stations?actor=Reza', { method: 'POST', body });
  const log = await host.get(`/log?stream=note/${note.id},station/M-607`);
  expect(log.map(({ actor }) => actor)).toEqual(['Sara', 'Sara']);
});

test('in an exercise players keep their roles, and only controllers see ahead', async () => {
  const { host, desks, admitted } = await everyRole();
  await host.must({ type: 'station.add', code: 'H-201', name: 'One', ...drill.place });
  await host.must({ type: 'unit.add', code: 'H-2013' });
  await host.must({ type: 'hospital.add', name: 'General', ...drill.place });
  const made = await send(desks.X, 'POST', '/exercises', { id: randomUUID(), scenario: drill, fleet: 'own' });
  const base = `/records/${made.body.record}`;
  expect(await admitted((desk) => desk.command({ type: 'casualty.tag' }, base))).toBe('ACOS');
  expect(await admitted((desk) => desk.request(`${base}/after-action?view=controller`))).toBe('AX');
  await expect(desks.C.live(`${base}/live?view=controller`)).rejects.toThrow('403');
  const hasScript = async (desk, query) =>
    (await desk.live(`${base}/live${query}`)).texts[0].includes('["script"');
  expect([await hasScript(desks.X, '?view=controller'), await hasScript(desks.C, '')]).toEqual([true, false]);
});

test('only an administrator is told where the street map comes from', async () => {
  const folder = scratch();
  const setting = { kind: 'pack', folder: `${folder}/secret-pack`, address: '', isOn: true };
  writeFileSync(`${folder}/basemap.json`, JSON.stringify({ format: 1, values: { setting } }));
  const room = await openRoom(folder);
  for (const [role, isTold] of [
    ['administrator', true],
    ['commander', false],
  ]) {
    const desk = await room.join(role);
    for (const path of ['/basemap', '/basemap/style', '/basemap/tiles/0/0/0/0'])
      expect([path, (await desk.request(path)).text.includes('secret-pack')]).toEqual([path, isTold]);
    expect((await desk.request('/basemap/style')).status).toBe(422);
  }
});

test('a coordinator learns that a feed has died, and only the host name of its address', async () => {
  const server = await mockServer({ '/secret-path': 'Closed for repairs' });
  onTestFinished(server.close);
  const room = await openRoom();
  const address = `${server.url}/secret-path`;
  await room.host.request('/feeds', { method: 'POST', body: JSON.stringify({ address }) });
  const fault = { code: 'alerts.unknownFormat' };
  await vi.waitFor(
    async () => expect(await room.host.get('/feeds')).toMatchObject([{ address, fault }]),
    10_000,
  );

  const { body, text } = await (await room.join('coordinator')).request('/feeds');
  expect(body).toMatchObject([{ address: '127.0.0.1', fault }]);
  expect(text).not.toContain('secret');
});
