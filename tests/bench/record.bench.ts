import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EventTable } from '../../electron/host/storage/event-table';
import { replaceFile } from '../../electron/host/storage/files';
import { RecordStore } from '../../electron/host/storage/record-store';
import { createDatabase } from '../../electron/host/storage/snapshot';
import { unitKind } from '../../shared/fleet/unit';
import { runEoc, serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { compare, peakMegabytes, percentile, timed } from './measure';

const COMMANDS_PER_SECOND = 200;
/** Enough for two snapshots at the product's own settings. */
const COMMANDS = 10_500;
const ROUNDS = 3;

const median = (samples) => percentile(samples, 0.5);

/** Open loop: each command is timed from when it was due, so a stall counts for all that it delays. */
async function commandTimes(store) {
  const codes = store.state.where(unitKind, 'status', 'ready').map(({ id }) => id);
  const answers = [];
  const began = performance.now();
  for (let sent = 0; sent < COMMANDS; sent++) {
    const due = began + (sent * 1000) / COMMANDS_PER_SECOND;
    while (performance.now() < due) await sleep(1);
    const status = Math.floor(sent / codes.length) % 2 ? 'ready' : 'on-break';
    const command = { id: randomUUID(), type: 'unit.setStatus', code: codes[sent % codes.length], status };
    answers.push(store.submit(command).then(() => performance.now() - due));
  }
  return Promise.all(answers);
}

/** The plain way to use sql.js: one file with every event, exported and rewritten for each command. */
async function rewritingTime(events, folder) {
  const database = await createDatabase();
  const table = new EventTable(database);
  database.transaction(() => events.forEach((event) => table.add(event)));
  const times = [];
  for (let seq = 1; seq <= 7; seq++)
    times.push(
      await timed(() => {
        table.add({ ...events[0], origin: 'baseline', seq });
        return replaceFile(join(folder, 'baseline.sqlite'), database.export());
      }),
    );
  database.close();
  return median(times);
}

async function start(folder) {
  const began = performance.now();
  const host = await serve(folder);
  const time = performance.now() - began;
  try {
    await host.must({ type: 'log.add', text: 'Bench' });
    await host.get('/log?limit=200');
    return { time, memory: peakMegabytes(host) };
  } finally {
    await host.stop();
  }
}

async function replayingTime(record, copy) {
  cpSync(join(record, 'journal'), join(copy, 'journal'), { recursive: true });
  const began = performance.now();
  const host = await serve(copy);
  const time = performance.now() - began;
  await host.kill();
  return time;
}

async function measure(events, hasBaselines) {
  const { folder, remove } = makeScratchFolder();
  const record = join(folder, 'record');
  try {
    const made = runEoc(['sample', '--data', record, '--events', String(events)], { timeout: 1_800_000 });
    if (made.status !== 0) throw new Error(made.stderr);
    const replaying = hasBaselines && (await replayingTime(record, join(folder, 'replayed')));
    const starts = [];
    for (let round = 0; round < ROUNDS; round++) starts.push(await start(record));
    const store = await RecordStore.open(record);
    const before = process.cpuUsage();
    const times = await commandTimes(store);
    const { user, system } = process.cpuUsage(before);
    const rewriting = hasBaselines && (await rewritingTime(store.events.newest({ limit: events }), folder));
    await store.close();
    return {
      ...{ replaying, rewriting, median: median(times), slow: percentile(times, 0.99) },
      work: (user + system) / 1000 / COMMANDS,
      start: median(starts.map(({ time }) => time)),
      memory: Math.max(...starts.map(({ memory }) => memory)),
    };
  } finally {
    remove();
  }
}

export default async function run() {
  const small = await measure(100_000, true);
  const row = (target, ...figures) => ({ ...compare(...figures), target });
  const rows = [
    row(
      'ratio under 0.05',
      'command at 100,000 events, median',
      small.median,
      'rewriting the file',
      small.rewriting,
    ),
    row('under 25 ms', 'command at 100,000 events, 99%', small.slow, 'rewriting the file', small.rewriting),
    row(
      '',
      'CPU time for each command, snapshots included',
      small.work,
      'rewriting the file',
      small.rewriting,
    ),
    row(
      'map under 2000 ms',
      'until the host listens, 100,000 events',
      small.start,
      'replaying every event',
      small.replaying,
    ),
  ];
  // Making 1,000,000 events takes minutes.
  if (process.env.BENCH_QUICK) return rows;
  const large = await measure(1_000_000, false);
  const against = (target, what, part, unit = 'ms') =>
    row(target, `${what}, 1,000,000 events`, large[part], '100,000 events', small[part], unit);
  return [
    ...rows,
    against('level', 'command median', 'median'),
    against('level', 'command 99%', 'slow'),
    against('level', 'CPU time for each command', 'work'),
    against('ratio under 3', 'until the host listens', 'start'),
    against('under 1024 MB', "the host's peak memory", 'memory', 'MB'),
  ];
}
