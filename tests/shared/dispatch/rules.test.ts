import { describe, expect, test } from 'vitest';
import { isAlerting } from '../../../shared/calls/call';
import { callDeadlines } from '../../../shared/calls/deadlines';
import { missionSteps } from '../../../shared/dispatch/mission';
import { MINUTE } from '../../../shared/text/dates';
import { callRoom, on, ROWS } from '../../support/calls';
import { KERMANSHAH } from '../../support/ledger';

const [AMBULANCE, SECOND, MOTORLANCE] = ['H-2013', 'H-2014', 'H-2016'];
const timesOf = ({ state }, wanted) => callDeadlines(state).filter(({ duty }) => duty === wanted);

function staffedRoom(pack) {
  const room = callRoom(pack);
  for (const code of [AMBULANCE, SECOND, MOTORLANCE]) room.unitAt(code);
  room.refused = (callId, code, reason) => room.refusal('mission.assign', { callId, code, reason });
  room.radio = (...lines) => lines.forEach((line) => room.run('radio.log', { line: `${AMBULANCE} ${line}` }));
  return room;
}

describe('the queue', () => {
  test('is by colour, then by the time received and not the time sent', () => {
    const room = staffedRoom();
    const slow = room.take({ ticks: on(ROWS.yellow) });
    const [green, yellow, red] = ['green', 'yellow', 'red'].map((colour) => room.sent(colour));
    room.run('call.send', { callId: slow });
    expect(room.queue()).toEqual([red, slow, yellow, green]);
  });

  test('nothing lower goes while a red has no unit, whatever the reason', () => {
    const room = staffedRoom();
    const [green, yellow] = ['green', 'yellow', 'red'].map((colour) => room.sent(colour));
    expect(room.refused(yellow, AMBULANCE, 'Nearer')).toBe('dispatch.higherWaiting');
    expect(room.refused(green, MOTORLANCE, 'Nearer')).toBe('dispatch.higherWaiting');
  });

  test('a green gets no ambulance while a yellow waits, but may have the motorlance', () => {
    const room = staffedRoom();
    const [green] = ['green', 'yellow'].map((colour) => room.sent(colour));
    expect(room.refused(green, AMBULANCE)).toBe('dispatch.higherWaiting');
    expect(room.refused(green, MOTORLANCE)).toBeUndefined();
  });

  test('a red or yellow with only a motorlance still waits for its ambulance', () => {
    const room = staffedRoom();
    const [yellow, red] = ['yellow', 'red'].map((colour) => room.sent(colour));
    room.assign(red, MOTORLANCE);
    expect(room.refused(yellow, AMBULANCE)).toBe('dispatch.higherWaiting');
    room.assign(red, AMBULANCE);
    expect(room.queue()).toEqual([yellow]);
  });

  test('going out of turn within a colour, or outside the teams, needs a reason', () => {
    const room = staffedRoom('bg');
    const [first, second] = [room.sent('M13/M13.R6'), room.sent('M13/M13.R6')];
    expect(room.refused(second, AMBULANCE)).toBe('dispatch.earlierWaiting');
    expect(room.refused(first, MOTORLANCE)).toBe('dispatch.otherTeam');
    expect(room.refused(second, AMBULANCE, 'Next door')).toBeUndefined();
  });

  test('greens are suspended only in a logged surge, and come back when it ends or they worsen', () => {
    const room = staffedRoom();
    const [callId, worse, yellow] = ['green', 'green', 'yellow'].map((colour) => room.sent(colour));
    expect(room.refusal('call.suspend', { callId })).toBe('surge.none');
    room.run('surge.declare', { by: 'Supervisor', reason: 'Storm' });
    expect(room.refusal('call.suspend', { callId: yellow })).toBe('surge.onlyGreen');
    for (const id of [callId, worse]) room.run('call.suspend', { callId: id });
    expect(room.queue()).toEqual([yellow]);
    expect(room.refused(callId, MOTORLANCE)).toBe('dispatch.suspended');
    room.run('call.update', { callId: worse, ticks: on(ROWS.red) });
    room.run('surge.end');
    expect(room.queue()).toEqual([worse, yellow, callId]);
    expect(room.log().map(({ text }) => text)).toContain('Supervisor declared a surge: Storm');
  });

  test.each([
    ['red', 5],
    ['yellow', 10],
    ['green', undefined],
  ])('a waiting %s is rung back after %s minutes, until a unit is sent', (colour, minutes) => {
    const room = staffedRoom();
    const callId = room.sent(colour);
    const dueIn = () => timesOf(room, 'retriage').map(({ dueAt }) => (dueAt - room.now) / MINUTE)[0];
    expect(dueIn()).toBe(minutes);
    room.run('call.recordContact', { callId, kind: 'call-back', hasChanged: false });
    expect(dueIn()).toBe(minutes);
    room.assign(callId, AMBULANCE);
    expect(dueIn()).toBeUndefined();
  });

  test('a Bulgarian limit runs from the call until a unit arrives', () => {
    const room = staffedRoom('bg');
    const callId = room.sent('C1/C1.R1');
    room.assign(callId, AMBULANCE);
    expect(timesOf(room, 'arrival')).toMatchObject([
      { dueAt: Date.parse(room.call(callId).receivedAt) + 8 * MINUTE },
    ]);
    room.radio('10-97');
    expect(timesOf(room, 'arrival')).toEqual([]);
  });
});

