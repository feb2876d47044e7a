import { describe, expect, test } from 'vitest';
import { journeyOf } from '../../../shared/distribution/journey';
import { agreesWithLoad } from '../../../shared/distribution/load-rules';
import { straysOf } from '../../../shared/distribution/members';
import { MINUTE, toInstant } from '../../../shared/text/dates';
import { memoryConsole } from '../../support/ledger';
import { crash, north, places } from './crash';

describe('faults reported in other consoles', () => {
  test('diverting one of two ambulances leaves the first hospital expecting none, and the second two', () => {
    const desk = crash();
    const [first, second] = [desk.hospital(5, { red: 2 }), desk.hospital(9, { red: 2 })];
    const loadId = desk.send(desk.tag('red'), first, { unit: desk.addUnit('H-2013') });
    desk.send(desk.tag('red'), second, { unit: desk.addUnit('H-2014') });
    desk.run('load.divert', { loadId, hospitalId: second });
    expect(desk.room(first)).toMatchObject({ inbound: { red: 0 }, free: { red: 2 } });
    expect(desk.room(second)).toMatchObject({ inbound: { red: 2 }, free: { red: 0 } });
  });

  test('a bus that delivers 12 takes 12 places, until the hospital reports again', () => {
    const desk = crash();
    const hospitalId = desk.hospital(5, { green: 20 });
    const loadId = desk.send(desk.tag('green', 12), hospitalId, { unit: desk.addZoneUnit('H-2001') });
    const beforeHandover = toInstant(desk.now);
    desk.run('load.handOver', { loadId });
    expect(desk.room(hospitalId)).toMatchObject({ arrived: { green: 12 }, free: { green: 8 } });
    desk.run('hospital.setDiversion', { hospitalId, isDiverting: true });
    expect(desk.room(hospitalId).free.green).toBe(8);
    desk.report(hospitalId, { green: 15 }, { at: beforeHandover });
    expect(desk.room(hospitalId).free.green).toBe(3);
    desk.report(hospitalId, { green: 10 });
    expect(desk.room(hospitalId).free.green).toBe(10);
  });

  test('a unit that is out of service, on another load or on another incident is refused', () => {
    const desk = crash();
    const order = {
      hospitalId: desk.hospital(5, { red: 5 }),
      casualtyIds: desk.tag('red'),
      reason: 'Urgent',
    };
    const [broken, loaded, away] = ['H-2013', 'H-2014', 'H-2015'].map(desk.addUnit);
    desk.run('unit.setStatus', { code: broken, status: 'out-of-service' });
    desk.make(desk.tag('red'), order.hospitalId, { unit: loaded });
    desk.run('unit.send', { code: away, incidentId: desk.openIncident() });
    expect([broken, loaded, away].map((unit) => desk.refusal('load.make', { ...order, unit }))).toEqual([
      'unit.outOfService',
      'load.unitTaken',
      'unit.onMission',
    ]);
  });
});

test('promises count across incidents, and outlast a new report', () => {
  const desk = crash();
  const hospitalId = desk.hospital(5, { red: 1 });
  desk.make(desk.tag('red', 1, { incidentId: desk.openIncident() }), hospitalId);
  desk.report(hospitalId, { red: 1 });
  expect(desk.refusal('load.make', { hospitalId, casualtyIds: desk.tag('red') })).toBe('load.capacity');
});

test('the unit follows its load, and another takes over after a breakdown', () => {
  const desk = crash();
  const [first, relief] = ['H-2013', 'H-2014'].map(desk.addUnit);
  const statuses = () => [first, relief].map((code) => desk.unit(code).status);
  const loadId = desk.make(desk.tag('red'), desk.hospital(5, { red: 1 }), {});
  expect(desk.refusal('load.depart', { loadId })).toBe('load.needsVehicle');
  desk.run('load.setVehicle', { loadId, unit: first });
  expect(statuses()).toEqual(['en-route', 'ready']);
  expect(desk.refusal('load.handOver', { loadId })).toBe('load.notGone');
  desk.run('load.depart', { loadId });
  expect(statuses()).toEqual(['transporting', 'ready']);
  desk.run('unit.setStatus', { code: first, status: 'out-of-service' });
  desk.run('load.setVehicle', { loadId, unit: relief });
  desk.run('incident.end', { incidentId: desk.incidentId });
  desk.run('load.handOver', { loadId });
  expect(statuses()).toEqual(['out-of-service', 'at-hospital']);
  expect(desk.refusal('load.handOver', { loadId })).toBe('load.closed');
});

test.each([
  ['capacity', (desk) => ({ hospitalId: desk.hospital(6, { yellow: 9 }) })],
  ['unreported', (desk) => ({ hospitalId: desk.hospital(6) })],
  ['service', (desk) => ({ casualtyIds: desk.tag('red', 1, { card: { contamination: ['chemical'] } }) })],
  ['seats', (desk) => ({ casualtyIds: desk.tag('red', 2), unit: desk.addUnit('H-2013') })],
  [
    'diversion',
    (desk, hospitalId) => void desk.run('hospital.setDiversion', { hospitalId, isDiverting: true }),
  ],
])('%s is refused without a reason, and recorded with one', (concern, arrange) => {
  const desk = crash();
  const hospitalId = desk.hospital(5, { red: 2 });
  const order = { hospitalId, casualtyIds: desk.tag('red'), ...arrange(desk, hospitalId) };
  expect(desk.refusal('load.make', { ...order, reason: ' ' })).toBe(`load.${concern}`);
  const { id } = desk.run('load.make', { ...order, reason: 'Agreed by telephone' });
  expect(desk.load(id).overrides).toMatchObject([{ concerns: [concern] }]);
  expect(desk.log().filter(({ text }) => text.includes('Agreed by telephone'))).toHaveLength(1);
});

