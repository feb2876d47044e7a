import { expect, test } from 'vitest';
import { logSourceOf } from '../../../../electron/host/storage/log-source';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { caseKinds } from '../../../../shared/archive/cases';
import { toLogEntry } from '../../../../shared/log/entry';
import { splitStream } from '../../../../shared/record/event';
import { entityKinds } from '../../../../shared/registry';
import { seededRandom } from '../../../../shared/sample/random';
import { DAY } from '../../../../shared/text/dates';
import { english } from '../../../../shared/text/words';
import { busyDay, commandsFor, longChains } from '../../../shared/record/busy-day';
import { commandId } from '../../../support/ledger';
import { consoleWith, NEVER } from './past-records';

const endings = {
  mission: ({ id }) => ['mission.recall', { missionId: id, reason: 'Over' }],
  call: ({ id }) => ['call.cancel', { callId: id, role: 'triage-officer', retriage: 'Over' }],
  load: ({ id, status }) => [status === 'departed' ? 'load.handOver' : 'load.cancel', { loadId: id }],
  unit: ({ id }) => ['unit.setStatus', { code: id, status: 'ready' }],
  evacuation: ({ id }) => ['evacuation.end', { evacuationId: id, note: 'Over' }],
  alarm: ({ id }) => ['alarm.acknowledge', { alarmId: id }],
  loan: ({ id }) => ['centre.returnUnit', { loanId: id }],
  'centre-message': ({ id }) => ['centre.acknowledge', { messageId: id }],
  incident: ({ id }) => ['incident.end', { incidentId: id }],
};

function rareParts(desk) {
  const incidentId = desk.openIncident();
  desk.run('casualty.tag', { incidentId, category: 'green', card: { name: 'Sara' } });
  desk.run('ics.fill', { incidentId, position: 'commander', name: 'Reza' });
  desk.run('order.issue', { incidentId, to: 'Staging', text: 'Hold' });
}

function windDown(desk) {
  for (const [name, ending] of Object.entries(endings))
    for (const entity of desk.state.all(entityKinds.find((kind) => kind.name === name)))
      desk.refusal(...ending(entity));
}

function logOf(store) {
  const source = logSourceOf(store);
  return store.events.newest({ limit: 1e6 }).map((event) => toLogEntry(event, source, english).text);
}

const outcomeOf = (store, command) =>
  store.submit(command).then(
    ({ id }) => store.events.ofCommand(id).map(({ stream, type, data }) => ({ stream, type, data })),
    ({ code }) => code,
  );

test('once a busy day is archived, its log reads the same and every command does the same', async () => {
  const random = seededRandom(115);
  const [desk] = busyDay(random, 700, [0]);
  longChains(desk);
  rareParts(desk);
  windDown(desk);
  const events = desk.events().filter(({ type }) => type !== 'record.markedAsExercise');
  const plain = await consoleWith(events, NEVER);
  const archived = await consoleWith(events, { entitiesPerCaseFile: 1, eventsPerArchive: 400 });
  let now = desk.now;
  for (const store of [plain, archived]) store.clock = { now: () => now, rate: 1 };

  const gone = new Set();
  const view = { ...desk, state: plain.state };
  for (let round = 0; round < 8; round++) {
    now += 31 * DAY;
    await archived.save();
    for (const stream of archived.cases.index.soundlyArchivedStreams()) gone.add(splitStream(stream).kind);
    if (round === 0) expect(logOf(archived)).toEqual(logOf(plain));
    for (let step = 0; step < 60; step++) {
      const commands = commandsFor({ ...view, now }, random);
      const type = random.pick(Object.keys(commands));
      const command = { ...commands[type], id: commandId(), type };
      expect(await outcomeOf(archived, command), type).toEqual(await outcomeOf(plain, command));
    }
  }
  // Chance may leave out a few of the rarer kinds.
  expect(caseKinds.filter((kind) => !gone.has(kind)).length).toBeLessThan(5);
  expect(verifyRecord(archived)).toMatchObject({ ok: true, mismatches: [] });
});
