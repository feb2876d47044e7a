import { expect, test } from 'vitest';
import { dayAt } from '../../../shared/callout/days';
import { calendarOf } from '../../../shared/preparedness/calendar';
import { lastDayOf, yearOf } from '../../../shared/preparedness/years';
import { noonOf, parseDate } from '../../../shared/text/dates';
import { memoryConsole } from '../../support/ledger';

const day = (jalali) => parseDate(jalali).toString();
const deskOn = (jalali) => memoryConsole({ now: Date.parse(noonOf(day(jalali))) });
const moveTo = (desk, jalali) => (desk.now = Date.parse(noonOf(day(jalali))));
const duties = (desk, kind, today, year = parseInt(today)) =>
  calendarOf(desk.state, year, day(today)).filter((duty) => duty.kind === kind);
const standings = (...asked) => duties(...asked).map(({ standing }) => standing);
const hold = (desk, kind, on) =>
  desk.run('heldExercise.add', { title: 'Drill', kind, day: day(on), personIds: [] });

test('1403 is a leap year, and the year turns at midnight in Tehran', () => {
  expect([lastDayOf(1402), lastDayOf(1403), lastDayOf(1404)]).toEqual([
    '2024-03-19',
    '2025-03-20',
    '2026-03-20',
  ]);
  const { state } = memoryConsole();
  const years = ['2025-03-20T20:29:00Z', '2025-03-20T20:30:00Z'].map((at) =>
    yearOf(dayAt(state, Date.parse(at))),
  );
  expect(years).toEqual([1403, 1404]);
});

test("the year's windows are the plan's", () => {
  const windows = calendarOf(memoryConsole().state, 1403, '2024-04-01').map(({ kind, from, by }) => [
    kind,
    from,
    by,
  ]);
  expect(windows).toEqual([
    ['tabletop', '2024-05-21', '2024-06-20'],
    ['review', '2024-09-22', '2024-10-05'],
    ['operational', '2024-09-22', '2024-10-21'],
    ['tabletop', '2024-12-21', '2025-01-19'],
    ['risk', '2024-03-20', '2025-03-20'],
  ]);
});

test('what fell before the first entry is not overdue, and what is missed after it is', () => {
  const desk = deskOn('1403/05/01');
  expect(calendarOf(desk.state, 1403, day('1403/12/01')).map(({ standing }) => standing)).toEqual([
    ...Array(4).fill('unrecorded'),
    'due',
  ]);
  desk.run('partner.add', { name: 'Red Crescent' });
  expect(standings(desk, 'tabletop', '1403/12/01')).toEqual(['unrecorded', 'overdue']);
  expect(
    ['05/01', '06/15', '07/14', '07/15'].flatMap((on) => standings(desk, 'review', `1403/${on}`)),
  ).toEqual(['later', 'due', 'due', 'overdue']);
  expect(standings(desk, 'risk', '1403/12/30')).toEqual(['due']);
  expect(standings(desk, 'risk', '1404/01/01', 1403)).toEqual(['overdue']);
});

test('one exercise meets one duty, of its own kind and year', () => {
  const desk = deskOn('1404/01/05');
  hold(desk, 'tabletop', '1403/08/20');
  expect(duties(desk, 'tabletop', '1403/12/01').map(({ doneOn }) => doneOn)).toEqual([
    day('1403/08/20'),
    undefined,
  ]);
  expect(standings(desk, 'operational', '1403/12/01')).toEqual(['unrecorded']);
  hold(desk, 'tabletop', '1403/12/30');
  hold(desk, 'full-scale', '1403/06/20');
  hold(desk, 'functional', '1403/07/03');
  expect(standings(desk, 'tabletop', '1404/01/05', 1403)).toEqual(['done', 'done']);
  expect(standings(desk, 'tabletop', '1404/01/05')).toEqual(['later', 'later']);
  expect(duties(desk, 'operational', '1403/12/01')[0].doneOn).toBe(day('1403/07/03'));
});

function respond(desk, level) {
  const incidentId = desk.openIncident();
  desk.run('incident.declare', { incidentId, level, basis: 'judgement', reason: 'Judged' });
  desk.run('incident.end', { incidentId, reason: 'Over' });
  return incidentId;
}

test.each([
  ['1403/10/30', '1403/12/30'],
  ['1404/10/30', '1404/12/29'],
  ['1403/12/30', '1404/02/30'],
])('a major response that ends on %s needs its workshop by %s', (ended, by) => {
  const desk = deskOn(ended);
  respond(desk, 'E1');
  respond(desk, 'E2');
  expect(duties(desk, 'workshop', ended)).toMatchObject([{ by: day(by), standing: 'due' }]);
});

