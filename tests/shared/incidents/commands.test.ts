import { beforeEach, expect, test } from 'vitest';
import { incidentKind } from '../../../shared/incidents/incident';
import { KERMANSHAH, memoryConsole, minute } from '../../support/ledger';

let desk, incidentId;
const incident = () => desk.state.get(incidentKind, incidentId);
const run = (type, fields = {}) => desk.run(`incident.${type}`, { incidentId, ...fields });
const refusal = (type, fields = {}) => desk.refusal(`incident.${type}`, { incidentId, ...fields });
const details = { hazard: 'earthquake', ...KERMANSHAH };

beforeEach(() => {
  desk = memoryConsole();
  incidentId = desk.openIncident({ startedAt: minute(-60), figures: { deaths: 12 } });
});

test('an override needs a reason, and is kept beside the proposal with who and when', () => {
  expect(refusal('declare', { level: 'E2', reason: ' ' })).toBe('level.reasonNeeded');
  run('declare', { level: 'E2', basis: 'order', reason: 'Governor', actor: 'Sara' });
  expect(incident().declarations).toEqual([
    { level: 'E2', proposed: 'E1', basis: 'order', reason: 'Governor', actor: 'Sara', at: minute(3) },
  ]);
});

test('new figures never change a declared level', () => {
  run('declare', { level: 'E1' });
  run('reportFigures', { figures: { deaths: 5000, magnitude: 7.3 } });
  expect(incident().declarations.map(({ level }) => level)).toEqual(['E1']);
});

test('a back-dated report fills gaps but does not replace later knowledge', () => {
  run('reportFigures', { figures: { deaths: 3, injured: 40 }, at: minute(-30) });
  expect(incident().figures).toEqual({ deaths: 12, injured: 40 });
  run('declare', { level: 'E1' });
  run('declare', { level: 'E0', reason: 'By radio', at: minute(-30) });
  expect(incident().declarations.map(({ level }) => level)).toEqual(['E0', 'E1']);
});

test('an ended incident takes new tolls but no level, until reopened', () => {
  expect(refusal('reopen')).toBe('incident.notEnded');
  run('end');
  expect([refusal('end'), refusal('declare', { level: 'E1' })]).toEqual(['incident.ended', 'incident.ended']);
  run('reportFigures', { figures: { deaths: 14 } });
  run('reopen');
  run('declare', { level: 'E1' });
  expect(incident()).toMatchObject({ endedAt: null, figures: { deaths: 14 } });
});

test('start, end and reopening cannot be back-dated out of order', () => {
  expect(refusal('declare', { level: 'E1', at: minute(-61) })).toBe('incident.tooEarly');
  expect(refusal('end', { at: minute(-61) })).toBe('incident.tooEarly');
  run('end', { at: minute(-30) });
  expect(refusal('reopen', { at: minute(-31) })).toBe('incident.tooEarly');
  run('reopen', { at: minute(-20) });
  expect(refusal('end', { at: minute(-25) })).toBe('incident.tooEarly');
});

test("a console whose clock is behind can still end another's incident", () => {
  const slow = memoryConsole({ origin: 'slow', now: Date.parse(minute(-600)) });
  slow.receive(desk.events());
  slow.run('incident.end', { incidentId });
  expect(slow.state.get(incidentKind, incidentId).endedAt).not.toBeNull();
});

test('striking out a move never leaves half of one position with half of another', () => {
  const { entry } = run('edit', { ...details, lat: 35.3 });
  run('edit', { ...details, lat: 35.3, lon: 47 });
  desk.run('log.correct', { entry, reason: 'Slip' });
  expect(incident()).toMatchObject({ lat: 35.3, lon: 47, town: { en: 'Sanandaj' } });
});

test.each([
  ['reportFigures', { figures: { deaths: -1 } }, 'field.tooSmall'],
  ['reportFigures', { figures: { deaths: 1.5 } }, 'field.invalid'],
  ['reportFigures', { figures: { deaths: 'many' } }, 'field.invalid'],
  ['reportFigures', { figures: { magnitude: 73 } }, 'field.tooBig'],
  ['reportFigures', { figures: { dead: 1 } }, 'field.unknown'],
  ['reportFigures', { figures: {} }, 'command.noChange'],
  ['declare', { level: 'E4' }, 'field.notOneOf'],
  ['declare', { level: 'E1', incidentId: 'none' }, 'incident.missing'],
  ['edit', details, 'command.noChange'],
  ['edit', { ...details, startedAt: minute(60) }, 'time.future'],
])('%s %j is refused: %s', (type, fields, code) => expect(refusal(type, fields)).toBe(code));

test('an incident cannot start in the future', () => {
  expect(desk.refusal('incident.open', { ...details, startedAt: minute(60) })).toBe('time.future');
});
