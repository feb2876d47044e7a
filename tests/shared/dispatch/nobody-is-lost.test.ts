import { describe, expect, test } from 'vitest';
import { callDeadlines } from '../../../shared/calls/deadlines';
import { likelyRepeats } from '../../../shared/calls/repeats';
import { scenesOf } from '../../../shared/casualties/scene';
import { freeVehicles } from '../../../shared/distribution/free-vehicles';
import { peerKind } from '../../../shared/record/here';
import { MINUTE, toInstant } from '../../../shared/text/dates';
import { callRoom, on, ROWS } from '../../support/calls';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';

const [AMBULANCE, SECOND, MOTORLANCE] = ['H-2013', 'H-2014', 'H-2016'];

/** A room with one call of that colour, and those units on their way to it. */
function scene(row, codes = [], fields = {}) {
  const room = callRoom();
  for (const code of [AMBULANCE, SECOND, MOTORLANCE]) room.unitAt(code);
  const callId = room.sent(row, fields);
  return Object.assign(room, {
    callId,
    missions: codes.map((code) => room.assign(callId, code, 'Near')),
    say: (code, ...said) => said.map((each) => room.run('radio.log', { line: `${code} ${each}` })).at(-1),
    correction: ({ events }, type) => ({
      entry: events.find((event) => event.type === type).id,
      reason: 'Slip',
    }),
    strike: (answer, type) => room.run('log.correct', room.correction(answer, type)),
    duties: () => callDeadlines(room.state).map(({ duty }) => duty),
    colour: () => room.call(callId).grade.colour,
  });
}

function expectBackInQueue(room) {
  expect(room.queue()).toEqual([room.callId]);
  expect(room.duties()).toContain('requeued');
}

describe('corrections', () => {
  test('a struck closing queues the call again, and a recall does not close it', () => {
    const room = scene('green', [AMBULANCE]);
    room.strike(room.say(AMBULANCE, '10-97', '10-24'), 'call.closed');
    expectBackInQueue(room);
    room.run('mission.recall', { missionId: room.assign(room.callId, SECOND), reason: 'Needed' });
    expectBackInQueue(room);
  });

  test('an arrival logged for the wrong unit takes its stamp with it', () => {
    const room = scene('red', [AMBULANCE]);
    room.strike(room.say(AMBULANCE, '10-96', '10-97'), 'unit.radioed');
    expect(room.mission(room.missions[0]).step).toBe('en-route');
    room.say(AMBULANCE, '10-24');
    expectBackInQueue(room);
  });

  test.each([
    ['10-24', 'unit.radioed'],
    ['10-26', 'mission.advanced'],
  ])('striking the %s that ended a mission reopens it and its call', (code, type) => {
    const room = scene('red', [AMBULANCE]);
    room.strike(room.say(AMBULANCE, '10-97', code), type);
    expect([room.mission(room.missions[0]).isActive, room.standing(room.callId)]).toEqual([
      true,
      'dispatched',
    ]);
  });

  test('no striking puts a unit on two missions', () => {
    const room = scene('red', [AMBULANCE]);
    const handover = room.say(AMBULANCE, '10-97', '10-26');
    room.say(AMBULANCE, '10-10');
    room.assign(room.sent('red'), AMBULANCE);
    expect(room.refusal('log.correct', room.correction(handover, 'mission.advanced'))).toBe(
      'mission.unitTaken',
    );
    room.strike(handover, 'unit.radioed');
    expect(room.mission(room.missions[0]).isActive).toBe(false);
  });

  test('a unit on a mission is offered to no plan, whatever its status', () => {
    const room = scene('red');
    room.strike(room.run('mission.assign', { callId: room.callId, code: AMBULANCE }), 'unit.statusChanged');
    const [site] = scenesOf(room.state, room.openIncident());
    const offered = freeVehicles(room.state, site, room.now).map(({ id }) => id);
    expect(offered).toContain(SECOND);
    expect(offered).not.toContain(AMBULANCE);
  });
});