test('a hospital that goes on diversion after the promise is queried at departure', () => {
  const desk = crash();
  const hospitalId = desk.hospital(5, { red: 1 });
  const loadId = desk.make(desk.tag('red'), hospitalId);
  desk.run('hospital.setDiversion', { hospitalId, isDiverting: true });
  expect(desk.refusal('load.depart', { loadId })).toBe('load.diversion');
  expect(desk.refusal('load.depart', { loadId, reason: 'They agreed' })).toBeUndefined();
});

test('black is never sent, and a load that has shrunk to nobody can only be cancelled', () => {
  const desk = crash();
  const hospitalId = desk.hospital(5, { red: 1 });
  expect(desk.refusal('load.make', { hospitalId, casualtyIds: desk.tag('black'), reason: 'Any' })).toBe(
    'load.dead',
  );
  const [casualtyId] = desk.tag('red');
  const unit = desk.addUnit('H-2013');
  const loadId = desk.make([casualtyId], hospitalId, { unit });
  desk.run('casualty.retriage', { casualtyId, category: 'black' });
  expect(desk.refusal('load.depart', { loadId })).toBe('load.empty');
  desk.run('load.cancel', { loadId });
  expect(desk.refusal('load.make', { hospitalId, casualtyIds: desk.tag('red'), unit })).toBeUndefined();
});

test('re-triage on the way moves the place to the new colour, and cancelling gives it back', () => {
  const desk = crash();
  const hospitalId = desk.hospital(5, { yellow: 1 });
  const [casualtyId] = desk.tag('yellow');
  const loadId = desk.send([casualtyId], hospitalId);
  desk.run('casualty.retriage', { casualtyId, category: 'red' });
  expect(desk.room(hospitalId).free).toEqual(places({ red: -1, yellow: 1 }));
  desk.run('load.cancel', { loadId });
  expect(desk.room(hospitalId).free).toEqual(places({ yellow: 1 }));
  expect(desk.casualty(casualtyId)).toMatchObject({ status: 'at-scene', loadId: null });
});

test('someone whom a cut-off console adds to a load that has left is shown, and not handed over', () => {
  const desk = crash();
  const riders = desk.tag('yellow', 2);
  const loadId = desk.make([riders[0]], desk.hospital(5, { yellow: 2 }));
  const other = memoryConsole({ origin: 'other', now: desk.now });
  other.receive(desk.events());
  other.run('load.add', { loadId, casualtyIds: [riders[1]] });
  desk.run('load.depart', { loadId });
  desk.receive(other.events());
  desk.run('load.handOver', { loadId });
  expect(straysOf(desk.state, desk.incidentId)).toMatchObject([{ id: riders[1], status: 'at-scene' }]);
  desk.run('load.takeOff', { casualtyId: riders[1] });
  expect(straysOf(desk.state, desk.incidentId)).toEqual([]);
});

test("arrival follows the operator's own minutes, and after a diversion is reckoned from the road", () => {
  const desk = crash();
  const [near, beyond] = [desk.hospital(20, { red: 1 }), desk.hospital(25, { red: 1 })];
  const loadId = desk.send(desk.tag('red'), near);
  const left = desk.now;
  const arrival = () => (journeyOf(desk.state, desk.load(loadId), desk.now).arrives - left) / MINUTE;
  desk.run('hospital.setTravelTime', { incidentId: desk.incidentId, hospitalId: near, minutes: 50 });
  expect(arrival()).toBe(50);
  expect(desk.refusal('load.handOver', { loadId, at: toInstant(left - MINUTE) })).toBe(
    'load.beforeDeparture',
  );
  desk.now = left + 49 * MINUTE;
  desk.run('load.divert', { loadId, hospitalId: beyond });
  expect(arrival()).toBe(60);
});

test('a unit that reports itself free is given no other work while it has a load', () => {
  const desk = crash();
  const [code, elsewhere] = [desk.addUnit('H-2013'), desk.openIncident()];
  const stayId = desk.run('staging.checkIn', { incidentId: desk.incidentId, resource: code }).id;
  const loadId = desk.make(desk.tag('red'), desk.hospital(5, { red: 1 }), { unit: code });
  const agrees = () => agreesWithLoad(desk.unit(code), desk.load(loadId));
  expect(desk.refusal('staging.release', { stayId })).toBe('load.unitTaken');
  desk.run('load.depart', { loadId });
  expect(agrees()).toBe(true);
  desk.run('radio.log', { line: `${code} 10-8` });
  expect(agrees()).toBe(false);
  expect([
    desk.refusal('unit.send', { code, incidentId: elsewhere }),
    desk.refusal('staging.checkIn', { incidentId: elsewhere, resource: code }),
    desk.refusal('unit.moveUp', { code, ...north(20) }),
    desk.refusal('unit.retire', { code }),
  ]).toEqual(Array(4).fill('load.unitTaken'));
  desk.run('load.handOver', { loadId });
  expect(desk.refusal('unit.send', { code, incidentId: elsewhere })).toBeUndefined();
});
