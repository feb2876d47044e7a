import { expect, test } from 'vitest';
import { caseKinds } from '../../../shared/archive/cases';
import { casesDue, citedIncidents } from '../../../shared/archive/due';
import { entityKinds } from '../../../shared/registry';
import { DAY, HOUR } from '../../../shared/text/dates';
import { callRoom } from '../../support/calls';
import { pastWork, serveCall } from '../../support/past-work';

const dueAfter = (room, ms, held = []) => casesDue(room.state, room.now + ms, new Set(held));
const idsOf = (cases) => cases.map(({ id }) => id);

test('every kind of entity either goes with a case or is known to stay', () => {
  const staying = `setup note notice access station unit hospital radio alarm person shift-limit roster reminders
    capacity diversion seats silence thresholds county settlement warning warning-watch pack pack-review call-setup
    surge unit-team partner contact agreement riskSite planReview workshop lesson stock course heldExercise risk
    stockCheck exercise script cue delivery observation scenario sighting admission directory ruling`;
  expect([...caseKinds, ...staying.split(/\s+/)].sort()).toEqual(entityKinds.map(({ name }) => name).sort());
});

test('a quiet centre keeps its closed work for 30 days, and longer what was asked back', () => {
  const { room, callId } = pastWork();
  expect(dueAfter(room, 29 * DAY)).toEqual([]);
  expect(
    dueAfter(room, 31 * DAY)
      .map(({ kind }) => kind)
      .join(),
  ).toBe('call,call,call,incident,incident');
  expect(idsOf(dueAfter(room, 31 * DAY, [callId]))).not.toContain(callId);
});

test('a busy one keeps the latest 20 incidents, and every one for three days', () => {
  const room = callRoom();
  const ids = Array.from({ length: 22 }, () => room.openIncident());
  for (const incidentId of ids) room.run('incident.end', { incidentId });
  expect(dueAfter(room, 3 * DAY - HOUR)).toEqual([]);
  expect(idsOf(dueAfter(room, 3 * DAY))).toEqual(ids.slice(0, 2));
});

test.each([
  ['a unit is still with it', (room, { incidentId, code }) => room.run('unit.send', { incidentId, code })],
  [
    'a hospital still expects someone',
    (room, { incidentId, hospitalId }) => {
      const casualtyIds = [room.run('casualty.tag', { incidentId, category: 'red' }).id];
      room.run('load.make', { casualtyIds, hospitalId, vehicleName: 'Bus', reason: 'Nearest' });
    },
  ],
  [
    'an evacuation goes on',
    (room, { incidentId }) =>
      room.run('evacuation.order', { incidentId, facility: 'Clinic', reason: 'Fire', assemblyPoint: 'Yard' }),
  ],
])('an ended incident stays while %s', (_, leaveUndone) => {
  const work = pastWork();
  const { room, incidentId, quakeId } = work;
  room.run('incident.reopen', { incidentId });
  leaveUndone(room, work);
  room.run('incident.end', { incidentId });
  const due = idsOf(dueAfter(room, 31 * DAY));
  expect([due.includes(incidentId), due.includes(quakeId)]).toEqual([false, true]);
});

test('an open call and its mission stay, however old', () => {
  const room = callRoom();
  const { callId } = serveCall(room, room.unitAt('H-2013'));
  room.assign(room.sent('red'), 'H-2013');
  expect(idsOf(dueAfter(room, 400 * DAY))).toEqual([callId]);
});

test("a hospital's damage outlives the incident, which it then cites, as the calendar cites a major one", () => {
  const { room, incidentId, quakeId, hospitalId } = pastWork();
  expect([...citedIncidents(room.state)]).toEqual([quakeId]);
  room.run('damage.record', { incidentId, hospitalId, canServe: false });
  const { members } = dueAfter(room, 31 * DAY).find(({ id }) => id === incidentId);
  expect(members.map(([kind]) => kind)).not.toContain('damage');
  expect([...citedIncidents(room.state)]).toEqual([quakeId, incidentId]);
});
