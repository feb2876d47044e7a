import { callRoom } from './calls';
import { KERMANSHAH, memoryConsole } from './ledger';

/** Takes a call, sends a unit, and finishes with the unit free. */
export function serveCall(room, code, { colour = 'red', ...notes } = {}) {
  const callId = room.sent(colour);
  room.run('call.note', { callId, address: 'Generated address', ...notes });
  const missionId = room.assign(callId, code);
  for (const step of ['en-route', 'on-scene']) room.run('mission.advance', { missionId, step });
  room.run('mission.finish', { missionId, outcome: 'treated' });
  room.run('unit.setStatus', { code, status: 'ready' });
  return { callId, missionId };
}

function busCrash(room, hospitalId) {
  const incidentId = room.openIncident({ hazard: 'road-crash', name: 'Generated bus crash' });
  room.run('incident.declare', { incidentId, level: 'E1', basis: 'judgement', reason: 'Generated' });
  room.run('ics.fill', { incidentId, position: 'commander', name: 'Generated commander' });
  const casualtyId = room.run('casualty.tag', { incidentId, category: 'red', tag: 'K-17' }).id;
  room.run('card.fill', { casualtyId, name: 'مریم ساختگی', belongings: 'Blue scarf' });
  const batch = room.run('casualty.tagBatch', { incidentId, counts: { green: 4 } }).id;
  room.run('card.fill', { casualtyId: `${batch}.1`, name: 'Generated walker', age: 44 });
  room.run('casualty.setWhereabouts', { casualtyId, status: 'at-hospital', hospitalId });
  room.run('sitrep.issue', { incidentId, language: 'en', author: 'Generated author', items: {} });
  room.run('incident.end', { incidentId });
  return { incidentId, casualtyId };
}

/** Three served calls, a crash and an E2 earthquake, all over in March 2025. */
export function pastWork() {
  const room = callRoom('ir', memoryConsole({ origin: '0123456789.past' }));
  const code = room.unitAt('H-2013');
  const hospitalId = room.run('hospital.add', { name: 'Generated hospital', ...KERMANSHAH }).id;
  const first = serveCall(room, code, { callerName: 'Generated Caller', phone: '09120000001' });
  const crash = busCrash(room, hospitalId);
  for (const colour of ['yellow', 'green']) serveCall(room, code, { colour });
  const quakeId = room.openIncident();
  room.run('incident.declare', { incidentId: quakeId, level: 'E2', basis: 'judgement', reason: 'Generated' });
  room.run('casualty.tagBatch', { incidentId: quakeId, counts: { green: 2 } });
  room.run('incident.end', { incidentId: quakeId });
  return { room, code, hospitalId, quakeId, ...first, ...crash };
}
