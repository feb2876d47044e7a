import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import config from '../../playwright.config';
import { inProject } from '../../scripts/setup/project.js';
import { readinessOf } from '../../shared/fleet/readiness';
import { runEoc, serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { FLEET_PAINTED, workClockOf } from './fleet-painted';
import { compare, percentile } from './measure';
import { delaysOf, TIME_TO_PAINT } from './paint-delay';

const STEPS = 24;
const TARGET = 'under 50 ms, ratio under 0.25';

/** In and out from the whole country, `depth` steps at a time. */
async function zoom(page, depth) {
  const buttons = await Promise.all(
    ['Zoom in', 'Zoom out'].map((name) => page.getByRole('button', { name }).boundingBox()),
  );
  await page.waitForTimeout(500);
  const worked = await workClockOf(page);
  const before = await worked();
  const delays = await delaysOf(page, 'click', async () => {
    for (let step = 0; step < STEPS; step += 1) {
      const { x, y } = buttons[Math.floor(step / depth) % 2];
      await page.mouse.click(x + 10, y + 10, { delay: 120 });
    }
  });
  const work = ((await worked()) - before) / STEPS;
  return { median: percentile(delays, 0.5), '95%': percentile(delays, 0.95), 'CPU time a step': work };
}

/** Every unit is tracked and has a place of its own, which is the worst case. */
async function scatterFleet(host) {
  const stations = await host.get('/stations');
  const byCode = new Map(stations.map((station) => [station.code, station]));
  const units = (await host.get('/units')).map(({ code, station, status }, index) => {
    const { lat, lon } = byCode.get(station) ?? stations[index % stations.length];
    return { code, status, lat: lat + ((index * 37) % 101) / 5000, lon: lon + ((index * 37) % 89) / 5000 };
  });
  const body = JSON.stringify(units.map(({ code, lat, lon }) => ({ code, lat, lon })));
  const answer = await host.request('/positions', { method: 'POST', body });
  if (answer.status !== 200) throw new Error(answer.body.error.message);
  return [
    ...stations.map(({ lat, lon }) => ({ lat, lon, kind: 'station', half: 4.5, readiness: 'ready' })),
    ...units.map(({ lat, lon, status }) => ({
      lat,
      lon,
      kind: 'unit',
      half: 4,
      readiness: readinessOf(status),
    })),
  ];
}

async function measure(browser, host) {
  const open = () => browser.newPage({ viewport: config.use.viewport });
  const points = await scatterFleet(host);
  const product = await open();
  await product.addInitScript(TIME_TO_PAINT + FLEET_PAINTED);
  await product.goto(`${host.url}/#token=${host.token}`);
  await product.waitForFunction('window.fleetPainted');
  const size = await product.getByRole('application').boundingBox();
  const shown = await zoom(product, 4);
  await product.close();

  const entryPoints = [inProject('tests/bench/pages/every-point.ts')];
  const [script] = (await build({ entryPoints, bundle: true, write: false, minify: true })).outputFiles;
  async function bare(way, hasOutlines, depth) {
    const page = await open();
    // The product's modules want an origin, and the host's policy would refuse this script.
    await page.route('**/*', (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: '<!doctype html><html data-mantine-color-scheme="dark">',
      }),
    );
    await page.goto(host.url);
    for (const file of ['node_modules/leaflet/dist/leaflet.css', 'renderer/ui/tokens.css'])
      await page.addStyleTag({ path: inProject(file) });
    await page.addScriptTag({ content: `${TIME_TO_PAINT};${script.text}` });
    await page.evaluate(`showPoints(...${JSON.stringify([way, points, hasOutlines, size])})`);
    const figures = await zoom(page, depth);
    await page.close();
    return figures;
  }
  const rows = (what, ours, baselineName, theirs) =>
    Object.keys(ours).map((figure) => ({
      ...compare(`${what}, ${figure}`, ours[figure], baselineName, theirs[figure]),
      target: TARGET,
    }));
  const all = `${points.length} points unclustered`;
  const withOutlines = 'Leaflet canvas markers and outlines';
  return [
    ...rows('the product', shown, withOutlines, await bare('leaflet', true, 4)),
    ...rows(
      `${all}, on outlines`,
      await bare('painters', true, 1),
      withOutlines,
      await bare('leaflet', true, 1),
    ),
    ...rows(
      `${all}, alone`,
      await bare('painters', false, 1),
      'Leaflet canvas markers',
      await bare('leaflet', false, 1),
    ),
  ];
}

export default async function run() {
  const scratch = makeScratchFolder();
  runEoc(['sample', '--data', scratch.folder]);
  const host = await serve(scratch.folder);
  const browser = await chromium.launch(config.use.launchOptions);
  try {
    await host.must({ type: 'centre.configure', tier: 'national' });
    await host.request('/desk', {
      method: 'PATCH',
      body: JSON.stringify({ language: 'en', operator: 'Bench' }),
    });
    return await measure(browser, host);
  } finally {
    await browser.close();
    await host.kill();
    scratch.remove();
  }
}