describe('radio', () => {
  test.each(['10-10', '10-97'])('a %s dated before the last step leaves the mission as it is', (code) => {
    const room = scene('red', [AMBULANCE]);
    const at = toInstant(room.now + MINUTE / 2);
    room.say(AMBULANCE, '10-97', '10-96');
    room.run('radio.log', { line: `${AMBULANCE} ${code}`, at });
    expect(room.mission(room.missions[0])).toMatchObject({ isActive: true, step: 'transporting' });
  });

  test('a motorlance delivers nobody', () => {
    const room = scene('green', [MOTORLANCE]);
    room.say(MOTORLANCE, '10-97', '10-96', '10-97', '10-10');
    expect(room.mission(room.missions[0])).toMatchObject({ step: 'on-scene', outcome: 'completed' });
  });

  test('a crew that never reports leaving or arriving is chased', () => {
    const room = scene('red', [AMBULANCE]);
    const dueIn = () =>
      callDeadlines(room.state).map(({ duty, dueAt }) => [duty, (dueAt - room.now) / MINUTE]);
    expect(dueIn()).toEqual([['silent', 3]]);
    room.say(AMBULANCE, '10-96');
    expect(dueIn()).toEqual([['silent', 45]]);
  });
});

describe('several units', () => {
  test('an ambulance that breaks down after the motorlance has left is replaced', () => {
    const room = scene('green', [MOTORLANCE, AMBULANCE]);
    room.say(MOTORLANCE, '10-97', '10-24');
    room.say(AMBULANCE, '10-7');
    expectBackInQueue(room);
  });

  test('a patient aboard a broken ambulance is not served by the motorlance left behind', () => {
    const room = scene('green', [MOTORLANCE, AMBULANCE]);
    room.say(MOTORLANCE, '10-97');
    room.say(AMBULANCE, '10-97', '10-96', '10-7');
    expect(room.queue()).toEqual([room.callId]);
    room.say(MOTORLANCE, '10-24');
    room.assign(room.callId, SECOND);
    room.say(SECOND, '10-97', '10-26');
    expect(room.call(room.callId).ending).toBe('served');
  });

  test.each([
    [MOTORLANCE, 2, 'closed'],
    [SECOND, 1, 'closed'],
    [SECOND, 2, 'waiting'],
  ])('%s drops out after a delivery, with %i casualties: %s', (code, casualties, standing) => {
    const room = scene('red', [AMBULANCE, code], { casualties });
    room.say(AMBULANCE, '10-97', '10-26');
    room.say(code, '10-7');
    expect(room.standing(room.callId)).toBe(standing);
  });

  test('a red that only a motorlance served is rung back, and stays queued if it turns green', () => {
    const room = scene('red', [MOTORLANCE]);
    room.say(MOTORLANCE, '10-97', '10-24');
    expect(room.duties()).toContain('retriage');
    room.run('call.update', { callId: room.callId, ticks: { [ROWS.red]: false, [ROWS.green]: true } });
    expectBackInQueue(room);
  });
});

describe('incidents', () => {
  test.each(['radio', 'staging'])("the incident's own ambulance serves its call, arriving by %s", (door) => {
    const room = scene('red');
    const incidentId = room.run('call.makeIncident', { callId: room.callId }).id;
    room.run('unit.send', { code: MOTORLANCE, incidentId });
    expect(room.queue()).toEqual([room.callId]);
    room.run('unit.send', { code: AMBULANCE, incidentId });
    expect(room.queue()).toEqual([]);
    room.say(AMBULANCE, '10-7');
    expect(room.queue()).toEqual([room.callId]);
    room.run('unit.send', { code: SECOND, incidentId });
    if (door === 'radio') room.say(SECOND, '10-97');
    else room.run('staging.checkIn', { incidentId, resource: SECOND });
    expect(room.call(room.callId).ending).toBe('served');
  });

  test('a call from elsewhere in a wide incident still waits for its own unit', () => {
    const room = scene('red');
    const incidentId = room.openIncident({ lat: KERMANSHAH.lat + 0.1 });
    room.run('call.makeIncident', { callId: room.callId, incidentId });
    room.run('unit.send', { code: AMBULANCE, incidentId });
    room.say(AMBULANCE, '10-97');
    expect(room.queue()).toEqual([room.callId]);
  });

  test('a unit that arrives after the incident ended keeps its mission', () => {
    const room = scene('red', [AMBULANCE]);
    const incidentId = room.run('call.makeIncident', { callId: room.callId }).id;
    room.run('incident.end', { incidentId, reason: 'Small' });
    room.say(AMBULANCE, '10-97');
    expect(room.mission(room.missions[0])).toMatchObject({ isActive: true, step: 'on-scene' });
  });
});

