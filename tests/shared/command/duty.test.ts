import { expect, test } from 'vitest';
import { holderOf, termOf } from '../../../shared/command/assignment';
import { dutiesOf, shiftDeadlines, timeOnDuty } from '../../../shared/command/duty';
import { handoversOf } from '../../../shared/command/handover';
import { commandPostsOf } from '../../../shared/command/posts';
import { HOUR, MINUTE } from '../../../shared/text/dates';
import { memoryConsole, minute, START } from '../../support/ledger';

function incident() {
  const desk = memoryConsole();
  const incidentId = desk.openIncident();
  desk.now += 24 * HOUR;
  const at = (minutes, type, position, fields = {}) =>
    desk.run(type, { incidentId, position, at: minute(minutes), ...fields });
  return { desk, incidentId, at };
}

test('who held a position is known at any time, even from entries made out of order', () => {
  const { desk, incidentId, at } = incident();
  at(10, 'ics.fill', 'commander', { name: 'Sara' });
  at(60, 'ics.vacate', 'commander');
  at(30, 'ics.handOver', 'commander', { name: 'Reza', briefing: 'Bridge closed' });
  const held = (minutes) =>
    termOf(desk.state, { incidentId, position: 'commander' }, minute(minutes))?.holder?.name;
  expect([5, 10, 29, 30, 61].map(held)).toEqual([undefined, 'Sara', 'Sara', 'Reza', undefined]);
  expect(handoversOf(desk.state, incidentId)).toMatchObject([
    { from: { name: 'Sara' }, to: { name: 'Reza' }, briefing: 'Bridge closed' },
  ]);
});

test('a handover needs two different people', () => {
  const { desk, incidentId, at } = incident();
  const handover = { incidentId, position: 'safety', name: 'علي', briefing: 'Quiet' };
  expect(desk.refusal('ics.handOver', handover)).toBe('ics.nobodyToRelieve');
  at(5, 'ics.fill', 'safety', { name: 'علی' });
  expect(desk.refusal('ics.handOver', handover)).toBe('ics.sameHolder');
});

test('overlapping positions count once, and only a real rest begins a new shift', () => {
  const { desk, incidentId, at } = incident();
  const dueMinutes = () => shiftDeadlines(desk.state).map(({ dueAt }) => (dueAt - START) / MINUTE);
  at(10, 'ics.fill', 'safety', { personId: desk.run('person.add', { name: 'Sara' }).id });
  at(40, 'ics.fill', 'liaison', { name: 'sara' });
  at(70, 'ics.vacate', 'safety');
  at(100, 'ics.vacate', 'liaison');
  expect(dueMinutes()).toEqual([]);
  at(120, 'ics.fill', 'planning', { name: 'Sara' });
  expect(dutiesOf(desk.state).map(({ stints }) => timeOnDuty(stints, START + 150 * MINUTE) / MINUTE)).toEqual(
    [120],
  );
  expect(dueMinutes()).toEqual([10 + 12 * 60]);
  at(200, 'ics.vacate', 'planning');
  at(300, 'ics.fill', 'planning', { name: 'Sara' });
  desk.run('ics.setShiftLimit', { hours: 8 });
  expect(dueMinutes()).toEqual([300 + 8 * 60]);
  desk.run('incident.end', { incidentId });
  expect(dueMinutes()).toEqual([]);
});

test('a command post has a chart of its own, until it stands down', () => {
  const { desk, incidentId } = incident();
  const post = { incidentId, tier: 'post', name: 'North' };
  const chartId = desk.run('ics.addChart', { ...post, commander: { name: 'Mina' } }).id;
  desk.run('ics.addChart', { incidentId, tier: 'county', name: 'Paveh' });
  expect(commandPostsOf(desk.state, incidentId).map(({ name }) => name)).toEqual(['North']);
  expect([chartId, undefined].map((id) => holderOf(desk.state, incidentId, 'commander', id)?.name)).toEqual([
    'Mina',
    undefined,
  ]);
  expect(desk.refusal('ics.addChart', post)).toBe('ics.nameInUse');
  const seat = { chartId, position: 'safety', name: 'Ali' };
  expect(desk.refusal('ics.fill', { ...seat, incidentId: desk.openIncident() })).toBe('ics.noChart');
  desk.run('ics.closeChart', { incidentId, chartId });
  expect(desk.refusal('ics.fill', { ...seat, incidentId })).toBe('ics.chartClosed');
  expect([...commandPostsOf(desk.state, incidentId), ...shiftDeadlines(desk.state)]).toEqual([]);
});
