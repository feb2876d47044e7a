import { describe, expect, test } from 'vitest';
import { scoreCare } from '../../../shared/after-action/care';
import { ticksTo } from '../../../shared/after-action/chart';
import { compareScores } from '../../../shared/after-action/comparison';
import { afterActionPaper } from '../../../shared/after-action/report';
import { scoreExercise, scoreIncident } from '../../../shared/after-action/score';
import { admitted } from '../../../shared/exercises/admission';
import { exerciseOpening } from '../../../shared/exercises/control';
import { injectAnswered, injectFired } from '../../../shared/exercises/exercise';
import { scenarioSchema } from '../../../shared/exercises/scenario';
import { victimsOf } from '../../../shared/exercises/victims';
import { incidentKind } from '../../../shared/incidents/incident';
import { MINUTE } from '../../../shared/text/dates';
import { createWords, english } from '../../../shared/text/words';
import { commandId, KERMANSHAH, memoryConsole, minute, START } from '../../support/ledger';

/** A console at which each thing is done at a stated minute. */
function timedDesk() {
  const desk = memoryConsole();
  const at = (count, type, fields) => {
    desk.now = START + (count - 1) * MINUTE;
    return desk.run(type, fields);
  };
  const world = (count, ...drafts) => {
    desk.ledger.write(drafts, { commandId: commandId(), now: START + count * MINUTE, actor: '@exercise' });
    desk.ledger.commit();
  };
  const open = (count, fields) =>
    (desk.incidentId = at(count, 'incident.open', {
      hazard: 'road-crash',
      ...KERMANSHAH,
      startedAt: minute(0),
      ...fields,
    }).id);
  const within = (count, type, fields) => at(count, type, { incidentId: desk.incidentId, ...fields });
  return Object.assign(desk, {
    ...{ at, world, open, within },
    hospital: (name) => at(0, 'hospital.add', { name, ...KERMANSHAH }).id,
    tag: (count, tag, category) => within(count, 'casualty.tag', { tag, category }).id,
    declare: (count, level) => within(count, 'incident.declare', { level, reason: 'Judged so' }),
    deliver: (count, casualtyId, hospitalId) =>
      at(count, 'casualty.setWhereabouts', { casualtyId, status: 'at-hospital', hospitalId }),
    score: (count) => scoreIncident(desk.events(), desk.state, desk.incidentId, START + count * MINUTE),
  });
}

function exercise(injects, objectives = []) {
  const scenario = scenarioSchema.parse({
    ...{
      format: 1,
      id: 'test',
      title: { en: 'Test' },
      hazard: 'road-crash',
      place: KERMANSHAH,
      minutes: 600,
      objectives,
    },
    injects: injects.map((inject) => ({ trigger: { type: 'manual' }, text: { en: inject.id }, ...inject })),
  });
  const desk = timedDesk();
  desk.world(0, ...exerciseOpening({ scenario, seed: 1, fleet: 'sample' }, minute(0)));
  return Object.assign(desk, {
    victims: victimsOf(scenario, 1),
    fire: (count, ...ids) => desk.world(count, ...ids.map((id) => injectFired.on(id, {}))),
    score: (count) => scoreExercise(desk.events(), desk.state, START + count * MINUTE),
  });
}

const hurt = (id, count, colour) => ({
  id,
  kind: 'casualties',
  count,
  mix: { red: 0, yellow: 0, green: 0, black: 0, [colour]: 1 },
});
const figures = (id, given) => ({ id, kind: 'figures', figures: given });

