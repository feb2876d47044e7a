import { describe, expect, test } from 'vitest';
import { isAlerting } from '../../../shared/calls/call';
import { centrePack } from '../../../shared/calls/call-setup';
import { crewRelay } from '../../../shared/calls/relay';
import { likelyRepeats } from '../../../shared/calls/repeats';
import { incidentKind } from '../../../shared/incidents/incident';
import { scriptsFor } from '../../../shared/protocols/grade';
import { searchProtocols } from '../../../shared/protocols/search';
import { english } from '../../../shared/text/words';
import { callRoom, on, ROWS } from '../../support/calls';
import { KERMANSHAH } from '../../support/ledger';

function gradeOf(fields, pack) {
  const room = callRoom(pack);
  return room.call(room.take(fields)).grade;
}
const priorityOf = (rows, more, pack) => gradeOf({ ticks: on(...[rows].flat()), ...more }, pack)?.priority;

describe('the priority', () => {
  test('the highest match wins across protocols, and names its row', () => {
    const grade = gradeOf({ ticks: on(ROWS.white, ROWS.green, 'burn/not-alert', ROWS.yellow) });
    expect(grade).toMatchObject({
      priority: 'red',
      basis: 'row',
      source: 'burn/not-alert',
      protocol: 'burn',
    });
  });

  test.each([
    ['allergy-anaphylaxis/not-alert', 'red'],
    ['sting-envenomation/not-alert', 'red'],
    ['burn/not-alert', 'red'],
    ['trauma/not-alert', 'yellow'],
    ['allergy-anaphylaxis/lip-swelling', 'green'],
    ['sting-envenomation/lip-swelling', 'yellow'],
    ['allergy-anaphylaxis/mouth-itch', 'green'],
    ['sting-envenomation/mouth-itch', 'yellow'],
    ['trauma/trapped', 'yellow'],
    ['entrapment/well-and-releasable', 'white'],
    ['thermal-emergency/cannot-leave-temperature', 'green'],
    ['thermal-emergency/trapped-dangerous-temperature', 'red'],
    ['burn/trapped-in-fire', 'red'],
    ['burn/electrical-chemical-burn', 'yellow'],
    ['electrocution/shock-minor-injury', 'green'],
    ['trauma/isolated-distal-injury', 'white'],
    ['trauma/limb-injury-alone-safe', 'green'],
    ['trauma/minor-injury-unsafe', 'yellow'],
  ])('one finding, a colour for each protocol: %s is %s', (row, colour) => {
    expect(priorityOf(row)).toBe(colour);
  });

  test('Bulgarian cards stand alone, and the deciding card gives the teams and the limit', () => {
    expect(priorityOf('M3/M3.Y3', {}, 'bg')).toBe('YELLOW_B2');
    expect(priorityOf(['M3/M3.Y3', 'M1/M1.R11'], {}, 'bg')).toBe('RED_A1');
    expect(gradeOf({ ticks: on('M3/M3.Y3', 'M13/M13.R6') }, 'bg')).toMatchObject({
      teams: ['RE', 'L', 'DOL'],
      limitMinutes: 8,
    });
    expect(gradeOf({ ticks: on('T1/T1.Y1') }, 'bg')).toMatchObject({
      teams: ['DOL', 'DOM'],
      limitMinutes: 20,
    });
    expect(gradeOf({ ticks: on('M13/M13.G1') }, 'bg')).toMatchObject({
      teams: ['L', 'DOL', 'DOM'],
      limitMinutes: 120,
    });
  });

  test('a usual post-ictal state overrides "not fully alert", and nothing else', () => {
    const usual = ['decreased-consciousness/Y1', 'decreased-consciousness/usual-post-ictal'];
    expect(priorityOf(usual)).toBe('green');
    expect(priorityOf([...usual, 'decreased-consciousness/Y3'])).toBe('yellow');
  });

  test.each(['ir', 'bg'])('no match gives no priority in %s, until a person chooses and says why', (pack) => {
    const room = callRoom(pack);
    const { protocols, priorities } = centrePack(room.state);
    const callId = room.take({ protocols: on(protocols[7].id) });
    expect(room.call(callId).grade).toBeNull();
    for (const type of ['call.send', 'call.endTalk'])
      expect(room.refusal(type, { callId })).toBe('call.noPriority');
    const priority = priorities[2].id;
    expect(room.refusal('call.choosePriority', { callId, priority, reason: ' ' })).toBe('field.missing');
    room.run('call.choosePriority', { callId, priority, reason: 'Odd story' });
    expect(room.call(callId).grade).toMatchObject({ colour: 'green', basis: 'chosen' });
  });

  test('an unclear problem must be sent a unit', () => {
    const room = callRoom();
    const callId = room.take({ protocols: on('sick-person') });
    expect(room.refusal('call.choosePriority', { callId, priority: 'white', reason: 'Vague' })).toBe(
      'call.lowerNeedsPhysician',
    );
  });

  test('only the physician lowers a priority, and that never hides a later finding', () => {
    const room = callRoom();
    const callId = room.take({ ticks: on(ROWS.yellow) });
    const lower = { callId, priority: 'green', reason: 'Known pattern' };
    expect(room.refusal('call.choosePriority', lower)).toBe('call.lowerNeedsPhysician');
    room.run('call.recordConsult', { callId, physician: 'Dr Karimi', advice: 'Green' });
    room.run('call.choosePriority', lower);
    expect(room.call(callId).grade.priority).toBe('green');
    room.run('call.update', { callId, ticks: on('chest-pain/Y3') });
    expect(room.call(callId).grade.priority).toBe('yellow');
  });

  test('a call with dispatch keeps its priority when its last row is unticked', () => {
    const room = callRoom();
    const callId = room.sent('red');
    room.run('call.update', { callId, ticks: { [ROWS.red]: false } });
    expect(room.queue()).toEqual([callId]);
  });

  test('each call records its pack and version, and keeps them when the centre changes pack', () => {
    const room = callRoom();
    const callId = room.take();
    room.run('calls.configure', { pack: { id: 'bg', version: '' } });
    room.run('call.update', { callId, ticks: on(ROWS.red) });
    expect(room.call(callId).pack).toEqual({ id: 'ir', version: '1.0', corrections: 0, isReviewed: false });
    expect(room.refusal('call.update', { callId: room.take(), ticks: on(ROWS.red) })).toBe('call.notInPack');
  });
});

