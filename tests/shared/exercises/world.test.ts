import { expect, test } from 'vitest';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { triageBySigns } from '../../../shared/casualties/start';
import { missionKind } from '../../../shared/dispatch/mission';
import { capacityKind } from '../../../shared/distribution/capacity-report';
import { loadKind } from '../../../shared/distribution/load';
import { admissionKind } from '../../../shared/exercises/admission';
import { sightingKind } from '../../../shared/exercises/sighting';
import { conditionAt, victimsOf } from '../../../shared/exercises/victims';
import { unitKind } from '../../../shared/fleet/unit';
import { hurt, inject, smallWorld, timed, UNITS } from '../../support/exercise-world';
import { KERMANSHAH, minute } from '../../support/ledger';

const [FIRST, SECOND] = UNITS;
const reds = (count, more) => hurt(count, { red: 1 }, { triagedBy: 'crews', ...more });

function responding(injects, units = UNITS) {
  const world = smallWorld(injects);
  world.to(0);
  const incidentId = world.run('incident.open', { hazard: 'flood', ...KERMANSHAH }).id;
  for (const code of units) world.run('unit.send', { code, incidentId });
  const wearer = (tag) => world.state.where(casualtyKind, 'tag', String(tag))[0];
  const carry = (tag, unit, hospitalId = world.near) =>
    world.run('load.make', { casualtyIds: [wearer(tag).id], hospitalId, unit, reason: 'Go' }).id;
  return Object.assign(world, { incidentId, wearer, carry });
}

const radioOf = ({ desk, minuteOf }, code) =>
  desk
    .events()
    .filter(({ type, stream }) => type === 'unit.radioed' && stream.endsWith(code))
    .map(({ at, data }) => `${minuteOf(at)} ${data.code}`);

test('a unit arrives, reaches victims, carries one, and comes home', () => {
  const world = responding([reds(3)], [FIRST]);
  world.to(14.9);
  expect(world.state.get(unitKind, FIRST).status).toBe('en-route');
  world.to(25);
  expect(world.state.all(sightingKind).map(({ reachedAt }) => world.minuteOf(reachedAt))).toEqual([
    17, 19, 21,
  ]);
  const loadId = world.carry(1001, FIRST);
  world.to(120);
  expect(world.state.get(loadKind, loadId)).toMatchObject({ leavesAt: minute(28), closedAt: minute(38) });
  expect(world.wearer(1001)).toMatchObject({ status: 'at-hospital', hospitalId: world.near });
  expect(radioOf(world, FIRST)).toEqual(['15 10-97', '48 10-24', '69 10-8']);
  expect(world.state.get(unitKind, FIRST).status).toBe('ready');
});

test('a mission runs from the call to the handover', () => {
  const world = smallWorld([]);
  const callId = world.run('call.open').id;
  world.run('call.update', { callId, point: KERMANSHAH });
  world.run('call.choosePriority', { callId, priority: 'red', reason: 'Grave' });
  world.run('call.send', { callId });
  const { id } = world.run('mission.assign', { callId, code: FIRST, reason: 'Nearest' });
  world.to(120);
  const { times, ...mission } = world.state.get(missionKind, id);
  expect(mission).toMatchObject({ outcome: 'delivered', hospitalId: world.near });
  expect(
    Object.values(times)
      .map(world.minuteOf)
      .sort((a, b) => a - b),
  ).toEqual([0, 1, 15, 25, 35, 45]);
  expect(world.state.get(unitKind, FIRST).status).toBe('ready');
});

test.each(['players', 'crews'])('worsening shows when %s triage', (triagedBy) => {
  const world = responding([hurt(30, { red: 1, yellow: 1 }, { triagedBy })]);
  world.to(300);
  const victims = victimsOf(world.script.scenario, 1);
  const truth = victims.map((victim) => conditionAt(victim, 300).category);
  expect(truth).not.toEqual(victims.map(({ category }) => category));
  expect(victims.map(({ tag }) => triageBySigns(world.state.get(sightingKind, tag).signs).category)).toEqual(
    truth,
  );
  expect(victims.map(({ tag }) => world.wearer(tag)?.category)).toEqual(
    truth.map((category) => (triagedBy === 'crews' ? category : undefined)),
  );
});

