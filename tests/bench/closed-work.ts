import { RecordStore } from '../../electron/host/storage/record-store';
import { stationKind } from '../../shared/fleet/station';
import { unitKind } from '../../shared/fleet/unit';
import { generateSample } from '../../shared/sample/generate';
import { seededRandom } from '../../shared/sample/random';
import { DAY, MINUTE } from '../../shared/text/dates';
import { on, ROWS } from '../support/calls';

const DAYS = 60;
const CALLS_PER_INCIDENT = 200;
const CALLS_PER_SAVE = 250;

function servedCall(run, { code, point }, index) {
  const callId = run('call.open');
  run('call.update', { callId, point, ticks: on(ROWS.red) });
  run('call.send', { callId });
  run('call.note', {
    callId,
    callerName: `Generated ${index}`,
    phone: `0912${String(index).padStart(7, '0')}`,
  });
  run('call.endTalk', { callId });
  const missionId = run('mission.assign', { callId, code, reason: 'Generated' });
  for (const step of ['en-route', 'on-scene']) run('mission.advance', { missionId, step });
  run('mission.finish', { missionId, outcome: 'treated' });
  run('unit.setStatus', { code, status: 'ready' });
}

function endedIncident(run, { point }) {
  const incidentId = run('incident.open', { hazard: 'road-crash', ...point });
  run('casualty.tagBatch', { incidentId, counts: { red: 10, yellow: 30, green: 60 } });
  run('sitrep.issue', { incidentId, language: 'en', author: 'Generated', items: {} });
  run('incident.end', { incidentId });
}

/** The national sample, and then 60 days of served calls and ended incidents, saved as a running console would. */
export async function makeClosedWork(folder, calls, options) {
  const random = seededRandom(2026);
  const store = await RecordStore.open(folder, options);
  const began = Date.now() - DAYS * DAY;
  let now = began;
  store.clock = { now: () => now, rate: 1 };
  store.receive(generateSample({ seed: 1, events: 0, now }));
  const crews = store.state
    .where(unitKind, 'status', 'ready')
    .filter(({ id }) => id.endsWith('3'))
    .map(({ id, station }) => {
      const { lat, lon } = store.state.get(stationKind, station);
      return { code: id, point: { lat, lon } };
    });
  const spacing = (DAYS * DAY - 60 * MINUTE) / calls;
  for (let first = 0; first < calls; first += CALLS_PER_SAVE) {
    store.withLedger((ledger) => {
      const run = (type, fields) => ledger.execute({ id: random.uuid(), type, ...fields }, (now += 5000)).id;
      for (let index = first; index < Math.min(calls, first + CALLS_PER_SAVE); index++) {
        now = Math.max(now, Math.round(began + index * spacing));
        servedCall(run, random.pick(crews), index);
        if (index % CALLS_PER_INCIDENT === 0) endedIncident(run, random.pick(crews));
      }
    });
    await store.save();
  }
  const events = store.events.count();
  await store.close();
  return events;
}
