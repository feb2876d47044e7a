import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { RecordStore, withRecord } from '../../electron/host/storage/record-store';
import config from '../../playwright.config';
import { serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { makeClosedWork } from './closed-work';
import { FLEET_PAINTED } from './fleet-painted';
import { compare, peakMegabytes, percentile, timed } from './measure';

const CALLS = process.env.BENCH_QUICK ? 6000 : 60_000;
const ROUNDS = 3;

const stateMegabytes = (folder) =>
  withRecord(folder, ({ state }) => Buffer.byteLength(JSON.stringify([...state.entries()])) / 2 ** 20);

async function start(browser, folder) {
  const page = await browser.newPage({ viewport: config.use.viewport });
  await page.addInitScript(FLEET_PAINTED);
  const began = performance.now();
  const host = await serve(folder);
  try {
    const listening = performance.now() - began;
    await page.goto(`${host.url}/#token=${host.token}`, { waitUntil: 'commit' });
    await page.waitForFunction('window.fleetPainted', undefined, { timeout: 120_000 });
    const painted = performance.now() - began;
    return { listening, painted, memory: peakMegabytes(host) };
  } finally {
    await page.close();
    await host.kill();
  }
}

async function starts(browser, folder, times) {
  const rounds = [];
  for (let round = 0; round < times; round++) rounds.push(await start(browser, folder));
  return (part) =>
    percentile(
      rounds.map((each) => each[part]),
      0.5,
    );
}

/** The same record with every case back in the state. Resolves with how long the refolding took. */
async function unarchived(record, copy) {
  cpSync(record, copy, { recursive: true });
  rmSync(join(copy, 'cases'), { recursive: true });
  return timed(async () => (await RecordStore.open(copy, { entitiesPerCaseFile: Infinity })).close());
}

async function readings(folder) {
  const host = await serve(folder);
  const times = [];
  async function time(what, path, init) {
    const began = performance.now();
    const { status, body } = await host.request(path, init);
    if (status !== 200) throw new Error(body.error.message);
    times.push([what, performance.now() - began]);
    return body;
  }
  try {
    await time('finding the oldest call by its phone', '/archive?kind=call&q=09120000000');
    await time('response times of every call', '/response-times');
    const { hits } = await time('listing every incident', '/archive?kind=incident&limit=500');
    for (const [which, { card }] of [
      ['oldest', hits.at(-1)],
      ['middle', hits[hits.length >> 1]],
    ]) {
      await time(`bringing back the ${which} incident`, `/archive/${card.id}/open`, { method: 'POST' });
      await time('the first frame of its replay', `/replay/state?incident=${card.id}&at=${card.openedAt}`);
    }
    return times;
  } finally {
    await host.kill();
  }
}

export default async function run() {
  const { folder, remove } = makeScratchFolder();
  const [record, whole] = ['record', 'whole'].map((name) => join(folder, name));
  const browser = await chromium.launch(config.use.launchOptions);
  try {
    const events = await makeClosedWork(record, CALLS);
    const host = await serve(record);
    await host.request('/desk', {
      method: 'PATCH',
      body: JSON.stringify({ language: 'en', operator: 'Bench' }),
    });
    await host.stop();
    const refolding = await unarchived(record, whole);
    const [archived, plain] = [await starts(browser, record, ROUNDS), await starts(browser, whole, 1)];
    const row = (what, part, unit) => compare(what, archived(part), 'all in the state', plain(part), unit);
    return [
      row(`start to the fleet painted, ${CALLS} closed calls, ${events} events`, 'painted'),
      row('of which until the host listens', 'listening'),
      row("the host's peak memory", 'memory', 'MB'),
      compare(
        'the state as JSON',
        await stateMegabytes(record),
        'all in the state',
        await stateMegabytes(whole),
        'MB',
      ),
      ...(await readings(record)).map(([what, time]) =>
        compare(what, time, 'rebuilding every case', refolding),
      ),
    ];
  } finally {
    await browser.close();
    remove();
  }
}
