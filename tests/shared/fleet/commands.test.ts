import { beforeEach, expect, test } from 'vitest';
import { unitRecords } from '../../../shared/fleet/listing';
import { stationKind } from '../../../shared/fleet/station';
import { tallyOf } from '../../../shared/fleet/tally';
import { unitKind } from '../../../shared/fleet/unit';
import { KERMANSHAH, memoryConsole, minute } from '../../support/ledger';

const code = 'H-2013';
const station = { code: 'H-201', name: 'پایگاه', ...KERMANSHAH };
let desk, incidentId;
const unit = () => desk.state.get(unitKind, code);
const setStatus = (status, at) => desk.run('unit.setStatus', { code, status, at });

beforeEach(() => {
  desk = memoryConsole();
  desk.addUnit(code);
  incidentId = desk.openIncident();
});

test('an out-of-service unit cannot be sent, by either command', () => {
  setStatus('out-of-service');
  expect(desk.refusal('unit.send', { code, incidentId })).toBe('unit.outOfService');
  expect(desk.refusal('unit.setStatus', { code, status: 'en-route' })).toBe('unit.outOfService');
});

test('a unit has one mission at a time, and is free again once returning', () => {
  const second = desk.openIncident();
  desk.run('unit.send', { code: 'h ۲۰۱۳', incidentId });
  for (const status of ['en-route', 'on-scene', 'transporting', 'at-hospital']) {
    setStatus(status);
    expect(unit().incidentId).toBe(incidentId);
    expect(desk.refusal('unit.send', { code, incidentId: second })).toBe('unit.onMission');
    expect(desk.refusal('unit.retire', { code })).toBe('unit.onMission');
  }
  setStatus('returning');
  desk.run('unit.send', { code, incidentId: second });
  expect(unit()).toMatchObject({ status: 'en-route', incidentId: second });
});

test('no unit is sent to an ended incident', () => {
  desk.run('incident.end', { incidentId });
  expect(desk.refusal('unit.send', { code, incidentId })).toBe('incident.ended');
});

test('a back-dated status does not replace a later report, even one that changed nothing', () => {
  setStatus('ready');
  setStatus('out-of-service', minute(3));
  expect(unit()).toMatchObject({ status: 'ready', statusSince: minute(2) });
  setStatus('on-break', minute(5));
  expect(unit()).toMatchObject({ status: 'on-break', statusSince: minute(5) });
});

test('retired things leave the lists and counts, and their codes can be used again', () => {
  const tally = () => tallyOf(desk.state, { kind: 'macro-region', number: 3 });
  expect(tally()).toEqual({ stations: 1, ready: 1, busy: 0, out: 0 });
  desk.run('unit.retire', { code });
  desk.run('station.retire', { code: 'H-201' });
  expect([tally(), unitRecords(desk.state)]).toEqual([{ stations: 0, ready: 0, busy: 0, out: 0 }, []]);
  expect(desk.refusal('unit.send', { code, incidentId })).toBe('unit.missing');
  desk.addUnit(code);
  expect(unitRecords(desk.state)).toMatchObject([{ code, status: 'ready', macroRegion: 3, zone: 2 }]);
});

test('of two cut-off edits, different fields both stand, and a position stands whole', () => {
  const other = memoryConsole({ origin: 'other', now: Date.parse(minute(60)) });
  other.receive(desk.events());
  desk.run('station.edit', { ...station, name: 'آزادی', lat: 35 });
  other.run('station.edit', { ...station, lon: 48 });
  desk.receive(other.events());
  expect(desk.state.get(stationKind, 'H-201')).toMatchObject({ name: 'آزادی', lat: station.lat, lon: 48 });
});

test.each([
  ['station.add', { ...station, code: 'h۲۰۱' }, 'station.exists'],
  ['station.add', { ...station, code }, 'code.notStation'],
  ['station.add', { ...station, code: 'H-101' }, 'code.zoneCommand'],
  ['station.add', { ...station, code: 'H-202', lat: 47, lon: 34 }, 'position.swapped'],
  ['station.add', { ...station, code: 'H-202', lat: 0, lon: 0 }, 'position.outside'],
  ['station.add', { ...station, code: 'H-202', name: ' ' }, 'field.missing'],
  ['station.edit', station, 'command.noChange'],
  ['station.edit', { ...station, code: 'H-202' }, 'station.missing'],
  ['station.retire', { code: 'H-201' }, 'station.hasUnits'],
  ['unit.add', { code }, 'unit.exists'],
  ['unit.add', { code: 'H-201' }, 'code.notUnit'],
  ['unit.add', { code: 'H-2023' }, 'station.missing'],
  ['unit.add', { code: 'H-2023', station: 'H-201' }, 'unit.otherStation'],
  ['unit.setStatus', { code, status: 'asleep' }, 'field.notOneOf'],
  ['unit.send', { code, incidentId: 'none' }, 'incident.missing'],
  ['hospital.add', { name: 'Taleghani', lat: 0, lon: 0 }, 'position.outside'],
  ['person.add', { name: 'Sara', university: 'oxford' }, 'person.university'],
])('%s %j is refused: %s', (type, fields, refusal) => expect(desk.refusal(type, fields)).toBe(refusal));
