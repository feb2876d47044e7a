import { cpSync, rmSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { snapshotFiles } from '../../electron/host/storage/snapshot';
import config from '../../playwright.config';
import { runEoc, serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { FLEET_PAINTED, workClockOf } from './fleet-painted';
import { compare, percentile } from './measure';

const EVENTS = 100_000;
const ROUNDS = 3;
const TARGET = 'under 2000 ms';

async function makeRecord(folder) {
  const { events } = JSON.parse(
    runEoc(['sample', '--data', folder, '--events', String(EVENTS), '--json']).stdout,
  );
  const host = await serve(folder);
  await host.request('/desk', {
    method: 'PATCH',
    body: JSON.stringify({ language: 'en', operator: 'Bench' }),
  });
  await host.stop();
  return events;
}

/** From spawning the host to the fleet painted, in a window that is open already and has nothing cached. */
async function start(browser, record, hasSnapshot) {
  const scratch = makeScratchFolder();
  cpSync(record, scratch.folder, { recursive: true });
  if (!hasSnapshot)
    for (const file of Object.values(snapshotFiles(scratch.folder))) rmSync(file, { force: true });
  const page = await browser.newPage({ viewport: config.use.viewport });
  await page.addInitScript(FLEET_PAINTED);
  const worked = await workClockOf(page);
  const began = performance.now();
  const host = await serve(scratch.folder);
  try {
    const listening = performance.now();
    await page.goto(`${host.url}/#token=${host.token}`, { waitUntil: 'commit' });
    await page.waitForFunction('window.fleetPainted');
    const painted = performance.now();
    return {
      whole: painted - began,
      host: listening - began,
      page: painted - listening,
      work: await worked(),
    };
  } finally {
    await page.close();
    await host.kill();
    scratch.remove();
  }
}

export default async function run() {
  const record = makeScratchFolder();
  const browser = await chromium.launch(config.use.launchOptions);
  try {
    const events = await makeRecord(record.folder);
    const starts = [];
    for (let round = 0; round < ROUNDS; round += 1) starts.push(await start(browser, record.folder, true));
    const replaying = await start(browser, record.folder, false);
    const row = (what, part) =>
      compare(
        what,
        percentile(
          starts.map((each) => each[part]),
          0.5,
        ),
        'replaying every event',
        replaying[part],
      );
    return [
      { ...row(`start to the fleet painted, ${events} events, median`, 'whole'), target: TARGET },
      row('of which until the host listens', 'host'),
      row('of which the page', 'page'),
      row("CPU time of the page's main thread", 'work'),
    ];
  } finally {
    await browser.close();
    record.remove();
  }
}