describe('cancelling', () => {
  test('is for the triage officer; a dispatcher can only recall the unit, which queues the call again', () => {
    const room = staffedRoom();
    const callId = room.sent('yellow');
    const cancel = (role) => room.refusal('call.cancel', { callId, role, retriage: 'Left by car, well' });
    room.run('mission.recall', { missionId: room.assign(callId, AMBULANCE), reason: 'Needed for a red' });
    expect(room.queue()).toEqual([callId]);
    room.assign(callId, SECOND);
    expect(room.refusal('call.close', { callId, outcome: 'refused', note: 'No' })).toBe('call.cancelInstead');
    expect(cancel('dispatcher')).toBe('call.onlyTriageCancels');
    expect(cancel('triage-officer')).toBeUndefined();
    expect([room.call(callId).ending, room.unit(SECOND).status]).toEqual(['cancelled', 'returning']);
  });

  test.each(['10-19', '10-7', '10-10'])(
    'a crew that says %s on the way leaves the call in the queue',
    (code) => {
      const room = staffedRoom();
      const callId = room.sent('red');
      room.assign(callId, AMBULANCE);
      room.radio('10-96', code);
      expect(room.queue()).toEqual([callId]);
    },
  );
});

describe('out of area', () => {
  const handOver = (room, callId, fields) => room.run('call.handOver', { callId, centre: 'Ilam', ...fields });

  test('is followed until the other centre names its unit, and holds up nobody', () => {
    const room = staffedRoom();
    const callId = room.sent('red', { isOutOfArea: true });
    expect(room.refused(callId, AMBULANCE)).toBe('dispatch.outOfArea');
    expect(room.refused(room.sent('green'), AMBULANCE)).toBeUndefined();
    handOver(room, callId, { result: 'no-answer' });
    expect(isAlerting(room.call(callId))).toBe(true);
    handOver(room, callId, { result: 'accepted' });
    expect(room.standing(callId)).toBe('out-of-area');
    handOver(room, callId, { result: 'accepted', unit: 'H-4013' });
    expect(room.call(callId).ending).toBe('handed-over');
  });

  test.each([
    ['red', true, undefined],
    ['yellow', true, undefined],
    ['green', true, 'dispatch.outOfArea'],
    ['red', false, 'dispatch.outOfArea'],
  ])('with no contact, %s and adjacent %s', (colour, isAdjacent, refusal) => {
    const room = staffedRoom();
    const callId = room.sent(colour, { isOutOfArea: true });
    handOver(room, callId, { result: 'no-contact', isAdjacent });
    expect(room.refused(callId, AMBULANCE)).toBe(refusal);
  });
});

describe('missions', () => {
  test('radio codes stamp every step through to handover, and close the call', () => {
    const room = staffedRoom();
    const callId = room.sent('red');
    const missionId = room.assign(callId, AMBULANCE);
    room.radio('10-96', '10-97', '10-96', '10-97', '10-26');
    const { times, outcome } = room.mission(missionId);
    const minutes = missionSteps.map(
      (step) => (Date.parse(times[step]) - Date.parse(times.assigned)) / MINUTE,
    );
    expect([minutes, outcome, room.call(callId).ending]).toEqual([[0, 1, 2, 3, 4, 5], 'delivered', 'served']);
  });

  test('a click moves the unit too, stamps no skipped step, and needs the hospital to hand over', () => {
    const room = staffedRoom();
    const missionId = room.assign(room.sent('red'), AMBULANCE);
    room.run('mission.advance', { missionId, step: 'on-scene' });
    expect(room.unit(AMBULANCE).status).toBe('on-scene');
    expect(room.mission(missionId).times).not.toHaveProperty('en-route');
    expect(room.refusal('mission.advance', { missionId, step: 'en-route' })).toBe('mission.stepPassed');
    expect(room.refusal('mission.advance', { missionId, step: 'handed-over' })).toBe('mission.noHospital');
    const hospitalId = room.run('hospital.add', { name: 'طالقانی', ...KERMANSHAH }).id;
    room.run('mission.advance', { missionId, step: 'handed-over', hospitalId });
    expect(room.unit(AMBULANCE).status).toBe('returning');
  });

  test('what the crew found at the scene is the outcome', () => {
    const room = staffedRoom();
    const missionId = room.assign(room.sent('green'), AMBULANCE);
    room.radio('10-97', '10-29', '10-24');
    expect(room.mission(missionId)).toMatchObject({ outcome: 'treated', isActive: false });
  });

  test('a unit is never on two missions, by any door, even when its status is struck out', () => {
    const room = staffedRoom();
    const incidentId = room.openIncident();
    const [first, second] = [room.sent('red'), room.sent('red')];
    const { events } = room.run('mission.assign', { callId: first, code: AMBULANCE });
    room.run('log.correct', { entry: events[1].id, reason: 'Slip' });
    const casualtyIds = [room.run('casualty.tag', { incidentId, category: 'red' }).id];
    const hospitalId = room.run('hospital.add', { name: 'طالقانی', ...KERMANSHAH }).id;
    expect([
      room.refused(second, AMBULANCE),
      room.refusal('unit.send', { code: AMBULANCE, incidentId }),
      room.refusal('staging.checkIn', { resource: AMBULANCE, incidentId }),
      room.refusal('load.make', { hospitalId, casualtyIds, unit: AMBULANCE, reason: 'Nearest' }),
      room.refusal('unit.retire', { code: AMBULANCE }),
    ]).toEqual(Array(5).fill('mission.unitTaken'));
    room.run('unit.send', { code: SECOND, incidentId });
    room.run('unit.setStatus', { code: MOTORLANCE, status: 'out-of-service' });
    expect([SECOND, MOTORLANCE].map((code) => room.refused(second, code))).toEqual([
      'unit.onMission',
      'unit.outOfService',
    ]);
  });
});
