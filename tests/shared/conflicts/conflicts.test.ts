import { expect, test } from 'vitest';
import { casualtiesOf, casualtyKind } from '../../../shared/casualties/casualty';
import { holderOf } from '../../../shared/command/assignment';
import { conflictsOf, ownConflicts } from '../../../shared/conflicts/conflicts';
import { loadKind } from '../../../shared/distribution/load';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { unitRecords } from '../../../shared/fleet/listing';
import { unitKind } from '../../../shared/fleet/unit';
import { standingLevel } from '../../../shared/incidents/alert';
import { incidentKind } from '../../../shared/incidents/incident';
import { sitrepsOf } from '../../../shared/reports/sitrep';
import { createWords, english } from '../../../shared/text/words';
import { isOwnIncident } from '../../../shared/tiers/relations';
import { callRoom } from '../../support/calls';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';
import { centre, exchange, linked } from '../tiers/country';

const code = 'H-2013';
const persian = createWords('fa');

/** Two centres that share an incident and a unit, and a third that takes no part. */
function beforeTheSplit() {
  const { desks, sync } = linked('sarpol', 'kermanshah', 'ilam');
  const [a, b, bystander] = desks.map((desk) => callRoom('ir', desk));
  const incidentId = a.openIncident();
  a.addUnit(code);
  sync();
  const kinds = () => conflictsOf(a.state).map(({ kind }) => kind);
  /** Rejoins, and gives the one conflict, which every console must word alike. */
  function only(kind) {
    sync();
    expect(kinds()).toEqual([kind]);
    const wordings = desks.map(({ state }) => {
      const [{ title, sides, remedies }] = conflictsOf(state);
      const texts = [title, ...sides.map(({ did }) => did), ...remedies().map(({ label }) => label)];
      return [english, persian].flatMap((words) => texts.map((text) => text(words))).join('\n');
    });
    expect(new Set(wordings).size).toBe(1);
    expect(wordings[0]).not.toMatch(/{{|undefined|null|\[object|0000-4000/);
    return conflictsOf(b.state)[0];
  }
  function settle(conflict, label) {
    const remedy = conflict.remedies().find((each) => each.label(english).includes(label)).id;
    b.run('conflict.settle', { conflictId: conflict.id, remedy });
    sync();
    expect(desks.flatMap(({ state }) => conflictsOf(state))).toEqual([]);
  }
  const tag = (desk, fields) => desk.run('casualty.tag', { incidentId, category: 'red', ...fields }).id;
  function hospital(name, red) {
    const hospitalId = a.run('hospital.add', { name, ...KERMANSHAH }).id;
    a.run('hospital.report', { hospitalId, capacity: { red, yellow: 0, green: 0 } });
    return hospitalId;
  }
  const load = (desk, hospitalId, casualtyId, fields) =>
    desk.run('load.make', { hospitalId, casualtyIds: [casualtyId], ...fields }).id;
  return { a, b, bystander, sync, incidentId, kinds, only, settle, tag, hospital, load };
}

test('one unit on two missions: the call that loses it waits again', () => {
  const { a, b, only, settle } = beforeTheSplit();
  const [kept, lost] = [a.sent('red'), b.sent('red')];
  a.run('mission.assign', { callId: kept, code, actor: 'Sara' });
  b.assign(lost, code);
  const conflict = only('unit');
  expect(conflict.sides.map(({ by }) => `${by.console} ${by.actor}`).sort()).toEqual([
    'kermanshah @script',
    'sarpol Sara',
  ]);
  const mine = conflict.sides.find(({ by }) => by.console === 'sarpol').id;
  settle({ ...conflict, remedies: () => conflict.remedies().filter(({ id }) => id === mine) }, 'Keep');
  expect([a.standing(kept), b.standing(lost)]).toEqual(['dispatched', 'waiting']);
});

test('one unit sent to two incidents stays in dispute through its routine reports', () => {
  const { a, b, incidentId, only, settle } = beforeTheSplit();
  const fire = b.openIncident({ hazard: 'fire' });
  a.run('unit.send', { code, incidentId });
  b.run('unit.send', { code, incidentId: fire });
  only('unit');
  a.run('unit.setStatus', { code, status: 'on-scene' });
  settle(only('unit'), 'Earthquake');
  expect(b.state.get(unitKind, code).incidentId).toBe(incidentId);
  expect(unitRecords(b.state)[0]).not.toHaveProperty('writes');
});

test('one unit on a load and a mission: the load that loses it needs a vehicle', () => {
  const { a, b, only, settle, tag, hospital, load } = beforeTheSplit();
  const loadId = load(a, hospital('Near', 5), tag(a), { unit: code });
  b.assign(b.sent('red'), code);
  const conflict = only('unit');
  expect(conflict.sides).toHaveLength(2);
  settle(conflict, 'call 1');
  expect(a.state.get(loadKind, loadId).unit).toBeNull();
});

test.each([
  ['Two people', ['101', '101/2']],
  ['One person', ['101']],
])('one tag on two people: %s', (label, tags) => {
  const { a, b, incidentId, only, settle, tag } = beforeTheSplit();
  for (const desk of [a, b]) tag(desk, { tag: '101' });
  settle(only('tag'), label);
  expect(
    casualtiesOf(a.state, incidentId)
      .map((each) => each.tag)
      .sort(),
  ).toEqual(tags);
});

test('one casualty in two loads', () => {
  const { a, b, sync, only, settle, tag, hospital, load } = beforeTheSplit();
  const [near, far, casualtyId] = [hospital('Near', 5), hospital('Far', 5), tag(a)];
  sync();
  const loadId = load(a, near, casualtyId, { vehicleName: 'Van' });
  a.run('load.depart', { loadId });
  b.now += 600_000;
  load(b, far, casualtyId);
  settle(only('load'), 'Near');
  expect(b.state.get(casualtyKind, casualtyId)).toMatchObject({
    status: 'in-transit',
    loadId,
    hospitalId: near,
  });
});

test('a hospital promised beyond its places', () => {
  const { a, b, sync, only, settle, tag, hospital, load } = beforeTheSplit();
  const [near, far, first, second] = [hospital('Near', 1), hospital('Far', 5), tag(a), tag(a)];
  sync();
  load(a, near, first);
  load(b, near, second);
  settle(only('hospital'), 'divert to Far');
  expect(
    a.state
      .all(loadKind)
      .map(({ hospitalId }) => hospitalId)
      .sort(),
  ).toEqual([near, far]);
});

test('different levels, but not one declared in sight of the other, nor the same one twice', () => {
  const { a, b, sync, incidentId, kinds, only, settle } = beforeTheSplit();
  const declare = (desk, level) => desk.run('incident.declare', { incidentId, level, reason: 'Judged' });
  for (const desk of [a, b]) declare(desk, 'E1');
  sync();
  declare(b, 'E2');
  sync();
  expect(kinds()).toEqual([]);
  declare(a, 'E1');
  b.now += 600_000;
  declare(b, 'E3');
  settle(only('level'), 'E1');
  expect(standingLevel(a.state.get(incidentKind, incidentId))).toBe('E1');
});

test('one post filled twice', () => {
  const { a, b, incidentId, only, settle } = beforeTheSplit();
  a.run('ics.fill', { incidentId, position: 'commander', name: 'Sara' });
  b.now += 600_000;
  b.run('ics.fill', { incidentId, position: 'commander', name: 'Ali' });
  settle(only('post'), 'Sara');
  expect(holderOf(b.state, incidentId, 'commander').name).toBe('Sara');
});

test('two SitReps with one number', () => {
  const { a, b, incidentId, only, settle } = beforeTheSplit();
  for (const [desk, author] of [
    [a, 'Sara'],
    [b, 'Ali'],
  ])
    desk.run('sitrep.issue', { incidentId, language: 'en', author, items: {} });
  settle(only('sitrep'), 'Ali');
  expect(sitrepsOf(a.state, incidentId).map(({ number, author }) => `${number} ${author}`)).toEqual([
    '1 Sara',
    '2 Ali',
  ]);
});

test('one incident opened twice: its units move, and both centres own what is kept', () => {
  const { a, b, incidentId, only, settle, tag } = beforeTheSplit();
  b.openIncident({ lat: KERMANSHAH.lat + 2 });
  const twin = b.openIncident({ lat: KERMANSHAH.lat + 0.1 });
  b.run('unit.send', { code, incidentId: twin });
  tag(a);
  const conflict = only('incident');
  expect(b.refusal('conflict.settle', { conflictId: conflict.id, remedy: twin })).toBe('conflict.hasWork');
  settle(conflict, 'Sarpol');
  expect(a.state.get(unitKind, code).incidentId).toBe(incidentId);
  expect([a, b].map(({ state }) => isOwnIncident(state, incidentId))).toEqual([true, true]);
});

test('one field edited differently, while edits of different fields both stand', () => {
  const { a, b, sync, only, settle, hospital } = beforeTheSplit();
  const hospitalId = hospital('Near', 1);
  sync();
  a.run('hospital.edit', { hospitalId, beds: 120, phone: '1' });
  b.now += 600_000;
  b.run('hospital.edit', { hospitalId, beds: 90, nameEn: 'Near' });
  settle(only('field'), '120');
  expect(b.state.get(hospitalKind, hospitalId)).toMatchObject({ beds: 120, phone: '1', nameEn: 'Near' });
});

test('both may stand, with a reason, until a third side appears; a bystander is neither told nor heard', () => {
  const { a, b, bystander, sync, kinds, only, tag } = beforeTheSplit();
  for (const desk of [a, b]) tag(desk, { tag: '101' });
  const cutOff = Object.assign(memoryConsole({ origin: 'late.1' }), { id: 'late' });
  cutOff.receive(bystander.events().filter(({ stream }) => !stream.startsWith('setup/')));
  tag(cutOff, { tag: '101' });
  const { id: conflictId, sides } = only('tag');
  const ruling = { conflictId, reason: 'Twins' };
  expect(ownConflicts(bystander.state)).toEqual([]);
  expect(bystander.refusal('conflict.settle', ruling)).toBe('conflict.notYours');
  expect(a.refusal('conflict.settle', { conflictId })).toBe('conflict.needsReason');
  expect(a.refusal('conflict.settle', { ...ruling, sides: [sides[0].id] })).toBe('conflict.changed');
  b.run('conflict.settle', ruling);
  sync();
  expect(a.refusal('conflict.settle', ruling)).toBe('conflict.gone');
  exchange(a, cutOff);
  expect(kinds()).toEqual(['tag']);
});

test('a console that has only sent a bundle still notices a split, whatever the order of arrival', () => {
  const [sender, receiver] = [centre('sarpol'), centre('kermanshah')];
  const incidentId = sender.openIncident();
  sender.run('centre.announce');
  receiver.receive(sender.events().slice(1));
  sender.run('incident.edit', { incidentId, name: 'North', hazard: 'earthquake', ...KERMANSHAH });
  receiver.run('incident.edit', { incidentId, name: 'South', hazard: 'earthquake', ...KERMANSHAH });
  exchange(sender, receiver);
  expect(conflictsOf(sender.state).map(({ kind }) => kind)).toEqual(['field']);
  const reader = memoryConsole();
  for (const event of sender.events().reverse()) reader.receive([event]);
  expect(reader.state.get(incidentKind, incidentId)).toEqual(receiver.state.get(incidentKind, incidentId));
});