test('a full hospital makes the next one wait and worsen; care stops it, and places come free', () => {
  const world = responding([reds(12)]);
  world.to(25);
  const [cared, queued] = victimsOf(world.script.scenario, 1).filter(({ course }) => course[0]);
  world.carry(cared.tag, FIRST);
  world.to(26);
  world.carry(queued.tag, SECOND);
  world.to(60);
  expect(world.state.get(capacityKind, world.near)).toMatchObject({ capacity: { red: 0 }, alert: 'red' });
  world.to(800);
  expect(world.state.all(admissionKind).map(({ careAt }) => world.minuteOf(careAt))).toEqual([38, 398]);
  expect([cared, queued].map(({ tag }) => world.wearer(tag).category)).toEqual(['red', 'black']);
  expect(world.state.get(capacityKind, world.near)).toMatchObject({ at: minute(780), capacity: { red: 1 } });
});

test('care comes later where the needed service is missing', () => {
  const world = responding([reds(2, { need: 'burn' })]);
  world.to(20);
  world.carry(1001, FIRST);
  world.carry(1002, SECOND, world.far);
  world.to(70);
  const waits = world.state
    .all(admissionKind)
    .map((each) => world.minuteOf(each.careAt) - world.minuteOf(each.arrivedAt));
  expect(waits).toEqual([60, 0]);
});

test('a lost hospital takes nobody, and its refused load stops nothing else', () => {
  const world = responding([reds(2), inject('lost', 'hospital-lost', { trigger: timed(25) })]);
  world.to(20);
  const onTheRoad = world.carry(1001, FIRST);
  world.to(24);
  const loading = world.carry(1002, SECOND);
  world.to(100);
  const load = (id) => world.state.get(loadKind, id);
  expect([load(onTheRoad).status, load(loading).status]).toEqual(['departed', 'loading']);
  expect(world.refused).toEqual(['load.diversion']);
  expect(world.state.get(capacityKind, world.far).at).toBe(minute(90));
  for (const loadId of [onTheRoad, loading]) world.run('load.divert', { loadId, hospitalId: world.far });
  world.to(200);
  expect([onTheRoad, loading].map((id) => world.minuteOf(load(id).closedAt))).toEqual([130, 138]);
});

test('a broken vehicle goes nowhere until another takes its load', () => {
  const world = responding([reds(1), inject('broken', 'unit-breakdown', { trigger: timed(25) })]);
  world.to(20);
  const loadId = world.carry(1001, FIRST);
  world.to(60);
  expect(world.wearer(1001).status).toBe('in-transit');
  world.run('load.setVehicle', { loadId, unit: SECOND });
  world.to(100);
  expect(world.state.get(loadKind, loadId).closedAt).toBe(minute(70));
});

const outage = (id, from, minutes) => inject(id, 'links-down', { trigger: timed(from), minutes });

test('nothing is heard while links are down, and then all of it, with the true times', () => {
  const world = responding([reds(6), outage('a', 10, 20), outage('b', 25, 20)], [FIRST]);
  const before = world.desk.events().length;
  world.to(44);
  const heard = world.desk.events().slice(before);
  expect(heard.filter(({ type }) => !type.startsWith('inject.'))).toEqual([]);
  world.to(45);
  expect(world.desk.events().find(({ type }) => type === 'unit.radioed')).toMatchObject({
    at: minute(15),
    enteredAt: minute(45),
  });
  expect(world.wearer(1006).taggedAt).toBe(minute(27));
  expect(world.state.get(capacityKind, world.far).at).toBe(minute(30));
});

test('any step size, and a restart at any step, gives the same history', () => {
  const historyAt = (step, isKilled) => {
    const world = responding([
      hurt(25, { red: 2, yellow: 1 }, { triagedBy: 'crews' }),
      outage('links', 18, 30),
      inject('more', 'casualties', {
        ...reds(4),
        id: 'more',
        trigger: { type: 'after-action', action: 'load-departed', minutes: 5 },
      }),
    ]);
    const runTo = (from, end) => {
      for (let now = from + step; now < end; now += step) {
        world.to(now);
        if (isKilled) world.restart();
      }
      world.to(end);
    };
    runTo(0, 17);
    world.carry(1001, FIRST);
    runTo(17, 30);
    world.carry(1002, SECOND);
    runTo(30, 240);
    // Ids differ from one world to the next.
    return world.desk
      .events()
      .map(({ type, at, enteredAt, stream, data }) =>
        JSON.stringify([type, at, enteredAt, stream, data]).replace(/0{8}-[\d-]+/g, 'id'),
      );
  };
  const slow = historyAt(0.4);
  expect(slow.filter((line) => line.includes('sighting.made'))).toHaveLength(29);
  expect(historyAt(1000)).toEqual(slow);
  expect(historyAt(7, true)).toEqual(slow);
});
