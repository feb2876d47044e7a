import { expect, test } from 'vitest';
import { suggestUnits } from '../../../shared/dispatch/suggest';
import { DAY } from '../../../shared/text/dates';
import { callRoom } from '../../support/calls';

function roomWith(fleet, pack) {
  const room = callRoom(pack);
  for (const [code, km] of Object.entries(fleet)) room.unitAt(code, km);
  room.suggest = (callId) => suggestUnits(room.state, room.call(callId), room.now).units;
  room.codes = (callId) => room.suggest(callId).map(({ unit }) => unit.id);
  return room;
}

test('red: the nearest ambulance, and a motorlance alongside until one has gone', () => {
  const room = roomWith({ 'H-2013': 5, 'H-2023': 3, 'H-2036': 1 });
  const callId = room.sent('red');
  expect(room.suggest(callId).map(({ unit, choice }) => [unit.id, choice])).toEqual([
    ['H-2023', 1],
    ['H-2036', null],
    ['H-2013', 1],
  ]);
  room.assign(callId, 'H-2023');
  expect(room.codes(callId)).toEqual(['H-2036', 'H-2013']);
});

test('yellow: an ambulance, unless none is within the standard time', () => {
  const near = roomWith({ 'H-2013': 4, 'H-2036': 1 });
  expect(near.codes(near.sent('yellow'))).toEqual(['H-2013', 'H-2036']);
  const far = roomWith({ 'H-2013': 40, 'H-2036': 1 });
  expect(far.codes(far.sent('yellow'))).toEqual(['H-2036', 'H-2013']);
});

test('green: a motorlance before a nearer ambulance', () => {
  const room = roomWith({ 'H-2013': 1, 'H-2036': 4 });
  expect(room.codes(room.sent('green'))).toEqual(['H-2036', 'H-2013']);
});

test("Bulgaria: the card's teams in order, and none that it leaves out", () => {
  const room = roomWith({ 'H-2011': 0, 'H-2023': 1, 'H-2033': 3, 'H-2049': 0 }, 'bg');
  room.run('unit.setTeam', { code: 'H-2033', team: 'L' });
  expect(room.codes(room.sent('M3/M3.Y3'))).toEqual(['H-2033', 'H-2023', 'H-2049']);
});

test('a unit that is busy or has no crew is left out; a silent one ranks after one that has reported', () => {
  const room = roomWith({ 'H-2013': 0, 'H-2023': 0, 'H-2033': 1, 'H-2043': 3 });
  room.now += DAY;
  room.run('unit.setStatus', { code: 'H-2013', status: 'on-break' });
  room.run('radio.log', { line: 'H-2023 10-41 0' });
  room.run('radio.log', { line: 'H-2043 10-41 2' });
  expect(room.suggest(room.sent('red')).map(({ unit, doubt }) => [unit.id, doubt])).toEqual([
    ['H-2043', null],
    ['H-2033', 'stale'],
  ]);
});

test('the coverage cost is the towns that only this unit reaches', () => {
  const room = roomWith({ 'H-2013': 0 });
  const callId = room.sent('red');
  expect(room.suggest(callId)[0].uncovered.towns[0].en).toBe('Kermanshah');
  room.unitAt('H-2014');
  expect(room.suggest(callId)[0].uncovered).toEqual({ towns: [], population: 0 });
});
