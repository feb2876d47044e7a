import { callKind } from '../../shared/calls/call';
import { missionKind } from '../../shared/dispatch/mission';
import { standingOf, waitingCalls } from '../../shared/dispatch/queue';
import { unitKind } from '../../shared/fleet/unit';
import { KERMANSHAH, memoryConsole } from './ledger';

export const ROWS = {
  red: 'chest-pain/R3',
  yellow: 'chest-pain/typical-pain',
  green: 'chest-pain/stable-angina',
  white: 'chest-pain/skin-or-musculoskeletal',
};
export const on = (...ids) => Object.fromEntries(ids.map((id) => [id, true]));

/** A console in memory that takes calls with one of the shipped packs. */
export function callRoom(pack = 'ir', desk = memoryConsole()) {
  if (pack !== 'ir') desk.run('calls.configure', { pack: { id: pack, version: '' } });
  const room = Object.assign(desk, {
    call: (id) => desk.state.get(callKind, id),
    mission: (id) => desk.state.get(missionKind, id),
    unit: (code) => desk.state.get(unitKind, code),
    standing: (id) => standingOf(desk.state, room.call(id)),
    queue: () => waitingCalls(desk.state).map(({ id }) => id),
    take(fields) {
      const callId = desk.run('call.open').id;
      if (fields) desk.run('call.update', { callId, ...fields });
      return callId;
    },
    /** A call with dispatch, by its colour or its row. */
    sent(row, fields = {}) {
      const callId = room.take({ point: KERMANSHAH, ticks: on(ROWS[row] ?? row), ...fields });
      desk.run('call.send', { callId });
      return callId;
    },
    /** A unit at a station of its own, so many kilometres north of the calls. */
    unitAt(code, km = 0) {
      desk.refusal('station.add', {
        code: code.slice(0, -1),
        name: 'پایگاه',
        ...KERMANSHAH,
        lat: KERMANSHAH.lat + km / 111.2,
      });
      desk.run('unit.add', { code });
      return code;
    },
    assign: (callId, code, reason) => desk.run('mission.assign', { callId, code, reason }).id,
  });
  return room;
}
