import { existsSync, mkdirSync, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verifyRecord } from '../../../../electron/host/storage/verify';
import { useHostProgram } from '../support/host-program';
import { command, note, notesAt, openHost, openStore, quake, scratch } from '../support/records';

const startProgram = useHostProgram();

const WRITERS = 6;
const ROUNDS = 24;
/** After the round's acknowledgements, the kill comes at once or when the host next touches such a file. */
const triggers = [
  null,
  /record\.sqlite\.tmp$/,
  /previous\.sqlite$/,
  /\.log$/,
  /-\w{8}\.sqlite\.tmp$/,
  /-\w{8}\.sqlite$/,
];

/** Writes from several desks until the kill. Returns the commands whose answers never came. */
async function writeUntilKilled(host, folder, { acknowledgements, trigger }, answers) {
  let left = acknowledgements;
  const watchers = [folder, join(folder, 'journal'), join(folder, 'archive')].map((watched) =>
    watch(watched, (change, name) => {
      if (left <= 0 && change === 'rename' && trigger?.test(name)) void host.kill();
    }),
  );
  const write = async () => {
    for (let turn = 0; ; turn++) {
      // An incident with figures is two events, which must stand or fall together.
      const sent = turn % 4 === 3 ? command('incident.open', { ...quake, figures: { deaths: 1 } }) : note('');
      if (sent.type === 'log.add') sent.text = sent.id;
      const reply = await host.command(sent).catch(() => undefined);
      if (!reply) return sent;
      expect(reply.status).toBe(200);
      answers.set(sent.id, reply.body);
      // The second condition ends the round where the system reports no file changes.
      if (--left === 0 ? !trigger : left === -100) void host.kill();
    }
  };
  const unanswered = await Promise.all(Array.from({ length: WRITERS }, write));
  for (const watcher of watchers) watcher.close();
  await host.kill();
  return unanswered;
}

test(`${ROUNDS} kills in mid-write lose and double nothing that was acknowledged`, async () => {
  const folder = scratch();
  mkdirSync(join(folder, 'archive'));
  const answers = new Map();
  const killPoints = fc.sample(fc.noBias(fc.integer({ min: 1, max: 40 })), { seed: 2017, numRuns: ROUNDS });
  let unanswered = [];
  for (const [round, acknowledgements] of killPoints.entries()) {
    const host = await startProgram(folder, { snapshotAfterEvents: 7, eventsPerArchive: 15 });
    for (const retried of unanswered) answers.set(retried.id, (await host.command(retried)).body);
    const trigger = triggers[round % triggers.length];
    unanswered = await writeUntilKilled(host, folder, { acknowledgements, trigger }, answers);
  }
  expect(existsSync(join(folder, 'record.previous.sqlite'))).toBe(true);
  expect(readdirSync(join(folder, 'archive')).length).toBeGreaterThan(10);

  const store = await openStore(folder);
  for (const retried of unanswered) answers.set(retried.id, await store.submit(retried));
  const events = store.events.newest({ limit: 1e6 });
  const stored = events.filter(({ type }) => type !== 'storage.recovered');
  const promised = [...answers.values()].flatMap(({ id, events }) =>
    events.map((event) => `${id} ${event.id}`),
  );
  expect(promised.length).toBeGreaterThan(400);
  expect(stored.map(({ commandId, origin, seq }) => `${commandId} ${origin}:${seq}`).sort()).toEqual(
    promised.sort(),
  );
  const count = (wanted) => stored.filter(({ type }) => type === wanted).length;
  expect(count('incident.figuresReported')).toBe(count('incident.opened'));
  expect(count('note.added') + count('incident.opened')).toBe(answers.size);
  const notices = events.filter(({ type }) => type === 'storage.recovered');
  expect(notices.filter(({ data }) => data.problem !== 'journal-torn')).toEqual([]);
  expect(verifyRecord(store)).toMatchObject({ ok: true, mismatches: [] });
});

test('a second owner is refused while the first lives, and admitted once it is dead', async () => {
  const folder = scratch();
  const first = await startProgram(folder);
  await first.must(note('first'));
  await expect(openHost(folder)).rejects.toMatchObject({ code: 'record.locked' });
  await first.must(note('still the owner'));
  await first.kill();
  expect(await notesAt(await openHost(folder))).toEqual(['first', 'still the owner']);
});
