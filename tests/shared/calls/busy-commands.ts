import { openCalls } from '../../../shared/calls/call';
import { activeMissions } from '../../../shared/dispatch/mission';
import { requirePack } from '../../../shared/protocols/packs';
import { shippedFiles } from '../../../shared/protocols/shipped';
import { callRoom, on, ROWS } from '../../support/calls';
import { KERMANSHAH } from '../../support/ledger';
import { ownPack } from '../../support/own-pack';

const ir = { id: 'ir', version: shippedFiles[0].version };

export function callCommands(desk, { pick, whole }, { code, hospitalId, point }) {
  const callId = pick(openCalls(desk.state))?.id;
  const missionId = pick(activeMissions(desk.state))?.id;
  return {
    'pack.load': { file: ownPack({ version: String(whole(1, 3)) }) },
    'pack.settle': { pack: ir, doubts: ['age-extremes'], by: 'Karimi' },
    'pack.signOff': { pack: { id: 'test', version: String(whole(1, 3)) }, by: 'Karimi' },
    'calls.configure': { standardMinutes: whole(10, 20) },
    'call.open': {},
    'call.update': { callId, point, ticks: on(pick(Object.values(ROWS))), casualties: pick([1, 1, 5]) },
    'call.note': { callId, phone: String(whole(1, 9)) },
    'call.choosePriority': { callId, priority: pick(['red', 'green']), reason: 'Judged' },
    'call.send': { callId },
    'call.endTalk': { callId },
    'call.askPhysician': { callId },
    'call.recordConsult': { callId, physician: 'Karimi', advice: 'Send' },
    'call.recordContact': { callId, kind: 'repeat', hasChanged: pick([true, false]) },
    'call.close': { callId, outcome: 'refused', note: 'Explained' },
    'call.cancel': { callId, role: 'triage-officer', retriage: 'Well' },
    'call.askToCancel': { callId, reason: 'Left by car' },
    'call.link': { callId, to: pick(openCalls(desk.state))?.id, hasChanged: false },
    'call.acknowledgeAlert': { callId },
    'call.makeIncident': { callId },
    'call.handOver': { callId, centre: 'Ilam', result: 'no-answer' },
    'call.suspend': { callId },
    'surge.declare': { by: 'Sara', reason: 'Storm' },
    'surge.end': {},
    'unit.setTeam': { code, team: pick(['ambulance', 'motorlance']) },
    'mission.assign': { callId, code, reason: 'Nearest' },
    'mission.recall': { missionId, reason: 'Needed' },
    'mission.advance': { missionId, step: pick(['en-route', 'on-scene', 'handed-over']), hospitalId },
    'mission.setDestination': { missionId, hospitalId },
    'mission.finish': { missionId, outcome: 'treated' },
  };
}

/** One call of each kind, taken to its end. */
export function callChains(desk) {
  const room = callRoom('ir', desk);
  for (const { id: callId } of openCalls(desk.state))
    desk.refusal('call.cancel', { callId, role: 'triage-officer', retriage: 'Well' });
  desk.refusal('surge.declare', { by: 'Sara', reason: 'Storm' });
  const green = room.sent('green');
  for (const type of ['call.suspend', 'call.endTalk']) desk.run(type, { callId: green });
  desk.run('call.askToCancel', { callId: green, reason: 'Left by car' });
  desk.run('call.link', { callId: room.take(), to: green, hasChanged: false });
  const away = room.sent('red', { isOutOfArea: true, casualties: 5 });
  desk.run('call.handOver', { callId: away, centre: 'Ilam', result: 'no-answer' });
  for (const type of ['call.acknowledgeAlert', 'call.makeIncident']) desk.run(type, { callId: away });
  const missionId = room.assign(room.sent('red'), room.unitAt('H-2083'), 'Nearest');
  const hospitalId = desk.run('hospital.add', { name: 'Nearest', ...KERMANSHAH }).id;
  desk.run('mission.setDestination', { missionId, hospitalId });
  for (const said of ['10-29', '10-24']) desk.run('radio.log', { line: `H-2083 ${said}` });
  desk.run('pack.load', { file: ownPack({ version: '9' }) });
  const doubts = [...requirePack(desk.state, { id: 'test', version: '9' }).doubts.keys()];
  desk.run('pack.settle', { pack: { id: 'test', version: '9' }, doubts, by: 'Karimi' });
  desk.run('pack.signOff', { pack: { id: 'test', version: '9' }, by: 'Karimi' });
}
