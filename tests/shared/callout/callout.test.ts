import { expect, test } from 'vitest';
import { callList } from '../../../shared/callout/call-list';
import { monthAround } from '../../../shared/callout/days';
import { callDeadlines, rosterDeadlines } from '../../../shared/callout/deadlines';
import { callOutProgress } from '../../../shared/callout/progress';
import { onCallOn } from '../../../shared/callout/roster';
import { DAY, MINUTE, toInstant } from '../../../shared/text/dates';
import { memoryConsole } from '../../support/ledger';

function centre() {
  const desk = memoryConsole();
  desk.run('centre.configure', { tier: 'university', macroRegion: 3, university: 'kermanshah' });
  const ids = Object.fromEntries(
    [...'ABCDEFGHIJ'].map((name) => [name, desk.run('person.add', { name }).id]),
  );
  desk.run('person.add', { name: 'Elsewhere', university: 'ilam' });
  return { desk, ids };
}

test('the list starts with the on-call, replaces the unavailable and grows with the level', () => {
  const { desk, ids } = centre();
  const incidentId = desk.openIncident();
  const listed = () =>
    callList(desk.state, incidentId, desk.now)
      .map(({ person }) => person.name)
      .join('');
  const declare = (level) => desk.run('incident.declare', { incidentId, level, reason: 'Judged' });
  const mark = (names, status) =>
    desk.run('callout.mark', { incidentId, status, personIds: [...names].map((name) => ids[name]) });
  const due = () => callDeadlines(desk.state).map(({ dueAt }) => dueAt);
  desk.run('roster.setDay', { day: '2025-03-20', personIds: [ids.J] });
  expect([listed(), due()]).toEqual(['', []]);

  declare('E1');
  const firstDue = desk.now + 15 * MINUTE;
  declare('E1');
  expect([listed(), due()]).toEqual(['JABCDEF', [firstDue]]);
  mark('B', 'unavailable');
  expect(listed()).toBe('JABCDEFG');
  mark('JACDEFG', 'called');
  mark('JA', 'arrived');
  expect(callOutProgress(desk.state, incidentId)).toEqual({ target: 5, called: 8, arrived: 2 });
  expect(due()).toEqual([]);

  declare('E2');
  expect([listed(), due()]).toEqual(['JABCDEFGHI', [desk.now + 15 * MINUTE]]);
  declare('E0');
  expect([listed(), due()]).toEqual(['JABCDEFG', []]);
});

test('a rotation takes people in turn, and someone who leaves uncovers their days', () => {
  const { desk, ids } = centre();
  const rotation = { from: '2025-03-20', to: '2025-03-22', personIds: [ids.A, ids.B, ids.C], perDay: 2 };
  const days = () =>
    [20, 21, 22, 23].map((day) =>
      onCallOn(desk.state, `2025-03-${day}`)
        .map(({ name }) => name)
        .join(''),
    );
  desk.run('roster.rotate', rotation);
  expect(days()).toEqual(['AB', 'CA', 'BC', '']);
  desk.run('person.retire', { personId: ids.C });
  expect(days()).toEqual(['AB', 'A', 'B', '']);
  expect(desk.refusal('roster.rotate', { ...rotation, to: '2025-03-19' })).toBe('roster.range');
  expect(desk.refusal('roster.rotate', { ...rotation, personIds: [ids.A] })).toBe('roster.tooFew');
});

test('a roster is due again in three Jalali months, and sooner if it runs out', () => {
  const { desk, ids } = centre();
  const due = () =>
    Object.fromEntries(rosterDeadlines(desk.state, desk.now).map(({ id, dueAt }) => [id, toInstant(dueAt)]));
  const fillTo = (to) => desk.run('roster.rotate', { from: '2025-03-20', to, personIds: [ids.A] });
  expect(due()).toEqual({});
  fillTo('2025-03-25');
  // 30 Esfand 1403 to 30 Khordad 1404, at midnight in Tehran.
  expect(due()).toEqual({
    'roster/gap': '2025-03-25T20:30:00.000Z',
    'roster/renew': '2025-06-19T20:30:00.000Z',
  });
  expect(desk.refusal('roster.renew')).toBe('roster.uncovered');
  fillTo('2025-12-31');
  desk.now += DAY;
  desk.run('roster.renew');
  expect(due()).toEqual({ 'roster/renew': '2025-06-21T20:30:00.000Z' });
});

test('a leap Esfand has 30 days, and begins on a Wednesday in 1403', () => {
  const { title, weekdays, weeks } = monthAround('2025-03-01', 'jalali', 'fa');
  expect([title, weekdays[0]]).toEqual(['اسفند ۱۴۰۳', 'شنبه']);
  expect(weeks[0][4]).toEqual({ day: '2025-02-19', number: 1 });
  expect(weeks.flat().findLast(Boolean)).toEqual({ day: '2025-03-20', number: 30 });
});
