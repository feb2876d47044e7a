import { expect, test } from 'vitest';
import { alertFor, consoleLevel, levelColours } from '../../../shared/incidents/alert';
import { incidentKind } from '../../../shared/incidents/incident';
import { hasRoughFigures, reassessmentDue } from '../../../shared/incidents/reassessment';
import { HOUR } from '../../../shared/text/dates';
import { memoryConsole, minute, START } from '../../support/ledger';

const province = ['white 0', 'orange 50,70', 'red 100', 'red 100'];

test.each([
  ['county', ['white 0', 'red 100', 'red 100', 'red 100']],
  ['university', province],
  ['macro-region', province],
  ['national', ['white 0', 'yellow 30', 'orange 50,70', 'red 100']],
])('colour and call-up of a %s centre from E0 to E3', (tier, expected) => {
  const alerts = ['E0', 'E1', 'E2', 'E3'].map((level) => alertFor(level, tier));
  expect(alerts.map(({ colour, callUp }) => `${colour} ${callUp}`)).toEqual(expected);
});

test("each level's own colour", () => {
  expect(levelColours).toEqual({ E0: 'white', E1: 'yellow', E2: 'orange', E3: 'red' });
});

test('the console follows its gravest open incident; only a great earthquake counts undeclared', () => {
  const desk = memoryConsole();
  const level = () => consoleLevel(desk.state.all(incidentKind));
  const flood = desk.openIncident({ hazard: 'flood', figures: { deaths: 200 } });
  expect(level()).toBe('E0');
  desk.run('incident.declare', { incidentId: flood, level: 'E2' });
  const quake = desk.openIncident({ figures: { magnitude: 7.3 } });
  expect(level()).toBe('E3');
  desk.run('incident.declare', { incidentId: quake, level: 'E1', reason: 'Empty desert' });
  expect(level()).toBe('E2');
  desk.run('incident.end', { incidentId: flood });
  expect(level()).toBe('E1');
});

function dueHour(declaredHour, endedAt = null) {
  const declarations = declaredHour === null ? [] : [{ at: minute(declaredHour * 60) }];
  const due = reassessmentDue({ startedAt: minute(0), declarations, endedAt });
  return due && (due - START) / HOUR;
}

test.each([
  [null, 6],
  [1, 6],
  [3, 9],
  [71, 77],
  [72, 96],
  [167, 191],
  [168, 336],
  [700, 720],
  [720, undefined],
])('declared at hour %s, the level is due again at hour %s', (declared, due) =>
  expect(dueHour(declared)).toBe(due),
);

test('an ended incident is never due', () => expect(dueHour(3, minute(200))).toBeUndefined());

test('figures are rough for the first two hours', () => {
  expect([2 * HOUR - 1, 2 * HOUR].map((age) => hasRoughFigures(minute(0), START + age))).toEqual([
    true,
    false,
  ]);
});
