import { expect, test } from 'vitest';
import { capacityKind, isDiverting } from '../../../shared/distribution/capacity-report';
import { ActionLog } from '../../../shared/exercises/actions';
import { cueOf, deliveryKind } from '../../../shared/exercises/exercise';
import { unitKind } from '../../../shared/fleet/unit';
import { warningsOf } from '../../../shared/warnings/warning';
import { hurt, inject, north, smallWorld, timed } from '../../support/exercise-world';
import { KERMANSHAH, minute, START } from '../../support/ledger';

const message = (id, trigger, more) => inject(id, 'message', { trigger, ...more });
const open = (world) => world.run('incident.open', { hazard: 'flood', ...KERMANSHAH }).id;
const declare = (world, incidentId, level) =>
  world.run('incident.declare', { incidentId, level, reason: 'So' });

test('each kind of trigger fires at its own minute, in one long step', () => {
  const world = smallWorld([
    message('timed', timed(7)),
    message('follows', { type: 'after-inject', inject: 'timed', minutes: 3 }),
    message('arrived', { type: 'after-action', action: 'unit-on-scene', minutes: 2 }),
    message('no-sitrep', { type: 'unless-action', action: 'sitrep-issued', minute: 20 }),
    message('no-incident', { type: 'unless-action', action: 'incident-opened', minute: 20 }),
    message('high', { type: 'after-action', action: 'level-declared', level: 'E2', minutes: 1 }),
    message('manual', { type: 'manual' }),
  ]);
  const incidentId = open(world);
  world.run('unit.send', { code: 'H-2013', incidentId });
  declare(world, incidentId, 'E1');
  world.to(60);
  const fired = () => world.script.scenario.injects.map(({ id }) => world.firedAt(id));
  expect(fired()).toEqual([7, 10, 17, 20, null, null, null]);
  declare(world, incidentId, 'E3');
  world.fire('manual');
  world.to(90);
  expect(fired().slice(-3)).toEqual([null, 61, 60]);
});

test('a held inject waits, and goes when it is released', () => {
  const world = smallWorld([message('news', timed(5))]);
  world.run('exercise.hold', { injectId: 'news' });
  world.to(30);
  expect(world.firedAt('news')).toBeNull();
  world.run('exercise.hold', { injectId: 'news', isHeld: false });
  world.to(45);
  expect(world.firedAt('news')).toBe(30);
});

test('an answer is the first after the inject, by when it was entered, unless it is struck out', () => {
  const expected = { action: 'note-logged', withinMinutes: 5 };
  const world = smallWorld([message('news', timed(10), { expected })]);
  const answeredAt = (now) => (world.to(now), world.minuteOf(cueOf(world.state, 'news').answeredAt));
  world.run('log.add', { text: 'Too early' });
  expect(answeredAt(20)).toBeNull();
  const { entry } = world.run('log.add', { text: 'Back-dated', at: minute(11) });
  expect(answeredAt(21)).toBe(20);
  world.run('log.correct', { entry, reason: 'Slip' });
  world.restart();
  expect(answeredAt(22)).toBeNull();
  world.run('log.add', { text: 'Again' });
  expect(answeredAt(23)).toBe(22);
});

test("what the world does is not the players' doing, but for arriving", () => {
  const world = smallWorld([hurt(3, { red: 1 }, { triagedBy: 'crews' })]);
  world.run('unit.send', { code: 'H-2013', incidentId: open(world) });
  world.to(30);
  const actions = new ActionLog();
  actions.take(world.desk.events());
  expect(world.desk.events().filter(({ type }) => type === 'casualty.tagged')).toHaveLength(3);
  expect(actions.firstSince({ action: 'casualty-tagged' })).toBeUndefined();
  expect(actions.firstSince({ action: 'unit-sent' })).toBe(START);
  expect(actions.firstSince({ action: 'unit-sent' }, START + 1)).toBeUndefined();
  expect(actions.firstSince({ action: 'unit-on-scene' })).toBe(Date.parse(minute(15)));
});

test('each kind of inject has its effect', () => {
  const world = smallWorld([
    inject('call', 'call', { point: north(1) }),
    inject('toll', 'figures', { figures: { injured: 40 } }),
    inject('alert', 'warning', { radiusKm: 20, magnitude: 6 }),
    inject('lost', 'hospital-lost', { nearest: 2, trigger: timed(5) }),
    inject('none-so-far', 'hospital-lost', { nearest: 9 }),
    inject('broken', 'unit-breakdown', { trigger: timed(5) }),
    inject('links', 'links-down', { minutes: 10, trigger: timed(6) }),
  ]);
  const { state, far, near } = world;
  world.run('unit.send', { code: 'H-2024', incidentId: open(world) });
  world.to(100);
  const told = (id) => state.get(deliveryKind, id);
  expect(told('call').point).toEqual(north(1));
  expect(told('toll').figures).toEqual({ injured: 40 });
  expect(told('links').until).toBe(minute(16));
  expect(warningsOf(state)).toMatchObject([{ status: 'Exercise', isConfirmed: null, magnitude: 6 }]);
  expect([told('lost').subject, isDiverting(state, far), isDiverting(state, near)]).toEqual([
    far,
    true,
    false,
  ]);
  expect(state.get(capacityKind, far)).toMatchObject({ at: minute(5), capacity: { red: 0, green: 0 } });
  expect(state.get(unitKind, told('broken').subject)).toMatchObject({
    id: 'H-2024',
    status: 'out-of-service',
  });
  expect(world.refused).toEqual([]);
});
