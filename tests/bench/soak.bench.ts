import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { playWithSolver } from '../../electron/host/exercises/play';
import { RecordStore } from '../../electron/host/storage/record-store';
import { verifyRecord } from '../../electron/host/storage/verify';
import { policies } from '../../shared/exercises/play';
import { setStage } from '../../shared/exercises/set-stage';
import { shippedScenarios } from '../../shared/exercises/shipped';
import { HOUR, MINUTE } from '../../shared/text/dates';
import { makeScratchFolder } from '../support/folders';

const STARTS_AT = Date.parse('2025-06-01T04:30:00Z');
const REFUSALS_PER_MINUTE = 5;
const REPORT_EVERY = 12 * HOUR;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const megabytes = (bytes) => Number((bytes / 2 ** 20).toFixed(1));

/** The earthquake as the automatic players play it, as the events of each minute. */
async function playedMinutes() {
  const scenario = shippedScenarios().find(({ id }) => id === 'earthquake');
  const script = { scenario, seed: 1, fleet: 'sample' };
  const { events } = await playWithSolver({
    script,
    policy: policies[0],
    stage: setStage(script, STARTS_AT),
  });
  const minutes = Array.from({ length: scenario.minutes + 1 }, () => []);
  for (const event of events) {
    const minute = Math.ceil((event.clock[0] - STARTS_AT) / MINUTE);
    minutes[Math.min(Math.max(minute, 0), scenario.minutes)].push(event);
  }
  // As text, so that the record shares no objects with the script.
  return minutes.map((each) => JSON.stringify(each));
}

async function memoryInUse() {
  collectGarbage();
  await nextTurn();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Lives through the 72 hours on disk, with a snapshot every hour and refused commands every minute. */
export default async function run() {
  const minutes = await playedMinutes();
  const { folder, remove } = makeScratchFolder();
  const store = await RecordStore.open(folder, { eventsPerArchive: 5000 });
  try {
    const empty = await memoryInUse();
    const rows = [];
    let refused = 0;
    for (const [minute, events] of minutes.entries()) {
      store.receive(JSON.parse(events));
      const commands = Array.from({ length: REFUSALS_PER_MINUTE }, () =>
        store.submit({ id: randomUUID(), type: 'unit.setStatus', code: randomUUID(), status: 'ready' }),
      );
      refused += (await Promise.allSettled(commands)).filter(({ status }) => status === 'rejected').length;
      if ((minute * MINUTE) % HOUR === 0) await store.save();
      if ((minute * MINUTE) % REPORT_EVERY !== 0) continue;
      const held = (await memoryInUse()) - empty;
      const state = JSON.stringify([...store.state.entries()]).length;
      rows.push({
        ...{ hour: (minute * MINUTE) / HOUR, events: store.events.count(), refused },
        'state as JSON, MB': megabytes(state),
        'memory held, MB': megabytes(held),
        'memory / state': (held / state).toFixed(1),
        'process, MB': megabytes(process.memoryUsage.rss()),
      });
    }
    if (!verifyRecord(store).ok) throw new Error('The record does not verify');
    return rows;
  } finally {
    await store.close();
    remove();
  }
}
