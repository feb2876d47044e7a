import { expect, test } from 'vitest';
import { markedAsExercise, SETUP_ID } from '../../../shared/centre/centre';
import { lessons } from '../../../shared/preparedness/lessons';
import * as papers from '../../../shared/preparedness/papers';
import { matchParticipants } from '../../../shared/preparedness/participants';
import { bandOf, cellsOf, riskOf } from '../../../shared/preparedness/risk';
import { shortfallOf, stock } from '../../../shared/preparedness/stock';
import { heldExercises, staffRecords } from '../../../shared/preparedness/training';
import { preparednessKept } from '../../../shared/sample/preparedness';
import { voiceOf } from '../../../shared/sample/voice';
import { createWords } from '../../../shared/text/words';
import { commandId, memoryConsole, minute, START } from '../../support/ledger';
import { EXERCISE_RECORD as record } from './busy-commands';

const scored = (hazardScore, vulnerability, capacity) => ({ hazardScore, vulnerability, capacity });
const lesson = { text: 'No signal', action: 'Fit a repeater', owner: 'Sara' };

test('risk is hazard times vulnerability over capacity, and a band begins at its figure', () => {
  const risks = [
    scored(1, 1, 5),
    scored(3, 3, 5),
    scored(2, 3, 3),
    scored(4, 3, 3),
    scored(5, 2, 2),
    scored(3, 3, 1),
    scored(5, 4, 2),
  ].map(riskOf);
  expect(risks).toEqual([0.2, 1.8, 2, 4, 5, 9, 10]);
  expect(risks.map(bandOf)).toEqual(['low', 'low', 'moderate', 'moderate', 'high', 'high', 'extreme']);
});

test("scores are carried until replaced or withdrawn, and an earlier year's stay", () => {
  const desk = memoryConsole();
  const siteId = desk.run('riskSite.add', { name: 'پایگاه یک' }).id;
  expect(desk.refusal('riskSite.add', { name: 'پايگاه يك' })).toBe('prep.alreadyListed');
  for (const hazard of ['earthquake', 'flood', 'fire'])
    desk.run('risk.rate', { siteId, year: 1401, hazard, scores: scored(4, 2, 1) });
  desk.run('risk.rate', { siteId, year: 1402, hazard: 'flood', scores: null });
  desk.run('risk.rate', { siteId, year: 1403, hazard: 'fire', scores: scored(4, 2, 4) });
  expect(cellsOf(desk.state, siteId, 1403)).toMatchObject([
    { hazard: 'earthquake', risk: 8, isCarried: true, year: 1401 },
    { hazard: 'fire', risk: 2, isCarried: false },
  ]);
  expect(cellsOf(desk.state, siteId, 1401).map(({ risk }) => risk)).toEqual([8, 8, 8]);
  expect(desk.refusal('risk.rate', { siteId, year: 1403, hazard: 'fire', scores: scored(4, 2, 0) })).toMatch(
    /^field/,
  );
});

test("the triage bag has the plan's quantities, and adding it again doubles nothing", () => {
  const desk = memoryConsole();
  desk.run('stock.addTriageBag', { store: 'Main' });
  expect(stock.all(desk.state).map(({ target }) => target)).toEqual([100, 10, 10, 1, 1, 5, 2, 1, 5, 1, 1, 2]);
  expect(desk.refusal('stock.addTriageBag', { store: 'main' })).toBe('prep.bagListed');
  const counts = [{ itemId: stock.all(desk.state)[0].id, quantity: 120 }];
  expect(desk.refusal('stock.check', { counts, nextCheck: '2025-03-20' })).toBe('prep.nextCheckPassed');
  desk.run('stock.check', { counts });
  desk.run('stock.addTriageBag', { store: 'Main', bags: 3 });
  // Only what has been counted can be short.
  expect(stock.all(desk.state).map(shortfallOf)).toEqual([180, ...Array(11).fill(0)]);
});

test('an edit leaves alone what it does not name', () => {
  const desk = memoryConsole();
  const whole = { ...lesson, dueAt: minute(500), function: 'M10', source: 'Drill' };
  const itemId = desk.run('lesson.add', whole).id;
  desk.run('lesson.edit', { itemId, progress: 50 });
  expect(lessons.all(desk.state)).toMatchObject([{ ...whole, progress: 50 }]);
  expect(desk.refusal('lesson.edit', { itemId })).toBe('command.noChange');
});

