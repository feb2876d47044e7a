import { describe, expect, test } from 'vitest';
import { callSetupOf, centrePack } from '../../../shared/calls/call-setup';
import { setupOf } from '../../../shared/centre/centre';
import { teamOf } from '../../../shared/dispatch/teams';
import { seatsOf } from '../../../shared/distribution/seats';
import { setStage } from '../../../shared/exercises/set-stage';
import { shippedScenarios } from '../../../shared/exercises/shipped';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { personKind } from '../../../shared/fleet/person';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind } from '../../../shared/fleet/unit';
import { countyKind } from '../../../shared/geography/county';
import { distanceKm } from '../../../shared/geography/point';
import { settlementKind } from '../../../shared/geography/settlement';
import { ownStartsOf } from '../../../shared/incidents/own-thresholds';
import { DAY, toInstant } from '../../../shared/text/dates';
import { KERMANSHAH, memoryConsole, START } from '../../support/ledger';
import { square } from '../../support/outlines';
import { ownPack } from '../../support/own-pack';
import { callChains } from '../calls/busy-commands';

const [roadCrash] = shippedScenarios();
const nearby = { ...roadCrash, place: KERMANSHAH, reachKm: 60, injects: [] };
const FAR = { lat: 34.46, lon: 45.86 };
const LATER = START + 30 * DAY;

function stateOf(events) {
  const desk = memoryConsole();
  desk.receive(events);
  return desk.state;
}
const copyOf = (live) => setStage({ scenario: nearby, seed: 1, fleet: 'own' }, LATER, live.state);

function smallCentre() {
  const live = memoryConsole();
  live.run('centre.configure', { tier: 'macro-region', macroRegion: 3, name: 'West' });
  live.addUnit('H-2023');
  live.run('hospital.add', { name: 'Near', ...KERMANSHAH, beds: 80, services: ['burn'] });
  return live;
}

describe('the sample fleet', () => {
  const stageFor = (seed) => setStage({ scenario: roadCrash, seed, fleet: 'sample' }, START);
  const events = stageFor(1);
  const state = stateOf(events);

  test('is the same whatever the seed of the casualties', () => {
    const others = stageFor(2);
    const differing = events.filter(
      (event, index) => JSON.stringify(event) !== JSON.stringify(others[index]),
    );
    expect(others).toHaveLength(events.length);
    expect(differing.map(({ type }) => type)).toEqual(['script.set']);
  });

  test('is within reach, ready, and under the university that answers for the place', () => {
    expect(setupOf(state)).toMatchObject({ mode: 'exercise', centre: { university: 'qazvin' } });
    const distances = [...state.all(stationKind), ...state.all(hospitalKind)].map((site) =>
      distanceKm(site, roadCrash.place),
    );
    expect(Math.max(...distances)).toBeLessThanOrEqual(roadCrash.reachKm);
    expect(new Set(state.all(unitKind).map(({ status, reportedAt }) => `${status} ${reportedAt}`))).toEqual(
      new Set([`ready ${toInstant(START)}`]),
    );
    expect(state.where(personKind, 'university', 'qazvin').length).toBeGreaterThan(0);
  });

  test('gains county hospitals, and every hospital says that it is made up', () => {
    const hospitals = state.all(hospitalKind);
    expect(hospitals.map(({ nameEn }) => nameEn)).toContain('Avaj county hospital (generated)');
    for (const { name, nameEn } of hospitals)
      expect(`${nameEn} ${name}`).toMatch(/sample.*نمونه|generated.*ساختگی/);
  });

  test('is refused in the empty desert', () => {
    const scenario = { ...nearby, place: { lat: 31, lon: 58.8 }, reachKm: 20 };
    expect(() => setStage({ scenario, seed: 1, fleet: 'sample' }, START)).toThrow(/no unit within 20 km/);
  });
});

