import { expect, test } from 'vitest';
import { responseTimes } from '../../../shared/dispatch/response-times';
import { MINUTE } from '../../../shared/text/dates';
import { callRoom, on, ROWS } from '../../support/calls';

const TEHRAN = { lat: 35.7, lon: 51.4 };
const ARREST = 'C1/C1.R1';

function roomWithUnits(pack) {
  const room = callRoom(pack);
  for (const code of ['H-2013', 'H-2016']) room.unitAt(code);
  const received = (callId) => Date.parse(room.call(callId).receivedAt);
  function arrive(missionId, minutes) {
    // The room's clock moves on a minute before each command.
    room.now = received(room.mission(missionId).callId) + (minutes - 1) * MINUTE;
    room.run('mission.advance', { missionId, step: 'on-scene' });
  }
  function serve(row, minutes, fields) {
    const callId = room.sent(row, fields);
    const missionId = room.assign(callId, 'H-2013');
    arrive(missionId, minutes);
    room.run('mission.finish', { missionId, outcome: 'treated' });
    return callId;
  }
  const times = (from = -Infinity, until = Infinity) => responseTimes(room.state, from, until);
  return Object.assign(room, { received, arrive, serve, times });
}

test('the median, the 90th percentile and the share within the standard time', () => {
  const room = roomWithUnits();
  for (const minutes of [30, 6, 15, 9]) room.serve('yellow', minutes);
  expect(room.times().all).toEqual({
    ...{ timed: 4, untimed: 0, medianMinutes: 12, shareInTime: 0.75 },
    ninetiethMinutes: expect.closeTo(25.5),
  });
});

test('priorities go from the highest, and zones from the busiest', () => {
  const room = roomWithUnits();
  room.serve('green', 20, { point: TEHRAN });
  room.serve('red', 5);
  room.serve('red', 7);
  room.serve('yellow', 10, { point: undefined });
  const { byPriority, byZone } = room.times();
  expect(byPriority.map(({ grade, medianMinutes }) => [grade.colour, medianMinutes])).toEqual([
    ['red', 6],
    ['yellow', 10],
    ['green', 20],
  ]);
  expect(byZone.map(({ medianMinutes }) => medianMinutes)).toEqual([6, 10, 20]);
  expect(byZone.slice(0, 2).map(({ id }) => id)).toEqual(['H-2', '']);
});

test('a call with no arrival stamp is counted apart; one unsent or joined to another is not counted', () => {
  const room = roomWithUnits();
  const missionId = room.assign(room.sent('red'), 'H-2013');
  room.run('mission.advance', { missionId, step: 'transporting' });
  const to = room.sent('green');
  room.run('call.link', { callId: room.sent('green'), to, hasChanged: false });
  room.take({ ticks: on(ROWS.red) });
  expect(room.times().all).toEqual({
    ...{ timed: 0, untimed: 2 },
    ...{ medianMinutes: null, ninetiethMinutes: null, shareInTime: null },
  });
});

test('the first unit on the scene stops the clock, whichever was sent first', () => {
  const room = roomWithUnits();
  const callId = room.sent('red');
  const [ambulance, motorlance] = [room.assign(callId, 'H-2013'), room.assign(callId, 'H-2016')];
  room.arrive(motorlance, 6);
  room.arrive(ambulance, 18);
  expect(room.times().all).toMatchObject({ timed: 1, medianMinutes: 6 });
});

test("a priority's own limit is used, counted from where the centre counts it", () => {
  const room = roomWithUnits('bg');
  room.serve(ARREST, 9);
  expect(room.times().all).toMatchObject({ medianMinutes: 9, shareInTime: 0 });
  room.run('calls.configure', { limitFrom: 'sent' });
  expect(room.times().all).toMatchObject({ medianMinutes: 9, shareInTime: 1 });
});

test('a period holds the calls received from its start, up to but not at its end', () => {
  const room = roomWithUnits();
  const [, second, third] = [5, 8, 11].map((minutes) => room.received(room.serve('red', minutes)));
  expect(room.times(second, third).all).toMatchObject({ timed: 1, medianMinutes: 8 });
});
