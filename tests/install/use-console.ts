import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/setup/find-chromium.js';
import { inProject } from '../../scripts/setup/project.js';
import { shippedScenarios } from '../../shared/exercises/shipped';
import { english } from '../../shared/text/words';

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll('\\', '/'));

export function checkHubFiles(folder) {
  const source = inProject('resources/hub');
  for (const name of filesIn(source))
    assert.deepEqual(readFileSync(join(folder, name)), readFileSync(join(source, name)), name);
}

async function checkPage(host) {
  const body = JSON.stringify({ language: 'en', record: 'main', operator: 'Duty officer' });
  await host.request('/desk', { method: 'PATCH', body });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => response.status() === 404 && faults.push(response.url()));
    await page.goto(`${host.url}/#token=${host.token}`);
    await page.getByRole('application').waitFor();
    const rail = page.getByRole('navigation', { name: english.t('app.panels') });
    for (const panel of await rail.getByRole('button').all()) await panel.click();
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)]
        .filter(({ status }) => status === 'loaded')
        .map(({ family }) => family),
    );
    assert.match(fonts.join(), /Vazirmatn/);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

/** Reaches every file that the host reads from its own package. */
export async function useConsole(host, packageFolder) {
  const pageDir = join(packageFolder, 'dist/renderer');
  for (const name of filesIn(pageDir).filter((file) => !file.startsWith('.'))) {
    const served = Buffer.from(await (await fetch(`${host.url}/${name}`)).arrayBuffer());
    assert.ok(served.equals(readFileSync(join(pageDir, name))), `${name} is not served`);
  }

  await host.must({ type: 'centre.configure', tier: 'national' });
  const place = { lat: 34.31, lon: 47.07 };
  const incidentId = await host.must({ type: 'incident.open', hazard: 'earthquake', ...place });
  const hospitalId = await host.must({ type: 'hospital.add', name: 'General', ...place });
  await host.must({ type: 'hospital.report', hospitalId, capacity: { red: 1, yellow: 1, green: 1 } });
  await host.must({ type: 'casualty.tag', incidentId, category: 'red' });
  const plan = await host.request(`/plan?incidentId=${incidentId}`);
  assert.equal(plan.body.placed?.red, 1, JSON.stringify(plan.body));

  const post = (path, fields) => host.request(path, { method: 'POST', body: JSON.stringify(fields) });
  const { body } = await post('/exercises', { id: randomUUID(), scenario: shippedScenarios()[0] });
  assert.ok((await host.get(`/records/${body.record}/units`)).length > 0, 'The exercise has no fleet');

  await checkPage(host);
}