describe('modifiers', () => {
  test.each([
    ['white', 'green'],
    ['green', 'yellow'],
    ['yellow', 'red'],
    ['red', 'red'],
  ])('a police station or school raises %s to %s', (from, to) => {
    expect(priorityOf(ROWS[from], { flags: on('police-station-or-school') })).toBe(to);
  });

  test('a contraindicated pregnancy raises white and green, on that protocol alone', () => {
    const flags = on('pregnancy-contraindicated');
    const rows = ['early-spotting', 'third-trimester-spotting', 'head-out'];
    expect(rows.map((row) => priorityOf(`pregnancy-childbirth/${row}`, { flags }))).toEqual([
      'green',
      'yellow',
      'yellow',
    ]);
    expect(priorityOf(ROWS.white, { flags })).toBe('white');
  });

  test.each([
    'unsafe-scene',
    'harm-to-self-or-others',
    'important-person',
    'special-location',
    'terrorism',
    'level-e1',
  ])('%s is always red', (flag) => expect(priorityOf(ROWS.white, { flags: on(flag) })).toBe('red'));

  test('no common language is yellow; a flag alone never gives green', () => {
    expect(priorityOf([], { flags: on('no-common-language') })).toBe('yellow');
    expect(priorityOf([], { flags: on('cannot-communicate') })).toBeUndefined();
    expect(priorityOf(ROWS.white, { flags: on('cannot-communicate') })).toBe('green');
  });
});

describe('the opening questions', () => {
  test.each([
    ['ir', 'conscious', 'normal', []],
    ['ir', 'conscious', 'abnormal', ['breathing-problems']],
    ['ir', 'conscious', 'unclear', ['breathing-problems']],
    ['ir', 'unconscious', 'normal', ['decreased-consciousness']],
    ['ir', 'unconscious', 'unclear', ['cardiac-arrest']],
    ['ir', 'unconscious', 'ineffective', ['cardiac-arrest']],
    ['bg', 'unconscious', 'ineffective', ['C1']],
    ['bg', 'unconscious', 'normal', ['C4']],
  ])('%s: %s and %s opens %j', (pack, consciousness, breathing, protocols) => {
    const room = callRoom(pack);
    expect(room.call(room.take({ consciousness, breathing })).protocols).toEqual(protocols);
  });

  test('a corrected answer takes back its protocol, unless the call has been sent', () => {
    const room = callRoom();
    const arrest = { consciousness: 'unconscious', breathing: 'ineffective' };
    const [slip, sent] = [room.take(arrest), room.take(arrest)];
    room.run('call.send', { callId: sent });
    for (const callId of [slip, sent]) room.run('call.update', { callId, breathing: 'normal' });
    expect(room.call(slip)).toMatchObject({ protocols: ['decreased-consciousness'], grade: null });
    expect(room.call(sent).grade.priority).toBe('red');
  });

  test('an arrest is red at once, and its script follows the age', () => {
    expect(gradeOf({ consciousness: 'unconscious', breathing: 'ineffective' }).priority).toBe('red');
    const pack = centrePack(callRoom().state);
    const scriptAt = (age) =>
      scriptsFor(pack, ['cpr-infant', 'cpr-child', 'cpr-adult'], age).map(({ id }) => id);
    expect([0.5, 1, 14, 15].flatMap(scriptAt)).toEqual(['cpr-infant', 'cpr-child', 'cpr-child', 'cpr-adult']);
    expect(scriptAt(null)[0]).toBe('cpr-adult');
  });

  test.each([
    ['ir', 'heart attack', 'chest-pain'],
    ['ir', 'تصادف', 'traffic-accident'],
    ['ir', 'عقرب', 'sting-envenomation'],
    ['ir', 'سكته مغزي', 'stroke'],
    ['ir', 'my father has chest pain', 'chest-pain'],
    ['bg', 'غرق', 'C3'],
    ['bg', 'choking', 'C2'],
  ])('%s finds "%s"', (pack, typed, id) => {
    expect(searchProtocols(centrePack(callRoom(pack).state), typed)[0].id).toBe(id);
  });
});

