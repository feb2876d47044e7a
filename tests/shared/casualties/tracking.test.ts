import { expect, test } from 'vitest';
import { listByUrgency, withConcern } from '../../../shared/casualties/board';
import { cardOf, identityOf, needsOf } from '../../../shared/casualties/card';
import { casualtiesOf } from '../../../shared/casualties/casualty';
import { flowOf, totalsOf } from '../../../shared/casualties/flow';
import { searchCasualties } from '../../../shared/casualties/search';
import { findByTag, parseBatch } from '../../../shared/casualties/tags';
import { incidentKind } from '../../../shared/incidents/incident';
import { prefillSitrep } from '../../../shared/reports/prefill';
import { MINUTE } from '../../../shared/text/dates';
import { isValidNationalId } from '../../../shared/text/national-id';
import { english } from '../../../shared/text/words';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';

function atScene() {
  const desk = memoryConsole();
  const incidentId = desk.openIncident();
  const tag = (number, category, more = {}) =>
    desk.run('casualty.tag', { incidentId, tag: number, category, ...more }).id;
  return { desk, state: desk.state, incidentId, tag };
}

test.each([
  ['12 green', { green: 12 }],
  ['3 reds, 2 yellow and 1 black', { red: 3, yellow: 2, black: 1 }],
  ['۱۲ سبز و ۲ نفر سياه', { green: 12, black: 2 }],
  ['green 4', { green: 4 }],
  ['1204', undefined],
  ['A 12', undefined],
  ['RED-12', undefined],
  ['1.5 red', undefined],
])('the batch %s', (typed, counts) => expect(parseBatch(typed)).toEqual(counts));

test('a national ID may start with zeros, and its last digit is checked', () => {
  expect(['0012345679', '0012345678', '1111111111', '12345679'].map(isValidNationalId)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('counted casualties raise the proposal, and are never added to the estimate', () => {
  const { desk, state, incidentId } = atScene();
  desk.run('incident.reportFigures', { incidentId, figures: { injured: 60 } });
  desk.run('casualty.tagBatch', { incidentId, counts: { green: 60 } });
  expect(desk.refusal('incident.declare', { incidentId, level: 'E0' })).toBeUndefined();
  desk.run('casualty.tagBatch', { incidentId, counts: { red: 41 } });
  expect(desk.refusal('incident.declare', { incidentId, level: 'E0' })).toBe('level.reasonNeeded');
  expect(new Set(casualtiesOf(state, incidentId).map(({ tag }) => tag)).size).toBe(101);
  expect(prefillSitrep(state, state.get(incidentKind, incidentId), english).injured).toMatch(
    /Estimate: 60\n.*: 101 /,
  );
});

test('signs give the colour and are logged as a path; missing ones are named', () => {
  const { desk, state, incidentId, tag } = atScene();
  const id = tag('1', undefined, { signs: { age: 5, walks: false, breathes: true, respRate: 12 } });
  expect([findByTag(state, incidentId, '۱').category, cardOf(state, id).age]).toEqual(['red', 5]);
  expect(desk.log().at(-2).text).toContain('JumpSTART: Walks: No, Breathes: Yes, Breaths a minute: 12.');
  expect(desk.refusal('casualty.retriage', { casualtyId: id, signs: { walks: false } })).toBe(
    'triage.incomplete',
  );
});

test('a reused tag can be kept apart, and a duplicate merged without losing its card', () => {
  const { desk, state, incidentId, tag } = atScene();
  const keepId = tag('7', 'yellow', { card: { findings: 'Left leg', injuries: ['deformity'] } });
  const duplicateId = tag('7', 'red', {
    isAnotherPerson: true,
    card: { name: 'مریم کریمی', findings: 'Pale', injuries: ['burn'] },
  });
  expect(casualtiesOf(state, incidentId).map((casualty) => casualty.tag)).toEqual(['7', '7/2']);
  const merge = desk.run('casualty.merge', { keepId, duplicateId });
  expect(totalsOf(state, incidentId)).toMatchObject({ red: 1, yellow: 0, living: 1 });
  expect(cardOf(state, keepId)).toMatchObject({
    findings: 'Left leg\nPale',
    injuries: ['deformity', 'burn'],
  });
  expect(findByTag(state, incidentId, '7/2').id).toBe(keepId);
  expect(searchCasualties(state, 'كريمي مريم').map(({ casualty }) => casualty.id)).toEqual([keepId]);
  expect(desk.refusal('casualty.retriage', { casualtyId: duplicateId, category: 'green' })).toBe(
    'casualty.merged',
  );
  desk.run('log.correct', { entry: merge.entry, reason: 'Two people after all' });
  expect(totalsOf(state, incidentId).living).toBe(2);
});

test('the log says that an identity was noted, never what it is', () => {
  const { desk, state, tag } = atScene();
  const id = tag('1', 'red', { card: { name: 'Secret Name', nationalId: '۰۰۱-۲۳۴۵۶۷-۸' } });
  expect(identityOf(state, id).nationalId).toBe('0012345678');
  expect(
    desk
      .log()
      .map(({ text }) => text)
      .join(),
  ).not.toMatch(/Secret|2345678/);
});

test('everyone is at one stage, and the alarms follow the reminder times', () => {
  const { desk, state, incidentId, tag } = atScene();
  const hospitalId = desk.run('hospital.add', { name: 'طالقانی', ...KERMANSHAH }).id;
  desk.run('place.set', { incidentId, place: 'red-area', ...KERMANSHAH });
  const [first, second, green, gone] = [
    tag('1', 'red'),
    tag('2', 'red'),
    tag('3', 'green', { card: { contamination: ['chemical'] } }),
    tag('4', 'red'),
  ];
  tag('5', 'black');
  desk.run('casualty.setWhereabouts', { casualtyId: gone, status: 'at-hospital', hospitalId });
  desk.run('card.fill', { casualtyId: second, save: 'gains' });
  const flow = flowOf(casualtiesOf(state, incidentId), state);
  expect([flow.collection.green, flow.treatment.red, flow['at-hospital'].red, flow.dead.black]).toEqual([
    1, 2, 1, 1,
  ]);
  expect(listByUrgency(state, incidentId, { stage: 'treatment' }, desk.now).map(({ id }) => id)).toEqual([
    second,
    first,
  ]);

  const due = (concern, minutes) =>
    withConcern(state, incidentId, concern, desk.now + minutes * MINUTE).map(({ id }) => id);
  expect([due('redWaiting', 0), due('redWaiting', 30)]).toEqual([[], [first, second]]);
  desk.run('reminders.set', { redWaits: 90, red: 90, yellow: 90, green: 5 });
  expect([due('redWaiting', 30), due('retriageDue', 30), due('contaminated', 0)]).toEqual([
    [],
    [green],
    [green],
  ]);
  expect(needsOf(cardOf(state, green))).toEqual(['decontamination']);
});

test('someone moved on to a second hospital arrives there at that time', () => {
  const { desk, state, incidentId, tag } = atScene();
  const casualtyId = tag('1', 'red');
  for (const name of ['First', 'Second']) {
    const hospitalId = desk.run('hospital.add', { name, ...KERMANSHAH }).id;
    desk.run('casualty.setWhereabouts', { casualtyId, status: 'at-hospital', hospitalId });
  }
  expect(Date.parse(findByTag(state, incidentId, '1').placedAt)).toBe(desk.now);
});
