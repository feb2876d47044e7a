import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { MINUTE } from '../../../../shared/text/dates';
import { drill } from '../../../support/drill';
import { openLive } from '../support/live';
import { copyOf, notesAt, openHost, quake } from '../support/records';

const post = (host, path, body) =>
  host.request(`/exercises${path}`, { method: 'POST', body: JSON.stringify(body) });

function controlOf(host, record) {
  const base = `/records/${record}`;
  return {
    host,
    record,
    base,
    must: (command) => host.must(command, base),
    skip: (minutes, untilInject) => post(host, `/${record}/skip`, { minutes, untilInject }),
    fire: (injectId) => post(host, `/${record}/fire`, { injectId }),
    delivered: async () =>
      (await host.get(`${base}/log?type=inject.delivered`)).map(({ stream }) => stream.split('/')[1]),
    async look() {
      const [{ changes, now, rate }] = (await openLive(host, `${base}/live?view=controller`)).messages;
      const find = (name, id) => changes.find((change) => change[0] === name && change[1] === id)?.[2];
      const { phase, startsAt } = find('exercise', 'exercise');
      return { find, phase, rate, minute: Math.floor((now - Date.parse(startsAt)) / MINUTE) };
    },
  };
}

/** On a fleet of one, with the clock started but standing. */
async function begin(phase = 'paused') {
  const host = await openHost();
  await host.must({ type: 'centre.configure', tier: 'university', macroRegion: 3, university: 'kermanshah' });
  await host.must({ type: 'station.add', code: 'H-201', name: 'One', ...drill.place });
  await host.must({ type: 'unit.add', code: 'H-2013' });
  await host.must({ type: 'hospital.add', name: 'General', ...drill.place });
  const wanted = { id: randomUUID(), scenario: drill, fleet: 'own' };
  const { body } = await post(host, '', wanted);
  const control = controlOf(host, body.record);
  if (phase !== 'ready') await control.must({ type: 'exercise.setClock', phase });
  return { ...control, wanted };
}

test('nothing of an exercise reaches the live record, and what leaves it is marked', async () => {
  const { host, base, must, skip } = await begin();
  const live = () => Promise.all(['/log?limit=10000', '/units'].map(host.get));
  const before = await live();
  const window = await openLive(host);
  const incidentId = await must({ type: 'incident.open', ...quake });
  await must({ type: 'unit.send', code: 'H-2013', incidentId });
  await skip(30);
  expect(await host.get(`${base}/units`)).toMatchObject([{ incidentId }]);
  expect(await live()).toEqual(before);
  expect(window.messages.slice(1).flatMap(({ changes }) => changes)).toEqual([]);
  expect((await host.command({ type: 'exercise.setClock', phase: 'running' })).body.error.code).toBe(
    'exercise.notOne',
  );

  const warningId = await must({ type: 'warning.receive', source: 'Met', headline: 'Shaking', ...quake });
  await must({ type: 'warning.confirm', warningId });
  await must({ type: 'warning.issue', warningId });
  const [issued] = await host.get(`${base}/log?type=warning.issued`);
  expect(issued.data.xml).toContain('<status>Exercise</status>');
  const nameAt = async (path) =>
    (
      await fetch(`${host.url}/api${path}/export/units`, {
        headers: { Authorization: `Bearer ${host.token}` },
      })
    ).headers.get('content-disposition');
  expect([await nameAt(base), await nameAt('')]).toEqual([
    'attachment; filename="EXERCISE-units.json"',
    'attachment; filename="units.json"',
  ]);
});

test("a player's socket, log and export hold no script, cue or observation", async () => {
  const { host, base, must, skip } = await begin();
  const [player, controller] = [
    await openLive(host, `${base}/live`),
    await openLive(host, `${base}/live?view=controller`),
  ];
  await must({ type: 'exercise.hold', injectId: 'late' });
  await skip(2);
  await must({ type: 'exercise.judge', injectId: 'call', isAnswered: true });
  await must({ type: 'exercise.observe', text: 'SECRET remark', objective: 'alert' });
  await must({ type: 'log.add', text: 'Last of all' });
  const { position } = (await openLive(host, `${base}/live`)).messages[0];
  for (const window of [player, controller]) await window.until((message) => message.position === position);

  const hidden = [/SECRET/, /"script["/]/, /"cue["/]/, /"observation["/]/, /inject\.(held|fired|judged)/];
  for (const mark of hidden.slice(0, 4)) expect(JSON.stringify(controller.messages)).toMatch(mark);
  const read = await Promise.all(['/log?limit=10000', '/export/log'].map((path) => host.get(base + path)));
  for (const seen of [player.messages, ...read].map((each) => JSON.stringify(each))) {
    expect(seen).toContain('A bus has turned over.');
    for (const mark of hidden) expect(seen).not.toMatch(mark);
  }
  expect(await host.get(`${base}/log?stream=script/exercise`)).toEqual([]);
});