describe('ending a call', () => {
  test('an emergency cannot be closed, only refused with a note; white is not sent', () => {
    const room = callRoom();
    const callId = room.take({ ticks: on(ROWS.green) });
    for (const outcome of ['no-dispatch', 'nuisance'])
      expect(room.refusal('call.close', { callId, outcome })).toBe('call.mustDispatch');
    expect(room.refusal('call.endTalk', { callId })).toBe('call.notSent');
    expect(room.refusal('call.close', { callId, outcome: 'refused' })).toBe('call.refusalNeedsNote');
    room.run('call.close', { callId, outcome: 'refused', note: 'Risks explained' });
    expect(room.refusal('call.send', { callId: room.take({ ticks: on(ROWS.white) }) })).toBe('call.white');
  });

  test('advice alone still needs a colour; a prank does not', () => {
    const room = callRoom();
    const callId = room.take();
    expect(room.refusal('call.close', { callId, outcome: 'advice-only' })).toBe('call.noPriority');
    expect(room.refusal('call.close', { callId, outcome: 'nuisance' })).toBeUndefined();
  });

  test.each([
    [{ age: 70 }, 'call.physicianFirst'],
    [{ age: 3 }, 'call.physicianFirst'],
    [{ age: 30, flags: on('pregnant') }, 'call.physicianFirst'],
    [{ age: 30 }, undefined],
  ])('a white injury with %j', (patient, refusal) => {
    const room = callRoom();
    const callId = room.take({ ticks: on('trauma/superficial-injury'), ...patient });
    expect(room.refusal('call.close', { callId, outcome: 'no-dispatch' })).toBe(refusal);
  });
});

describe('repeat calls', () => {
  test('a repeat is found by its number, raises the first call, and keeps its place in the queue', () => {
    const room = callRoom();
    const [first, other] = [room.sent('green'), room.sent('red', { point: { lat: 35, lon: 47 } })];
    room.run('call.note', { callId: first, phone: '۰۹۱۲ ۳۴۵ ۶۷۸۹' });
    const callId = room.take({ ticks: on(ROWS.red) });
    room.run('call.note', { callId, phone: '+98 912 345 6789' });
    expect(likelyRepeats(room.state, room.call(callId)).map(({ call }) => call.id)).toEqual([first]);
    room.run('call.link', { callId, to: first, hasChanged: false });
    expect(room.queue()).toEqual([first, other]);
    expect(room.call(first).contacts).toMatchObject([{ kind: 'repeat', hasChanged: true }]);
  });

  test('after a call that sent nobody, the repeat is judged afresh', () => {
    const room = callRoom();
    const first = room.take({ ticks: on(ROWS.white) });
    room.run('call.close', { callId: first, outcome: 'no-dispatch' });
    const callId = room.take();
    room.run('call.link', { callId, to: first, hasChanged: true });
    expect(room.call(callId)).toMatchObject({ isOpen: true, linkedTo: first, grade: null });
  });
});

test('several casualties are red and alert the EOC, and one step opens the incident', () => {
  const room = callRoom();
  const callId = room.sent('green', { casualties: 12 });
  expect([room.call(callId).grade.priority, isAlerting(room.call(callId))]).toEqual(['red', true]);
  const missionId = room.assign(callId, room.unitAt('H-2013'));
  const incidentId = room.run('call.makeIncident', { callId, hazard: 'road-crash' }).id;
  expect(room.state.get(incidentKind, incidentId)).toMatchObject({ ...KERMANSHAH, figures: { injured: 12 } });
  expect(isAlerting(room.call(callId))).toBe(false);
  room.run('radio.log', { line: 'H-2013 10-97' });
  expect(room.unit('H-2013')).toMatchObject({ status: 'on-scene', incidentId });
  expect(room.mission(missionId).outcome).toBe('incident');
});

test("the crew relay follows the card, and the log never holds a caller's identity", () => {
  const room = callRoom('bg');
  const callId = room.sent('A1/A1.R1', { age: 40, flags: on('fire') });
  room.run('call.note', {
    callId,
    callerName: 'Ivanova',
    address: 'Depot 4',
    answers: { 'relay/weather': 'West wind' },
  });
  const relay = Object.fromEntries(
    crewRelay(room.state, room.call(callId), english).map(({ id, value }) => [id, value]),
  );
  expect(Object.keys(relay)[0]).toBe('casualties');
  expect(relay).toMatchObject({
    age: '40',
    weather: 'West wind',
    location: expect.stringContaining('Depot 4'),
  });
  expect(relay).not.toHaveProperty('history');
  expect(relay.hazards).toMatch(/fire/i);
  expect(JSON.stringify(room.log())).not.toMatch(/Ivanova|Depot/);
});
