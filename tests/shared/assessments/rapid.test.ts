import { expect, test } from 'vitest';
import { assessmentDeadlines } from '../../../shared/assessments/deadlines';
import { rapidAssessmentsOf, versionsOf } from '../../../shared/assessments/rapid';
import { prefillRapid } from '../../../shared/assessments/rapid-prefill';
import { scenesOf } from '../../../shared/casualties/scene';
import { incidentKind } from '../../../shared/incidents/incident';
import { HOUR, toInstant } from '../../../shared/text/dates';
import { english } from '../../../shared/text/words';
import { KERMANSHAH, memoryConsole, minute, START } from '../../support/ledger';

function quake(figures = {}) {
  const desk = memoryConsole();
  const incidentId = desk.openIncident({ figures, startedAt: minute(-60) });
  const form = (fields) => ({ incidentId, leader: 'Sara', ...fields });
  return Object.assign(desk, {
    incidentId,
    form,
    file: (fields) => desk.run('rapid.file', form(fields)).id,
    figures: () => desk.state.get(incidentKind, incidentId).figures,
    addScene: () => desk.run('scene.add', { incidentId, name: 'School', lat: 34.33, lon: 47.07 }).id,
  });
}

test('estimates become the figures; an unknown leaves its figure alone', () => {
  const desk = quake({ injured: 500, deaths: 4 });
  desk.file({ injured: 120, affected: 0 });
  expect(desk.figures()).toEqual({ injured: 120, affected: 0, deaths: 4 });
  desk.file({ injured: 9, isCounted: false });
  expect(desk.figures().injured).toBe(120);
});

test('an older assessment, or a correction of one, never replaces newer figures', () => {
  const desk = quake();
  const first = desk.file({ injured: 50 });
  desk.file({ injured: 80 });
  desk.file({ injured: 900, assessedAt: minute(-30) });
  const second = desk.file({ injured: 700, corrects: first });
  expect(desk.figures().injured).toBe(80);
  desk.run('incident.reportFigures', { incidentId: desk.incidentId, figures: { injured: 60 } });
  desk.file({ injured: 800, corrects: second });
  desk.file({ injured: 999, assessedAt: minute(5) });
  expect(desk.figures().injured).toBe(60);
});

test('scenes add up, and lower a figure only once all have been assessed', () => {
  const desk = quake({ injured: 100 });
  const sceneId = desk.addScene();
  const after = (fields) => (desk.file(fields), desk.figures().injured);
  expect(after({ injured: 30 })).toBe(100);
  expect(after({ injured: 130 })).toBe(130);
  expect(after({ injured: 20, sceneId })).toBe(150);
  expect(after({ injured: 40 })).toBe(60);
});

test('a correction is a new version, and undoes a slip in the figures', () => {
  const desk = quake({ injured: 100 });
  desk.addScene();
  const first = desk.file({ injured: 4000, deaths: 7 });
  const second = desk.file({ injured: 40, corrects: first });
  expect(desk.figures()).toEqual({ injured: 100, deaths: null });
  expect(rapidAssessmentsOf(desk.state, desk.incidentId)).toMatchObject([{ number: 1, version: 2 }]);
  expect(versionsOf(desk.state, first).map(({ injured }) => injured)).toEqual([4000, 40]);
  expect(desk.refusal('rapid.file', desk.form({ corrects: first }))).toBe('rapid.notLatest');
  expect(desk.refusal('rapid.file', desk.form({ injured: 40, corrects: second }))).toBe('command.noChange');
});

test.each([
  ['rapid.timeOrder', { sentAt: minute(-5), arrivedAt: minute(-10) }],
  ['time.future', { assessedAt: minute(500) }],
  ['incident.tooEarly', { assessedAt: minute(-90) }],
  ['scene.missing', { sceneId: 'nowhere' }],
])('refuses with %s', (code, fields) => {
  const desk = quake();
  expect(desk.refusal('rapid.file', desk.form(fields))).toBe(code);
});

test('a console whose clock was set back still takes an assessment', () => {
  const desk = quake();
  desk.now -= 3 * HOUR;
  expect(desk.refusal('rapid.file', desk.form({}))).toBeUndefined();
});

test('the form is prefilled from the scene, and its sketch is frozen on filing', () => {
  const desk = quake();
  const { incidentId, state } = desk;
  const code = desk.addUnit('H-2013');
  desk.run('unit.send', { code, incidentId });
  desk.run('unit.setStatus', { code, status: 'on-scene' });
  const arrivedAt = toInstant(desk.now);
  const placeId = desk.run('place.set', { incidentId, place: 'command-post', ...KERMANSHAH, lat: 34.312 }).id;
  expect(prefillRapid(state, scenesOf(state, incidentId)[0], english)).toMatchObject({
    arrivedAt,
    ambulancesPresent: 1,
    commandPost: expect.stringContaining('222 m'),
    staging: '',
  });
  const corrects = desk.file({});
  desk.run('place.remove', { placeId });
  desk.file({ corrects, notes: 'Gas leak' });
  expect(rapidAssessmentsOf(state, incidentId)[0].sketch.places).toMatchObject([{ type: 'command-post' }]);
});

test('the first is due 24 hours after a declared incident began', () => {
  const desk = quake();
  const due = () => assessmentDeadlines(desk.state).map(({ dueAt }) => dueAt);
  expect(due()).toEqual([]);
  desk.run('incident.declare', { incidentId: desk.incidentId, level: 'E2', reason: 'Order' });
  expect(due()).toEqual([START + 23 * HOUR]);
  desk.file({});
  expect(due()).toEqual([]);
});
