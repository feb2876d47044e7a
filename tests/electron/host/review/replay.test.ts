import { expect, test } from 'vitest';
import { stateAsOf } from '../../../../electron/host/review/replay';
import { CORRECTION } from '../../../../shared/record/corrections';
import { Entities } from '../../../../shared/record/entities';
import { controllersKinds } from '../../../../shared/registry';
import { seededRandom } from '../../../../shared/sample/random';
import { MINUTE, toInstant } from '../../../../shared/text/dates';
import { busyDay } from '../../../shared/record/busy-day';
import { memoryConsole } from '../../../support/ledger';
import { openHost, openStore, quake } from '../support/records';

const byStream = (changes) =>
  Object.fromEntries(
    [...changes].flatMap(([kind, id, entity]) =>
      entity && kind !== 'peer' && !controllersKinds.includes(kind) ? [[`${kind}/${id}`, entity]] : [],
    ),
  );

/** A console that was given only what had happened by then, with the corrections and the centre's setup. */
function foldUpTo(events, at) {
  const desk = memoryConsole();
  desk.receive(
    events.filter(
      (event) => event.at <= at || event.type === CORRECTION || event.stream.startsWith('setup/'),
    ),
  );
  return byStream(desk.state.entries());
}

test.each([1, 2])(
  'the state as of a time is the fold of the events up to it, by any route (seed %i)',
  async (seed) => {
    const random = seededRandom(seed);
    const desks = busyDay(random, 120);
    const store = await openStore();
    const window = new Entities();
    let held;
    const sizes = new Set();
    // Events go on arriving, out of order, while the slider moves both ways.
    for (const desk of desks) {
      store.receive(desk.events());
      const events = store.events.newest({ limit: 1e6 });
      for (let move = 0; move < 4; move += 1) {
        const at = toInstant(Date.parse(random.pick(events).at) - random.whole(0, 1));
        const expected = foldUpTo(events, at);
        expect(byStream((await stateAsOf(store, at)).changes)).toEqual(expected);
        const { changes, seen } = await stateAsOf(store, at, held);
        for (const change of changes) window.put(change);
        expect(byStream(window.entries())).toEqual(expected);
        held = { at, seen };
        sizes.add(Object.keys(expected).length);
      }
    }
    expect(sizes.size).toBeGreaterThan(5);
  },
);

test('a replay puts back-dated entries in their place, reads them as corrected, and sends only what differs', async () => {
  const host = await openHost();
  const start = Date.now() - 60 * MINUTE;
  const at = (minutes) => toInstant(start + minutes * MINUTE);
  const incidentId = await host.must({ type: 'incident.open', ...quake, startedAt: at(0), at: at(5) });
  await host.must({ type: 'log.add', incidentId, text: 'Later', at: at(30) });
  const { body } = await host.command({
    type: 'incident.reportFigures',
    incidentId,
    figures: { injured: 5000 },
    at: at(10),
  });
  await host.must({
    type: 'log.correct',
    entry: body.events[0].id,
    reason: 'Misheard',
    replacement: { injured: 500 },
  });
  await host.must({ type: 'incident.end', incidentId, at: at(40) });

  expect(await host.get(`/replay?incident=${incidentId}`)).toMatchObject({
    from: start,
    to: start + 40 * MINUTE,
    moments: [5, 10, 30, 40].map((minutes) => start + minutes * MINUTE),
    marks: [{ time: start + 5 * MINUTE }, { time: start + 40 * MINUTE }],
  });
  expect(await host.get(`/replay/state?at=${at(4)}`)).toMatchObject({ entry: null });
  const frame = await host.get(`/replay/state?at=${at(10)}`);
  expect(byStream(frame.changes)[`incident/${incidentId}`]).toMatchObject({
    figures: { injured: 500 },
    endedAt: null,
  });
  expect(frame.entry.correction.data).toEqual({ injured: 500 });
  const next = await host.get(`/replay/state?at=${at(31)}&from=${frame.at}&seen=${frame.seen}`);
  expect(next.changes.map(([kind]) => kind)).toEqual(['note']);
  expect((await host.get(`/log?until=${at(10)}`)).map(({ type }) => type)).toEqual([
    'incident.opened',
    'incident.figuresReported',
  ]);

  for (const [path, status] of [
    ['/replay/state?at=yesterday', 400],
    [`/replay/state?at=${at(1)}&from=${at(0)}`, 400],
    ['/replay?incident=nothing', 422],
    ['/replay', 422],
    ['/after-action', 422],
    ['/after-action/advised', 422],
  ])
    expect((await host.request(path)).status, path).toBe(status);
});