describe("a copy of the centre's own", () => {
  test('has what is within reach, with every unit ready unless it is out of service', () => {
    const live = smallCentre();
    live.run('unit.send', { code: 'H-2023', incidentId: live.openIncident() });
    live.run('unit.setStatus', { code: live.addUnit('H-2024'), status: 'out-of-service' });
    live.run('unit.retire', { code: live.addUnit('H-2029') });
    live.run('unit.add', { code: 'H-2001' });
    live.run('station.add', { code: 'H-203', name: 'Far', ...FAR });
    live.run('unit.add', { code: 'H-2033' });
    live.run('hospital.add', { name: 'Far', ...FAR });
    const sara = live.run('person.add', { name: 'Sara', profession: 'nurse', station: 'H-202' }).id;
    live.run('person.add', { name: 'Far', station: 'H-203' });
    live.run('settlement.save', { name: 'Near', ...KERMANSHAH });
    live.run('settlement.save', { name: 'Far', ...FAR });
    live.run('county.save', { name: 'Near', geometry: square(46.9, 34.2, 0.3) });
    live.run('county.save', { name: 'Far', geometry: square(53.2, 35.3, 0.3) });

    const state = stateOf(copyOf(live));
    const reportedAt = toInstant(LATER);
    expect(state.all(unitKind)).toMatchObject([
      { id: 'H-2001', status: 'ready', station: null },
      { id: 'H-2023', status: 'ready', incidentId: null, reportedAt },
      { id: 'H-2024', status: 'out-of-service', reportedAt },
    ]);
    expect(state.all(hospitalKind)).toMatchObject([{ name: 'Near', beds: 80, services: ['burn'] }]);
    expect(state.all(personKind)).toMatchObject([{ id: sara, name: 'Sara', profession: 'nurse' }]);
    expect(state.all(settlementKind)).toMatchObject([{ name: 'Near' }]);
    expect(state.all(countyKind)).toMatchObject([{ name: 'Near' }]);
    expect(setupOf(state)).toMatchObject({ mode: 'exercise', centre: setupOf(live.state).centre });
  });

  test("keeps the centre's thresholds, seats, teams and reviewed protocol pack", () => {
    const live = smallCentre();
    const pack = { id: 'test', version: '1' };
    const teams = [...ownPack().teams, { id: 'doctor', en: 'Doctor', fa: 'پزشک', vehicles: [] }];
    live.run('thresholds.set', { starts: { deaths: [3, 30, 300] } });
    live.run('seats.set', { seats: { bus: { red: 1, yellow: 9, green: 30 } } });
    live.run('pack.load', { file: ownPack({ teams }) });
    live.run('calls.configure', { pack, standardMinutes: 9 });
    live.run('pack.settle', { pack, doubts: [...centrePack(live.state).doubts.keys()], by: 'Karimi' });
    live.run('pack.signOff', { pack, by: 'Karimi' });
    live.run('unit.setTeam', { code: 'H-2023', team: 'doctor' });

    const state = stateOf(copyOf(live));
    expect(ownStartsOf(state)).toEqual({ deaths: [3, 30, 300] });
    expect(seatsOf(state, 'bus').green).toBe(30);
    expect(callSetupOf(state)).toEqual(callSetupOf(live.state));
    expect(centrePack(state)).toEqual(centrePack(live.state));
    expect(teamOf(state, centrePack(state), state.get(unitKind, 'H-2023'))).toBe('doctor');
  });

  test('carries no patient, call, incident, log entry or telephone number', () => {
    const live = smallCentre();
    callChains(live);
    const incidentId = live.openIncident({ name: 'SECRET incident' });
    live.run('casualty.tag', { incidentId, tag: 'SECRET-1', category: 'red' });
    live.run('call.note', { callId: live.run('call.open').id, phone: 'SECRET caller' });
    live.run('log.add', { text: 'SECRET note' });
    live.run('unit.send', { code: 'H-2023', incidentId });
    live.run('unit.edit', { code: 'H-2023', crew: 'SECRET crew', crewSize: 2 });
    live.run('hospital.add', { name: 'Second', ...KERMANSHAH, phone: 'SECRET ward' });
    live.run('person.add', { name: 'Sara', phone: 'SECRET mobile', code: 'SECRET-2' });

    const events = copyOf(live);
    const allowed = ['setup', 'exercise', 'script', 'thresholds', 'reminders', 'shift-limit', 'call-setup'];
    allowed.push('directory', 'pack', 'pack-review', 'station', 'unit', 'unit-team', 'hospital', 'person');
    const kinds = new Set(Array.from(stateOf(events).entries(), ([kind]) => kind));
    expect([...kinds].filter((kind) => !allowed.includes(kind))).toEqual([]);
    expect(JSON.stringify(events)).not.toMatch(new RegExp(`SECRET|${incidentId}`));
  });

  test('is refused without a unit in service, or without a hospital', () => {
    const live = memoryConsole();
    live.run('unit.setStatus', { code: live.addUnit('H-2023'), status: 'out-of-service' });
    expect(() => copyOf(live)).toThrow(/no unit in service within 60 km/);
    live.addUnit('H-2024');
    live.run('hospital.add', { name: 'Far', ...FAR });
    expect(() => copyOf(live)).toThrow(/no hospital within 60 km/);
  });
});
