import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { toInstant } from '../../../../shared/text/dates';
import { KERMANSHAH } from '../../../support/ledger';
import { openHost } from '../support/records';

const timed = (minute) => ({ type: 'timed', minute });
const scenario = {
  ...{
    format: 1,
    id: 'small',
    title: { en: 'Small' },
    hazard: 'road-crash',
    place: KERMANSHAH,
    reachKm: 30,
    minutes: 90,
  },
  injects: [
    {
      id: 'hurt',
      kind: 'casualties',
      trigger: timed(0),
      text: { en: 'A crash' },
      count: 3,
      mix: { red: 1, yellow: 0, green: 0, black: 0 },
    },
    { id: 'secret', kind: 'message', trigger: timed(80), text: { en: 'Still to come' } },
  ],
};

test('players get the report only at the end, beside the advice played for as long', async () => {
  const host = await openHost();
  const post = (path, body) => host.request(path, { method: 'POST', body: JSON.stringify(body) });
  const { record } = (await post('/exercises', { id: randomUUID(), scenario })).body;
  const base = `/records/${record}`;
  await host.must({ type: 'exercise.setClock', phase: 'paused' }, base);
  await post(`/exercises/${record}/fire`, { injectId: 'hurt' });
  await post(`/exercises/${record}/skip`, { minutes: 60 });
  await host.must({ type: 'exercise.observe', text: 'Nobody moved', verdict: 'weakness' }, base);

  for (const route of ['/after-action', '/after-action/advised'])
    expect((await host.get(base + route)).error.code).toBe('review.notEnded');
  expect((await host.get(`${base}/after-action?view=controller`)).scores.minutes).toBe(60);
  const timeline = await host.get(`${base}/replay`);
  const frame = await host.get(`${base}/replay/state?at=${toInstant(timeline.to)}`);
  expect(JSON.stringify([timeline, frame])).toContain('A crash');
  expect(JSON.stringify([timeline, frame])).not.toMatch(/Still to come|Nobody moved/);

  await host.must({ type: 'exercise.setClock', phase: 'ended' }, base);
  expect(await host.get(`${base}/after-action`)).toMatchObject({
    scores: {
      reds: { total: 3, neverDelivered: 3, median: null },
      milestones: { opened: { minutes: null } },
    },
    observations: [{ text: 'Nobody moved' }],
  });
  const advised = await host.get(`${base}/after-action/advised`);
  expect(advised).toMatchObject({ minutes: 60, reds: { total: 3, neverDelivered: 0 }, triage: { right: 3 } });
  expect(await host.get(`${base}/after-action/advised`)).toEqual(advised);
}, 30_000);
