import { chromium } from '@playwright/test';
import config from '../../playwright.config';
import { runEoc, serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { compare, percentile } from './measure';
import { delaysOf, TIME_TO_PAINT, typeInto } from './paint-delay';

async function operate(page) {
  const search = page.getByRole('combobox', { name: 'Search' });
  const searching = [];
  for (const text of ['m6073', 'kermanshah', 'x2013', 'tabriz road', 'isfahan']) {
    searching.push(...(await typeInto(page, search.first(), text)));
    await search.first().fill(text === 'isfahan' ? text : '');
  }
  await page.keyboard.press('Enter');
  const zooming = await delaysOf(page, 'click', async () => {
    for (let step = 0; step < 20; step += 1)
      await page.getByRole('button', { name: step % 8 < 4 ? 'Zoom out' : 'Zoom in' }).click({ delay: 120 });
  });
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.mouse.move(900, 400);
  await page.mouse.down();
  const panning = await delaysOf(page, 'pointermove', async () => {
    for (const x of [1100, 700, 900]) await page.mouse.move(x, 450, { steps: 30 });
  });
  await page.mouse.up();
  await page.getByRole('button', { name: 'Log', exact: true }).click();
  const typing = await typeInto(
    page,
    page.getByRole('main').locator('textarea'),
    'The road to the north is closed by a landslide at the bridge',
  );
  await page.getByRole('button', { name: 'Readiness', exact: true }).click();
  await page.getByRole('radiogroup').getByText('Units', { exact: true }).click();
  const sorting = await delaysOf(page, 'click', async () => {
    for (let round = 0; round < 4; round += 1) {
      for (const heading of await page.getByRole('columnheader').getByRole('button').all())
        await heading.click({ delay: 120 });
    }
  });
  const filter = page.getByLabel('Search this list');
  const filtering = [];
  for (const text of ['kermanshah', 'x2013', 'tabriz road']) {
    filtering.push(...(await typeInto(page, filter, text)));
    await filter.fill('');
  }
  return {
    searching,
    typing,
    panning,
    zooming,
    'sorting the board': sorting,
    'filtering the board': filtering,
  };
}

async function measure(browser, { hasSample, changesPerSecond, positionsPerSecond }) {
  const scratch = makeScratchFolder();
  if (hasSample) runEoc(['sample', '--data', scratch.folder]);
  const host = await serve(scratch.folder);
  await host.must({ type: 'centre.configure', tier: 'national' });
  await host.request('/desk', {
    method: 'PATCH',
    body: JSON.stringify({ language: 'en', operator: 'Bench' }),
  });
  const page = await browser.newPage({ viewport: config.use.viewport });
  await page.addInitScript(TIME_TO_PAINT);
  await page.goto(`${host.url}/#token=${host.token}`);
  await page.getByRole('application').waitFor();
  await page.waitForTimeout(1500);

  const units = await host.get('/units');
  let sent = 0;
  const change = () =>
    host.command({
      type: 'unit.setStatus',
      code: units[(sent += 37) % units.length].code,
      status: sent % 2 ? 'ready' : 'returning',
    });
  const traffic =
    changesPerSecond && setInterval(() => change().catch(() => undefined), 1000 / changesPerSecond);
  const stations = new Map((await host.get('/stations')).map((station) => [station.code, station]));
  const based = units.filter(({ station }) => station);
  const positionOf = ({ code, station }) => {
    const { lat, lon } = stations.get(station);
    return { code, lat: lat + ((sent += 37) % 101) / 5000, lon: lon + (sent % 89) / 5000 };
  };
  const track = (body) => host.request('/positions', { method: 'POST', body: JSON.stringify(body) });
  // The worst case for the map: every unit is tracked, and most are away from their stations.
  if (positionsPerSecond) await track(based.map(positionOf));
  const tracking =
    positionsPerSecond &&
    setInterval(
      () => track(positionOf(based[sent % based.length])).catch(() => undefined),
      1000 / positionsPerSecond,
    );
  try {
    return await operate(page);
  } finally {
    clearInterval(traffic);
    clearInterval(tracking);
    await page.close();
    await host.kill();
    scratch.remove();
  }
}

export default async function run() {
  const browser = await chromium.launch(config.use.launchOptions);
  const empty = await measure(browser, { hasSample: false });
  const loads = {
    sample: await measure(browser, { hasSample: true }),
    'sample and 50 changes a second': await measure(browser, { hasSample: true, changesPerSecond: 50 }),
    'sample and 50 positions a second': await measure(browser, { hasSample: true, positionsPerSecond: 50 }),
  };
  await browser.close();
  return Object.entries(loads).flatMap(([load, delays]) =>
    Object.keys(empty).map((action) => ({
      ...compare(
        `${action}, ${load}, 95%`,
        percentile(delays[action], 0.95),
        'empty record',
        percentile(empty[action], 0.95),
      ),
      target: 'under 50 ms',
    })),
  );
}