test('recording an exercise again replaces it, keeping its report and those who have left', () => {
  const desk = memoryConsole();
  const [sara, ali, reza] = ['Sara', 'Ali', 'Reza'].map((name) => desk.run('person.add', { name }).id);
  const held = { record, title: 'Quake', day: '2025-03-20', kind: 'tabletop' };
  desk.run('training.recordExercise', { ...held, personIds: [sara, sara, ali, reza] });
  desk.run('heldExercise.edit', { itemId: record, report: 'Went well' });
  desk.run('person.retire', { personId: ali });
  desk.run('training.recordExercise', { ...held, personIds: [sara, sara, ali] });
  expect(heldExercises.all(desk.state)).toMatchObject([{ personIds: [sara, ali], report: 'Went well' }]);
  const taken = (year) =>
    Object.fromEntries(staffRecords(desk.state, year).map(({ name, tabletops }) => [name, tabletops]));
  expect([taken(1403), taken(1404)]).toEqual([
    { Sara: 1, Reza: 0 },
    { Sara: 0, Reza: 0 },
  ]);
  expect(desk.refusal('training.recordExercise', { ...held, personIds: ['nobody'] })).toBe('person.missing');
  expect(desk.refusal('training.recordExercise', { ...held, day: '2025-03-21', personIds: [] })).toBe(
    'prep.notYetHeld',
  );
  expect(desk.refusal('training.recordExercise', { ...held, day: '1403-12-01', personIds: [] })).toMatch(
    /^field/,
  );
});

test('players are matched by id, or by a name that only one person has', () => {
  const [live, exercise] = [memoryConsole(), memoryConsole({ origin: 'exercise' })];
  const [karimi, twin, , away] = ['علی کریمی', 'Sara', 'Sara', 'Away'].map(
    (name) => live.run('person.add', { name }).id,
  );
  exercise.receive(live.events());
  const incidentId = exercise.openIncident();
  for (const name of ['علي كريمي', 'Sara', 'Visitor'])
    exercise.run('ics.fill', { incidentId, position: 'safety', name });
  exercise.run('callout.mark', { incidentId, personIds: [twin], status: 'arrived' });
  exercise.run('callout.mark', { incidentId, personIds: [away], status: 'unavailable' });
  const { personIds, unmatched } = matchParticipants(exercise.state, live.state);
  expect(personIds).toEqual([karimi, twin]);
  expect(unmatched.map(({ name }) => name)).toEqual(['Sara', 'Visitor']);
});

test("an exercise's record keeps no preparedness", () => {
  const desk = memoryConsole();
  desk.ledger.write([markedAsExercise.on(SETUP_ID, {})], {
    commandId: commandId(),
    now: START,
    actor: '@console',
  });
  desk.ledger.commit();
  expect(desk.refusal('lesson.add', lesson)).toBe('prep.liveOnly');
});

test.each(['en', 'fa'])('every paper prints what the sample holds, in %s', (language) => {
  const desk = memoryConsole();
  const personId = desk.run('person.add', { name: 'سارا' }).id;
  for (const { from } of preparednessKept(START, voiceOf()))
    for (const { command } of from(desk.state)) desk.run(command.type, command);
  const words = createWords(language);
  for (const [sheet, expected] of [
    [papers.calendarSheet(1403), 'نصب تکرارکننده'],
    [papers.partnersSheet, words.t('prep.expiring')],
    [papers.riskSheet(1403), words.t('prep.carriedFrom', { year: words.digits('1402') })],
    [papers.planSheet, words.t('prep.percent', { percent: 40 })],
    [papers.stockSheet, `"${words.number(400)}"`],
    [papers.trainingSheet, 'سارا'],
    [papers.staffSheet(1403, staffRecords(desk.state, 1403)), words.t('prep.outOf', { taken: 1, asked: 2 })],
    [papers.personSheet(1403, personId), 'مبانی مدیریت بلایا'],
  ]) {
    const text = JSON.stringify(sheet({ state: desk.state, today: '2025-03-20', words }));
    expect(text).toContain(expected);
    expect(text).not.toMatch(/{{|undefined|null|prep\.|-4000-/);
  }
});
