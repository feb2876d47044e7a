import { chromium } from '@playwright/test';
import config from '../../playwright.config';
import { serve } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { compare, percentile } from './measure';
import { delaysOf, TIME_TO_PAINT, typeInto } from './paint-delay';

async function operate(page) {
  const tagging = await delaysOf(page, 'keydown', async () => {
    for (let tag = 100; tag < 115; tag += 1) {
      await page.keyboard.type(String(tag), { delay: 70 });
      await page.keyboard.press(`F${1 + (tag % 3)}`, { delay: 250 });
    }
  });
  await page.getByRole('navigation').getByRole('button', { name: 'Casualties' }).click();
  const figures = page.getByRole('table', { name: 'Flow' }).getByRole('button');
  await figures.first().waitFor();
  const picking = await delaysOf(page, 'click', async () => {
    for (let turn = 0; turn < 24; turn += 1)
      await figures.nth([0, 1, 2, 4, 42, 44][turn % 6]).click({ delay: 150 });
  });
  await page.getByRole('radiogroup').getByText('Find a person').click();
  const box = page.getByRole('main').getByRole('textbox');
  const finding = [];
  for (const text of ['12345', '2071', 'karimi', '999', '15000']) {
    finding.push(...(await typeInto(page, box, text)));
    await box.fill('');
  }
  return { tagging, 'picking a figure': picking, 'finding a person': finding };
}

async function measure(browser, total) {
  const scratch = makeScratchFolder();
  const host = await serve(scratch.folder);
  await host.must({ type: 'centre.configure', tier: 'national' });
  const incidentId = await host.must({ type: 'incident.open', hazard: 'earthquake', lat: 29.1, lon: 58.35 });
  for (let batch = 0; batch < 30; batch += 1) {
    const tenth = total / 300;
    await host.must({
      type: 'casualty.tagBatch',
      incidentId,
      counts: { red: 2 * tenth, yellow: 3 * tenth, green: 5 * tenth },
    });
  }
  await host.request('/desk', {
    method: 'PATCH',
    body: JSON.stringify({ language: 'en', operator: 'Bench', panel: 'scene' }),
  });
  const page = await browser.newPage({ viewport: config.use.viewport });
  await page.addInitScript(TIME_TO_PAINT);
  await page.goto(`${host.url}/#token=${host.token}`);
  await page.getByLabel('Tag number').click();
  await page.waitForTimeout(2000);
  try {
    return await operate(page);
  } finally {
    await page.close();
    await host.kill();
    scratch.remove();
  }
}

export default async function run() {
  const browser = await chromium.launch(config.use.launchOptions);
  const [few, many] = [await measure(browser, 300), await measure(browser, 30_000)];
  await browser.close();
  return Object.keys(few).map((action) =>
    compare(
      `${action} among 30,000 casualties, 95%`,
      percentile(many[action], 0.95),
      '300 casualties',
      percentile(few[action], 0.95),
    ),
  );
}
