import { expect, test } from 'vitest';
import { unitKind } from '../../../shared/fleet/unit';
import { stagedUnits, staysAt } from '../../../shared/scene/staging';
import { KERMANSHAH, memoryConsole, minute } from '../../support/ledger';

function begin() {
  const desk = memoryConsole();
  const [code, incidentId] = [desk.addUnit('H-2013'), desk.openIncident()];
  const arrive = (resource, fields) => desk.refusal('staging.checkIn', { incidentId, resource, ...fields });
  return {
    desk,
    code,
    incidentId,
    arrive,
    staged: () => stagedUnits(desk.state, incidentId).map(({ id }) => id),
  };
}

test("a unit's status follows it through staging", () => {
  const { desk, code, incidentId, staged } = begin();
  const stayId = desk.run('staging.checkIn', { incidentId, resource: 'h ۲۰۱۳' }).id;
  expect(desk.state.get(unitKind, code)).toMatchObject({ status: 'on-scene', incidentId });
  desk.run('staging.sendForward', { stayId, task: 'Red area' });
  expect(staged()).toEqual([code]);
  desk.run('staging.release', { stayId });
  expect(desk.state.get(unitKind, code)).toMatchObject({ status: 'returning', incidentId: null });
  expect(staged()).toEqual([]);
  expect(desk.refusal('staging.recall', { stayId })).toBe('staging.missing');
});

test('nothing is staged twice, out of service, or under a mistyped code', () => {
  const { desk, code, incidentId, arrive } = begin();
  const sceneId = desk.run('scene.add', { incidentId, name: 'Bridge', ...KERMANSHAH }).id;
  expect([arrive(code), arrive('تیم یک')]).toEqual([undefined, undefined]);
  expect([arrive(code, { sceneId }), arrive('تيم يك')]).toEqual(['staging.twice', 'staging.twice']);
  expect(arrive(code, { incidentId: desk.openIncident() })).toBe('unit.onMission');
  expect([arrive('H-2014'), arrive('H-20133')]).toEqual(['unit.missing', 'code.length']);
  desk.run('unit.setStatus', { code, status: 'out-of-service' });
  expect(arrive(code)).toBe('unit.outOfService');
});

test('a unit that drives off is no longer staged, and checks in afresh on its return', () => {
  const { desk, code, incidentId, arrive, staged } = begin();
  arrive(code);
  desk.run('unit.setStatus', { code, status: 'transporting' });
  expect([staged(), arrive(code)]).toEqual([[], 'unit.onMission']);
  desk.run('unit.setStatus', { code, status: 'on-scene' });
  expect([staged(), arrive(code, { at: minute(4) })]).toEqual([[], 'staging.laterReport']);
  arrive(code);
  expect(staysAt(desk.state, incidentId)).toHaveLength(1);
});