describe('a real incident', () => {
  test('each step is timed from its start, against the limit where there is one', () => {
    const desk = timedDesk();
    desk.open(7);
    desk.declare(20, 'E1');
    desk.within(55, 'ics.fill', { position: 'commander', name: 'Sara' });
    for (const position of ['operations', 'planning', 'logistics'])
      desk.within(60, 'ics.fill', { position, name: 'Ali' });
    expect(desk.score(70).milestones).toEqual({
      opened: { minutes: 7, limit: null, isInTime: null },
      declared: { minutes: 20, limit: { minutes: 360, source: 'guideline' }, isInTime: true },
      commander: { minutes: 55, limit: { minutes: 50, source: 'console' }, isInTime: false },
      staffed: { minutes: null, limit: null, isInTime: null },
      sitrep: { minutes: null, limit: { minutes: 1440, source: 'guideline' }, isInTime: null },
    });
    expect(desk.score(1441).milestones.sitrep.isInTime).toBe(false);

    desk.within(80, 'ics.fill', { position: 'finance', name: 'Mina' });
    desk.within(90, 'sitrep.issue', { language: 'en', author: 'Sara', items: {} });
    expect(desk.score(1441).milestones).toMatchObject({
      staffed: { minutes: 80 },
      sitrep: { minutes: 90, isInTime: true },
    });
  });

  test('a declaration that was struck out does not count', () => {
    const desk = timedDesk();
    desk.open(1);
    const { entry } = desk.declare(2, 'E3');
    desk.at(3, 'log.correct', { entry, reason: 'Wrong incident' });
    desk.declare(9, 'E1');
    expect(desk.score(10)).toMatchObject({
      milestones: { declared: { minutes: 9 } },
      level: { declared: [{ minute: 9, level: 'E1' }], truth: null },
    });
  });

  test('reds are timed from when they were marked red, once each, and one who died at the scene stays in', () => {
    const desk = timedDesk();
    const hospital = desk.hospital('Taleghani');
    desk.open(1);
    const [a, b, c, twin] = [
      desk.tag(10, 'A', 'red'),
      desk.tag(10, 'B', 'yellow'),
      desk.tag(10, 'C', 'red'),
      desk.tag(12, 'A2', 'red'),
    ];
    desk.at(13, 'casualty.merge', { keepId: twin, duplicateId: a });
    desk.at(20, 'casualty.retriage', { casualtyId: b, category: 'red' });
    desk.at(25, 'casualty.retriage', { casualtyId: c, category: 'black' });
    desk.deliver(35, b, hospital);
    desk.deliver(40, twin, hospital);
    expect(desk.score(60).reds).toEqual({
      total: 3,
      minutes: [15, 30],
      neverDelivered: 1,
      median: 30,
      p90: null,
    });
  });

  test('an arrival is held against the last report, less those who came since', () => {
    const desk = timedDesk();
    const [hospitalId, silent] = [desk.hospital('Taleghani'), desk.hospital('Silent')];
    desk.open(1);
    const people = ['red', 'red', 'yellow', 'red', 'green', 'red'].map((colour, index) =>
      desk.tag(2, `T${index}`, colour),
    );
    const report = (count) =>
      desk.at(count, 'hospital.report', { hospitalId, capacity: { red: 1, yellow: 1, green: 5 } });
    report(3);
    for (const id of people.slice(0, 3)) desk.deliver(10, id, hospitalId); // The second red is over.
    report(10);
    desk.deliver(10, people[3], hospitalId);
    desk.at(11, 'hospital.setDiversion', { hospitalId, isDiverting: true });
    desk.deliver(12, people[4], hospitalId); // Over: the doors were shut.
    desk.deliver(12, people[5], silent);
    expect(desk.score(20).overload).toMatchObject({
      ...{ received: 6, over: 2, unknown: 1 },
      hospitals: [
        { received: 5, over: 2, unknown: 0 },
        { received: 1, over: 0, unknown: 1 },
      ],
    });
  });

  test('what is unknown is never shown as zero, and what needs a scenario is left out', () => {
    const desk = timedDesk();
    const hospital = desk.hospital('Silent');
    desk.open(4);
    desk.deliver(9, desk.tag(5, '1', 'green'), hospital);
    const scores = desk.score(30);
    expect(compareScores([scores], english).map(([, cell]) => cell)).toEqual([
      ...['30 min', '4 min', 'Not done', 'Not done', 'Not done', 'Not done', '—', '—', '—', 'unknown'],
    ]);
    for (const words of [english, createWords('fa')]) {
      const subject = { title: () => 'Crash', isOver: false, incidents: desk.state.all(incidentKind) };
      const paper = afterActionPaper(
        { scores, observations: [] },
        subject,
        desk.state,
        words,
        ({ title }) => ({ kind: 'paragraph', text: title }),
      );
      expect(paper.stamps).toEqual([words.t('afterAction.interim')]);
      expect(JSON.stringify(paper)).not.toMatch(/NaN|undefined|null|\{\{/);
      expect(JSON.stringify(paper)).not.toContain(words.t('afterAction.deaths'));
    }
  });
});

describe('an exercise', () => {
  test('the level is held against the figures told so far', () => {
    const desk = exercise([
      figures('a', { injured: 150 }),
      figures('b', { deaths: 120 }),
      figures('c', { injured: 160 }),
      figures('d', { deaths: 20 }),
      figures('unfired', { magnitude: 8 }),
    ]);
    desk.fire(10, 'a'); // E1
    desk.open(12);
    desk.declare(25, 'E1');
    desk.fire(40, 'b'); // E2
    desk.fire(45, 'c'); // Still E2: the deaths stand.
    desk.declare(50, 'E3');
    desk.declare(60, 'E2');
    desk.fire(90, 'd'); // E1, and never followed.
    expect(desk.score(110).level.truth).toEqual({
      steps: [
        { minute: 0, level: 'E1', lagMinutes: 15 },
        { minute: 30, level: 'E2', lagMinutes: 10 },
        { minute: 80, level: 'E1', lagMinutes: null },
      ],
      minutes: { right: 15 + 30, below: 15 + 10, above: 10 + 20 },
    });
  });

  test('first tags are matched by number, and the untagged and unmatched are counted apart', () => {
    const desk = exercise([
      hurt('r', 4, 'red'),
      hurt('g', 2, 'green'),
      hurt('b', 1, 'black'),
      hurt('unfired', 9, 'red'),
    ]);
    desk.fire(0, 'r', 'g', 'b');
    desk.open(1);
    desk.tag(5, '1001', 'red');
    desk.at(6, 'casualty.retriage', { casualtyId: desk.tag(5, '۱۰۰۲', 'yellow'), category: 'red' });
    desk.tag(7, '1003', 'black');
    desk.tag(7, '1005', 'red');
    desk.tag(7, '1006', 'green');
    desk.tag(7, '1007', 'red');
    desk.tag(7, '77', 'red');
    desk.within(8, 'casualty.tag', { tag: '1001', category: 'green', isAnotherPerson: true });
    expect(desk.score(20).triage).toMatchObject({
      ...{ right: 2, over: 2, under: 2, untagged: 1, unmatched: 2, byCrews: 0 },
      table: {
        red: { red: 1, yellow: 1, green: 0, black: 1 },
        green: { red: 1, green: 1 },
        black: { red: 1 },
      },
    });
  });

  test('the true colour is that of the moment, and only care stops a casualty worsening', () => {
    const desk = exercise([hurt('r', 12, 'red')]);
    const hospitalId = desk.hospital('Taleghani');
    const doomed = desk.victims.filter(({ course }) => course.length > 0);
    const [saved, queued, late] = doomed;
    desk.fire(0, 'r');
    desk.open(1);
    for (const [{ tag }, careAt] of [
      [saved, minute(20)],
      [queued, minute(500)],
    ]) {
      const id = desk.tag(5, tag, 'red');
      desk.world(
        20,
        admitted.on(id, {
          tag,
          hospitalId,
          category: 'red',
          arrivedAt: minute(20),
          careAt,
          until: minute(900),
        }),
      );
      desk.at(21, 'casualty.setWhereabouts', {
        casualtyId: id,
        status: 'at-hospital',
        hospitalId,
        at: minute(20),
      });
    }
    expect(desk.score(30).deaths).toEqual({ casualties: 12, atOnce: 0, later: 0 });
    // Red when hurt and dead by now: a red tag is over-triage, and the hospital's door is no care.
    desk.deliver(410, desk.tag(400, late.tag, 'red'), hospitalId);
    expect(desk.score(600)).toMatchObject({
      triage: { right: 2, over: 1, untagged: 9 },
      reds: { total: 12, minutes: [20, 20], neverDelivered: 10, median: null },
      deaths: { later: doomed.length - 1 },
    });
  });

  test('answers are counted by objective, and the controller has the last word', () => {
    const ask = (id, objective, action = 'note-logged', withinMinutes = 10) => ({
      id,
      kind: 'message',
      objective,
      expected: { action, withinMinutes },
    });
    const desk = exercise(
      [
        ask('prompt', 'o'),
        ask('slow', 'o'),
        ask('ignored', 'o'),
        ask('overruled', 'o'),
        ask('unmarked', undefined, 'judged'),
        ask('fresh', undefined, 'note-logged', 60),
        ask('unfired'),
      ],
      [{ id: 'o', text: { en: 'Answer' }, function: 'M1' }],
    );
    desk.fire(0, 'prompt', 'slow', 'ignored', 'overruled', 'unmarked', 'fresh');
    for (const [id, count] of [
      ['overruled', 2],
      ['prompt', 10],
      ['slow', 11],
    ])
      desk.world(count, injectAnswered.on(id, { answeredAt: minute(count) }));
    desk.at(20, 'exercise.judge', { injectId: 'overruled', isAnswered: false });
    desk.at(30, 'exercise.setClock', { phase: 'ended' });
    expect(desk.score(500)).toMatchObject({
      minutes: 30,
      triage: null,
      deaths: null,
      level: { truth: null },
    });
    expect(desk.score(500).injects.objectives).toMatchObject([
      { objective: { function: 'M1' }, inTime: 1, late: 1, missed: 2, open: 0, notFired: 0 },
      { objective: null, inTime: 0, late: 0, missed: 0, open: 2, notFired: 1 },
    ]);
  });
});

test('percentiles are by nearest rank, with the undelivered last', () => {
  const waits = [90, 10, 20, 30, 40, 50, 60, 70, 80].map((count) => count * MINUTE);
  expect(scoreCare([...waits, undefined])).toMatchObject({ median: 50, p90: 90, neverDelivered: 1 });
  expect(scoreCare([...waits, undefined, undefined])).toMatchObject({ median: 60, p90: null });
  expect(scoreCare([])).toMatchObject({ total: 0, median: null, p90: null });
});

test('an axis has round whole ticks that reach the greatest value', () => {
  expect([0, 3, 13, 240].map(ticksTo)).toEqual([
    [0, 1],
    [0, 1, 2, 3],
    [0, 5, 10, 15],
    [0, 50, 100, 150, 200, 250],
  ]);
});
