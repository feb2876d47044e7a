import { expect, test } from 'vitest';
import { incidentKind } from '../../../shared/incidents/incident';
import { grade } from '../../../shared/incidents/own-thresholds';
import { memoryConsole } from '../../support/ledger';

test("a province's own bands begin at its figures, with the national level beside", () => {
  const levels = (deaths) =>
    Object.values(grade({ deaths, injured: 100 }, { deaths: [5, 50, 500] })).map(({ level }) => level);
  expect([4, 5, 49, 50].map(levels)).toEqual([
    ['E0', 'E0'],
    ['E1', 'E0'],
    ['E1', 'E1'],
    ['E2', 'E1'],
  ]);
  expect(grade({ deaths: 5 }, {}).national).toBeUndefined();
});

test('a declaration is judged by the own bands, which must rise', () => {
  const desk = memoryConsole();
  const incidentId = desk.openIncident({ figures: { deaths: 6 } });
  expect(desk.refusal('thresholds.set', { starts: { deaths: [50, 50, 500] } })).toBe('thresholds.order');
  expect(desk.refusal('incident.declare', { incidentId, level: 'E1' })).toBe('level.reasonNeeded');
  desk.run('thresholds.set', { starts: { deaths: [5, 50, 500] } });
  expect(desk.refusal('incident.declare', { incidentId, level: 'E1' })).toBeUndefined();
});

test('toman is graded in dollars at the rate given, and never without one', () => {
  const desk = memoryConsole();
  const incidentId = desk.openIncident();
  expect(desk.refusal('incident.reportDamageInToman', { incidentId, toman: 6e12 })).toBe('field.missing');
  desk.run('incident.reportDamageInToman', { incidentId, toman: 6e12, tomanPerDollar: 60_000 });
  expect(desk.state.get(incidentKind, incidentId).figures.damageUsd).toBe(100_000_000);
});