test('a missed workshop follows into the new year until it is held', () => {
  const desk = deskOn('1403/10/01');
  const incidentId = respond(desk, 'E3');
  moveTo(desk, '1404/01/20');
  desk.run('workshop.add', { title: 'Another', day: day('1404/01/10') });
  expect(standings(desk, 'workshop', '1404/01/20')).toEqual(['overdue']);
  expect(desk.refusal('workshop.add', { title: 'Quake', day: day('1403/09/30'), incidentId })).toBe(
    'prep.workshopBeforeIncident',
  );
  desk.run('workshop.add', { title: 'Quake', day: day('1404/01/15'), incidentId });
  expect(standings(desk, 'workshop', '1404/01/20')).toEqual([]);
  expect(standings(desk, 'workshop', '1404/01/20', 1403)).toEqual(['done']);
});

test('only dated lesson actions appear, and they are in time through their last day', () => {
  const desk = deskOn('1403/12/01');
  const lesson = { text: 'No signal', action: 'Fit a repeater', owner: 'Sara' };
  desk.run('lesson.add', lesson);
  const itemId = desk.run('lesson.add', { ...lesson, dueAt: noonOf(day('1403/12/30')) }).id;
  desk.run('lesson.edit', { itemId, progress: 99 });
  expect(['1403/12/30', '1404/01/01'].flatMap((on) => standings(desk, 'lesson', on))).toEqual([
    'due',
    'overdue',
  ]);
  desk.run('lesson.edit', { itemId, progress: 100 });
  expect(standings(desk, 'lesson', '1404/01/01', 1403)).toEqual(['done']);
});

test('an agreement is due 60 days before it ends, and goes with its partner', () => {
  const desk = deskOn('1403/10/01');
  const partnerId = desk.run('partner.add', { name: 'Fire service' }).id;
  const agreement = { partnerId, subject: 'Rescue', expiresOn: day('1404/01/30') };
  expect(desk.refusal('agreement.add', { ...agreement, signedOn: day('1404/02/01') })).toBe(
    'prep.expiresBeforeSigned',
  );
  desk.run('agreement.add', agreement);
  expect(['1403/11/29', '1403/11/30', '1404/01/31'].map((on) => standings(desk, 'agreement', on))).toEqual([
    [],
    ['due'],
    ['overdue'],
  ]);
  const { entry } = desk.run('partner.remove', { itemId: partnerId });
  expect(standings(desk, 'agreement', '1404/01/31')).toEqual([]);
  desk.run('log.correct', { entry, reason: 'Slip' });
  expect(standings(desk, 'agreement', '1404/01/31')).toEqual(['overdue']);
});

test('a store is one check in the calendar, and stays overdue until every item is counted', () => {
  const desk = deskOn('1403/05/01');
  const ids = ['Splints', 'Blankets'].map(
    (name) => desk.run('stock.add', { store: 'Main', name, target: 5, nextCheck: day('1403/04/01') }).id,
  );
  const count = (itemId) =>
    desk.run('stock.check', { counts: [{ itemId, quantity: 4 }], nextCheck: day('1403/08/01') });
  expect(standings(desk, 'stock', '1403/05/01')).toEqual(['overdue']);
  count(ids[0]);
  expect(standings(desk, 'stock', '1403/05/01')).toEqual(['overdue', 'done', 'later']);
  count(ids[1]);
  expect(standings(desk, 'stock', '1403/05/01')).toEqual(['done', 'done', 'later']);
});

test('carried risk scores are not an assessment until they are confirmed', () => {
  const desk = deskOn('1403/12/30');
  const siteId = desk.run('riskSite.add', { name: 'Station' }).id;
  desk.run('risk.rate', {
    siteId,
    year: 1403,
    hazard: 'flood',
    scores: { hazardScore: 2, vulnerability: 2, capacity: 2 },
  });
  expect(desk.refusal('risk.confirm', { siteId, year: 1404 })).toBe('prep.yearNotBegun');
  moveTo(desk, '1404/01/01');
  expect(standings(desk, 'risk', '1404/01/01')).toEqual(['due']);
  desk.run('risk.confirm', { siteId, year: 1404 });
  expect(standings(desk, 'risk', '1404/01/01')).toEqual(['done']);
  desk.run('riskSite.add', { name: 'Clinic' });
  expect([1403, 1404].flatMap((year) => standings(desk, 'risk', '1404/01/01', year))).toEqual([
    'done',
    'due',
  ]);
});
