import { conflictsOf } from '../../shared/conflicts/conflicts';
import { centre, exchange } from '../shared/tiers/country';
import { bulletin } from './alerts';
import { callRoom, on, ROWS } from './calls';
import { inject } from './exercise-world';
import { KERMANSHAH } from './ledger';
import { ownPack } from './own-pack';

const text = (words) => ({ en: words, fa: words });
const item = (id, more) => ({ id, ...text(id), ...more });

/** It has one of everything that holds words. */
function wordyPack() {
  const { protocols, scripts, shared } = ownPack();
  const question = (id) => item(id, { jumps: [{ to: ['ache'] }] });
  const more = { notes: [item('mind')], jumps: [{ to: ['ache'] }], questions: [question('where')] };
  return ownPack({
    version: 'wordy',
    opening: [item('hello')],
    routes: [item('awake', { consciousness: 'conscious', breathing: ['normal'], protocol: 'ache' })],
    outcomes: [item('hoax', { when: 'no-patient' })],
    relay: [item('floor')],
    guidance: [item('rules', { items: [item('listen')] })],
    shared: { ...shared, questions: [question('since')], advice: [item('rest')] },
    protocols: protocols.map((protocol) => ({ ...protocol, ...more, whenNoMatch: text('Ask') })),
    scripts: scripts.map((script) => ({ ...script, notes: [item('calm')], register: [item('blot')] })),
  });
}

function files(desk) {
  desk.run('pack.load', { file: wordyPack() });
  const edits = [{ path: 'priorities/now', ...text('At once'), hint: text('Soon') }];
  desk.run('pack.settle', { pack: { id: 'test', version: 'wordy' }, doubts: ['timer'], by: 'Karimi', edits });
  const scenario = {
    ...{ format: 1, id: 'wordy', title: text('Drill'), hazard: 'flood', place: KERMANSHAH, minutes: 60 },
    objectives: [{ id: 'aim', text: text('Aim'), function: 'M1' }],
    injects: [inject('news', 'message', { expected: { action: 'judged', withinMinutes: 5 } })],
  };
  desk.run('scenario.save', { scenario });
  desk.run('warning.import', { bulletin: bulletin('wordy', 'Alert', [], { isoCodes: ['IR-05'] }) });
  const warningId = desk.run('warning.receive', {
    ...{ source: 'Police', hazard: 'flood', headline: 'Rising', ...KERMANSHAH },
  }).id;
  desk.run('warning.confirm', { warningId, isConfirmed: true });
  desk.run('warning.issue', { warningId, sender: 'eoc.example' });
}

function command(desk, incidentId) {
  const seat = { incidentId, position: 'commander' };
  desk.run('ics.fill', { ...seat, name: 'Sara' });
  desk.run('ics.handOver', { ...seat, name: 'Reza', briefing: 'Quiet' });
  const chartId = desk.run('ics.addChart', { incidentId, tier: 'post', name: 'Gate' }).id;
  desk.run('ics.editChart', { incidentId, chartId });
  const orderId = desk.run('order.issue', { incidentId, to: 'Mina', text: 'Go' }).id;
  desk.run('order.advance', { orderId, status: 'done' });
  const stayId = desk.run('staging.checkIn', { incidentId, resource: 'Divers' }).id;
  desk.run('staging.sendForward', { stayId });
  const facility = { type: 'health-house', name: 'Old', ...KERMANSHAH };
  const damageId = desk.run('damage.record', { incidentId, facility, canServe: true }).id;
  desk.run('damage.edit', { damageId, facility: { ...facility, name: 'New' }, canServe: true });
}

/** A reason is kept only where something was overridden, so the hospital is on diversion. */
function loads(desk, incidentId) {
  const hospitalId = desk.run('hospital.add', { name: 'Full', ...KERMANSHAH }).id;
  desk.run('hospital.setDiversion', { hospitalId, isDiverting: true });
  const tag = () => desk.run('casualty.tag', { incidentId, category: 'red' }).id;
  const loadId = desk.run('load.make', { hospitalId, casualtyIds: [tag()], reason: 'Near' }).id;
  desk.run('load.add', { loadId, casualtyIds: [tag(), tag(), tag()], reason: 'Nearer' });
  desk.run('load.setVehicle', { loadId, vehicleName: 'Van' });
  desk.run('load.setVehicle', { loadId, unit: desk.addUnit('H-2073'), reason: 'Only one' });
  desk.run('damage.record', { incidentId, hospitalId, canServe: false });
  desk.run('load.depart', { loadId, reason: 'Nowhere else' });
}

function calls(desk) {
  const room = callRoom('ir', desk);
  const callId = room.sent('green');
  desk.run('call.note', { callId, answers: { 'opening/where': 'Here' } });
  desk.run('call.recordConsult', { callId, physician: 'Karimi', advice: 'Send' });
  desk.run('call.recordContact', { callId, kind: 'repeat', hasChanged: false });
  desk.run('call.choosePriority', { callId, priority: 'red', reason: 'Worse' });
  const code = room.unitAt('H-2063');
  desk.run('mission.recall', { missionId: room.assign(callId, code, 'Near'), reason: 'Needed' });
  const missionId = room.assign(callId, code, 'Near');
  desk.run('mission.advance', { missionId, step: 'on-scene' });
  desk.run('mission.finish', { missionId, outcome: 'treated' });
  desk.run('call.cancel', { callId: room.sent('green'), role: 'triage-officer', retriage: 'Well' });
  desk.run('call.close', { callId: room.take({ ticks: on(ROWS.green) }), outcome: 'refused', note: 'Told' });
}

function tiers(desk) {
  const [above, below] = [centre('west'), centre('paveh')];
  const incidentId = below.openIncident();
  const requestId = below.run('request.make', { incidentId, kind: 'power', what: 'Generator' }).id;
  exchange(above, below);
  above.run('centre.answerRequest', { requestId, answer: 'granted' });
  above.run('centre.orderLevel', { incidentId, level: 'E2', reason: 'Wider' });
  for (const each of [above, below]) each.run('casualty.tag', { incidentId, tag: '7', category: 'red' });
  exchange(above, below);
  below.run('conflict.settle', { conflictId: conflictsOf(below.state)[0].id, reason: 'Both are right' });
  desk.receive(below.events().filter(({ stream }) => !stream.startsWith('setup/')));
}

/** Commands with free text that a busy day seldom gets accepted. Returns their incident. */
export function rareTextChains(desk, awkward) {
  desk.run('centre.configure', { tier: 'national' });
  const incidentId = desk.openIncident();
  for (const chain of [files, command, loads, calls, tiers]) chain(desk, incidentId);
  const code = desk.addUnit('H-2053');
  desk.run('unit.edit', { code });
  const alarmId = desk.run('radio.log', { line: `${code} 10-46 ${awkward}` }).id;
  desk.run('alarm.acknowledge', { alarmId });
  desk.run('unitReport.file', { incidentId, unit: 'hospital', name: 'Near', author: 'Sara', areas: [{}] });
  const { entry } = desk.run('log.add', { text: 'Heard' });
  desk.run('log.correct', { entry, reason: 'Slip', replacement: { text: awkward } });
  return incidentId;
}