test('a skip lives through every minute, can stop at an inject, and leaves a held one', async () => {
  const { host, base, must, skip, fire, look, delivered } = await begin('ready');
  for (const { body } of [await skip(5), await fire('mast')])
    expect(body.error.code).toBe('exercise.notStarted');
  await must({ type: 'exercise.setClock', phase: 'paused' });
  expect((await skip(0)).status).toBe(400);

  await skip(600, true);
  expect(await look()).toMatchObject({ minute: 2, rate: 0 });
  await must({ type: 'exercise.hold', injectId: 'toll' });
  await skip(58);
  expect(await delivered()).toEqual(['call', 'hurt']);
  const [first, second] = await host.get(`${base}/log?type=inject.delivered`);
  expect(Date.parse(second.at) - Date.parse(first.at)).toBe(MINUTE);
  await must({ type: 'log.add', text: 'An hour in' });
  const [note] = await host.get(`${base}/log?type=note.added`);
  expect(Date.parse(note.at) - Date.parse(first.at)).toBe(58 * MINUTE);

  expect((await fire('toll')).status).toBe(200);
  expect((await fire('toll')).body.error.code).toBe('exercise.fired');
  await must({ type: 'exercise.setClock', phase: 'ended' });
  expect((await skip(5)).body.error.code).toBe('exercise.ended');
});

test('an answer given during a pause counts, though the clock never runs again', async () => {
  const { must, skip, look } = await begin();
  await skip(2);
  await must({ type: 'incident.open', ...quake });
  await must({ type: 'exercise.setClock', phase: 'ended' });
  await vi.waitFor(async () => expect((await look()).find('cue', 'call').answeredAt).not.toBeNull(), {
    timeout: 10_000,
    interval: 100,
  });
});

test('after a kill it waits at the same minute, and fires nothing twice', async () => {
  const { host, record, must, skip } = await begin();
  await skip(10);
  await must({ type: 'exercise.setClock', phase: 'running' });
  // Minutes in which no event is written.
  await skip(7);
  await vi.waitFor(async () => expect(await host.get('/exercises')).toMatchObject([{ phase: 'running' }]), {
    timeout: 10_000,
  });

  const after = controlOf(await openHost(copyOf(host.dataDir)), record);
  expect(await after.host.get('/exercises')).toMatchObject([{ record, phase: 'paused' }]);
  expect(await after.look()).toMatchObject({ minute: 17, phase: 'paused', rate: 0 });
  await after.must({ type: 'exercise.setClock', phase: 'running', speed: 120 });
  await vi.waitFor(async () => expect(await after.delivered()).toEqual(['call', 'hurt', 'toll']), {
    timeout: 10_000,
    interval: 100,
  });
});

test('removing one, even in the middle of a skip, takes its files, drafts and windows', async () => {
  const { host, record, base, wanted, skip } = await begin();
  expect((await post(host, '', wanted)).body).toEqual({ record });
  expect(await host.get('/exercises')).toHaveLength(1);
  await host.must({ type: 'log.add', text: 'Real' });
  await host.request('/desk', {
    method: 'PATCH',
    body: JSON.stringify({ [`draft/${record}/note`]: 1, 'draft/main/note': 2 }),
  });
  const window = await openLive(host, `${base}/live`);
  const comesBack = once(window.socket, 'close').then(() => host.request(`${base}/log`));
  const skipping = skip(1440);
  await window.until(({ changes }) => changes.some(([kind]) => kind === 'delivery'));

  const remove = (name) => host.request(`/exercises/${name}`, { method: 'DELETE' });
  expect((await remove(record)).status).toBe(200);
  expect((await skipping).status).toBe(200);
  expect((await comesBack).body.error.code).toBe('exercise.missing');
  expect(fs.readdirSync(join(host.dataDir, 'records'))).toEqual([]);
  expect(await host.get('/desk')).toEqual({ 'draft/main/note': 2 });
  for (const name of [record, 'main', 'sample']) expect((await remove(name)).status).toBe(404);
  expect(await notesAt(host)).toEqual(['Real']);
});