describe('the priority', () => {
  const lower = ({ callId }) => ({ callId, priority: 'green', reason: 'Known pattern' });
  const consult = (room) =>
    room.run('call.recordConsult', { callId: room.callId, physician: 'Karimi', advice: 'Green' });
  const link = (room, fields) =>
    room.run('call.link', { callId: room.take(fields), to: room.callId, hasChanged: false });
  function loweredRed() {
    const room = scene('red');
    consult(room);
    room.run('call.choosePriority', lower(room));
    return room;
  }

  test.each([
    { consciousness: 'unconscious', breathing: 'ineffective' },
    { flags: on('unsafe-scene') },
    { casualties: 12 },
  ])('a red that the physician lowered is red again on %j', (news) => {
    const room = loweredRed();
    room.run('call.update', { callId: room.callId, sex: 'male' });
    expect(room.colour()).toBe('green');
    room.run('call.update', { callId: room.callId, ...news });
    expect(room.colour()).toBe('red');
  });

  test("the physician's earlier answer does not lower what was found since", () => {
    const room = scene('yellow');
    consult(room);
    room.run('call.update', { callId: room.callId, ticks: on(ROWS.red) });
    expect(room.refusal('call.choosePriority', lower(room))).toBe('call.consultOutdated');
    consult(room);
    expect(room.refusal('call.choosePriority', lower(room))).toBeUndefined();
  });

  test('linking never gives less than either call had', () => {
    const lowered = loweredRed();
    link(lowered, { ticks: on(ROWS.red), age: 60 });
    expect([lowered.colour(), lowered.call(lowered.callId).age]).toEqual(['red', 60]);
    const rows = ['decreased-consciousness/Y1', 'decreased-consciousness/usual-post-ictal'];
    for (const [first, later] of [rows, rows.toReversed()]) {
      const room = scene(first);
      link(room, { ticks: on(later) });
      expect(room.colour()).toBe('yellow');
    }
  });

  test('striking the contact that a link noted keeps the raised priority', () => {
    const room = scene('green');
    room.strike(link(room, { ticks: on(ROWS.red) }), 'call.contacted');
    expect(room.colour()).toBe('red');
  });

  test("a call is not given up to another centre's open call", () => {
    const [room, other] = [callRoom(), callRoom('ir', memoryConsole({ origin: 'other' }))];
    const to = other.sent('green');
    room.receive(other.events());
    room.state.put([peerKind.name, 'other', { id: 'other' }]);
    const callId = room.sent('red');
    expect(likelyRepeats(room.state, room.call(callId))).toEqual([]);
    room.run('call.link', { callId, to, hasChanged: true });
    expect(room.queue()).toEqual([callId]);
  });

  test('a call downgraded to white is chased, and needs the physician that closing it would', () => {
    const room = scene('red', [], { age: 70 });
    const { callId } = room;
    room.run('call.update', { callId, ticks: { [ROWS.red]: false, 'trauma/superficial-injury': true } });
    expect(room.duties()).toEqual(['downgraded']);
    const cancel = { callId, role: 'triage-officer', retriage: 'A graze' };
    expect(room.refusal('call.cancel', cancel)).toBe('call.physicianFirst');
    consult(room);
    expect(room.refusal('call.cancel', cancel)).toBeUndefined();
  });
});

test('a call left with no priority, or with another centre that names no unit, falls due', () => {
  const room = scene('red', [], { isOutOfArea: true });
  room.run('call.handOver', { callId: room.callId, centre: 'Ilam', result: 'accepted' });
  room.take();
  expect(room.duties().sort()).toEqual(['finish', 'handover']);
});
