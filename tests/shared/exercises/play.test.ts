import { expect, test } from 'vitest';
import { playWithSolver } from '../../../electron/host/exercises/play';
import { hashState } from '../../../electron/host/exercises/unattended';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { loadKind } from '../../../shared/distribution/load';
import { membersOf } from '../../../shared/distribution/members';
import { cueOf, exerciseOf } from '../../../shared/exercises/exercise';
import { outcomeOf } from '../../../shared/exercises/outcome';
import { policies } from '../../../shared/exercises/play';
import { playerActions } from '../../../shared/exercises/scenario';
import { hurt, inject, smallWorld, timed } from '../../support/exercise-world';
import { memoryConsole, START } from '../../support/ledger';

const crash = [
  inject('call', 'call', { casualties: 20 }),
  hurt(20, { red: 5, yellow: 6, green: 7, black: 2 }),
  inject('toll', 'figures', { figures: { injured: 150 }, trigger: timed(10) }),
  inject('broken', 'unit-breakdown', { trigger: timed(28) }),
  inject('links', 'links-down', { minutes: 20, trigger: timed(40) }),
];

async function play(world, policy) {
  const played = await playWithSolver({ script: world.script, stage: world.desk.events(), policy });
  return { ...played, outcome: outcomeOf(played.state, Date.parse(exerciseOf(played.state).endedAt)) };
}

test.each(policies)('%s: everyone is somewhere, once, whenever the exercise is stopped', async (policy) => {
  for (const minutes of [19, 33, 75, 480]) {
    const { state, outcome, refusals } = await play(smallWorld(crash, { minutes, seed: minutes }), policy);
    const casualties = state.all(casualtyKind);
    const inLoads = (status) =>
      state.where(loadKind, 'status', status).flatMap((load) => membersOf(state, load));
    expect(new Set(casualties.map(({ tag }) => tag)).size).toBe(casualties.length);
    expect(casualties.length + outcome.unreached + outcome.untagged).toBe(20);
    expect([inLoads('departed').length, inLoads('delivered').length]).toEqual([
      outcome.inTransit,
      outcome.gone,
    ]);
    expect(refusals).toEqual({});
    if (minutes < 480) continue;
    expect(casualties).toHaveLength(20);
    expect(
      casualties.filter(({ status, category }) => status !== 'at-hospital' && category !== 'black'),
    ).toEqual([]);
  }
});

test('nearest sends everyone to one hospital, and advised keeps within what each offers', async () => {
  const world = smallWorld(crash, { minutes: 300 });
  const [nearest, advised] = [await play(world, 'nearest'), await play(world, 'advised')];
  const used = ({ state }) => new Set(state.all(loadKind).map(({ hospitalId }) => hospitalId));
  expect(used(nearest)).toEqual(new Set([world.near]));
  expect(used(advised)).toEqual(new Set([world.near, world.far]));
  expect(nearest.outcome.queued).toBeGreaterThan(0);
  expect(advised.state.all(loadKind).flatMap(({ overrides }) => overrides)).toEqual([]);
});

test('a second play gives the same events, and they refold to the same state', async () => {
  const world = smallWorld(crash, { minutes: 120 });
  const [first, second] = [await play(world, 'advised'), await play(world, 'advised')];
  expect(second.events).toEqual(first.events);
  const reader = memoryConsole();
  reader.receive(first.events.toReversed());
  expect(hashState(reader.state)).toBe(hashState(first.state));
  expect(hashState((await play(world, 'nearest')).state)).not.toBe(hashState(first.state));
});

test('players can answer with every action, and each is seen', async () => {
  const asks = playerActions.map((action) =>
    inject(action, 'message', { trigger: timed(1), expected: { action, withinMinutes: 60 } }),
  );
  const world = smallWorld(
    [...crash, ...asks, inject('alert', 'warning'), inject('lost', 'hospital-lost', { trigger: timed(31) })],
    { minutes: 90 },
  );
  world.run('person.add', { name: 'سارا' });
  const { state } = await play(world, 'nearest');
  expect(playerActions.filter((action) => !cueOf(state, action).answeredAt)).toEqual([]);
  expect(Date.parse(cueOf(state, 'note-logged').answeredAt) - START).toBe(5 * 60_000);
});
