import { randomUUID } from 'node:crypto';
import { Agent } from 'node:https';
import { expect, test } from 'vitest';
import { Pace } from '../../../../electron/host/access/pace';
import { Refusal } from '../../../../shared/record/refusal';
import { deskAt, send } from '../../../support/desks';
import { KERMANSHAH } from '../../../support/ledger';
import { spyOn } from '../support/records';
import { openRoom } from './room';

test('a flood is slowed, then refused, and costs no other account anything', () => {
  const pace = new Pace();
  const waits = Array.from({ length: 2000 }, () => pace.turnOf('flood', 0));
  expect([waits[999], waits[1000], waits[1999]]).toEqual([0, 10, 10_000]);
  expect(() => pace.turnOf('flood', 0)).toThrow(expect.objectContaining({ code: 'access.tooFast' }));
  expect([pace.turnOf('other', 0), pace.turnOf('flood', 10_010)]).toEqual([0, 0]);
});

// A second loopback address stands for another machine, and macOS has only one.
test.skipIf(process.platform === 'darwin')('only another desk’s everyday commands are paced', async () => {
  const { host, status, join } = await openRoom();
  const afar = new Agent({ ca: status.certificate.pem, localAddress: '127.0.0.2' });
  const [near, chief] = [await join('coordinator'), await join('commander')];
  const [far, farChief] = [near, chief].map(({ token }) => deskAt(status, token, afar));
  const scenario = { format: 1, id: 'a', title: { en: 'A' }, hazard: 'flood', place: KERMANSHAH };
  const exercise = { id: randomUUID(), scenario: { ...scenario, minutes: 60, injects: [] } };
  const { record } = (await send(host, 'POST', '/exercises', exercise)).body;
  expect(record).toBe(`exercise-${exercise.id}`);
  spyOn(Pace.prototype, 'turnOf').mockImplementation(() => {
    throw new Refusal('access.tooFast', { limit: 100 });
  });

  const note = { type: 'log.add', text: 'Again' };
  const paced = [await far.command(note), await far.command(note, '/records/main')];
  expect(paced.map(({ status }) => status)).toEqual([429, 429]);
  const free = [
    ...(await Promise.all([host, near, farChief].map((desk) => desk.command(note)))),
    await far.command(note, `/records/${record}`),
    await far.request('/import/personnel', { method: 'POST', body: 'name\nSara' }),
  ];
  expect(free.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
});
