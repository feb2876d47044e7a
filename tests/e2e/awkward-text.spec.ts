import { join } from 'node:path';
import { incidentKind } from '../../shared/incidents/incident';
import { AWKWARD, awkwardDay, MARKUP, overridden } from '../support/awkward-day';
import { writeJournal } from '../support/journal';
import { expect, test } from './desk';
import { openReports } from './steps/sitrep';

/** The text of each box that the browser orders on its own: a block, or an isolate. */
function textsOfBoxes(root) {
  const boxes = new Map();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    let box = node.parentElement;
    const flows = ({ display, unicodeBidi }) => display === 'inline' && unicodeBidi === 'normal';
    while (flows(getComputedStyle(box))) box = box.parentElement;
    boxes.set(box, (boxes.get(box) ?? '') + node.data);
  }
  return [...boxes.values()].filter((text) => text.includes('<img'));
}

test('markup and overrides stay text in panels, a tooltip and print', async ({ desk, page }) => {
  const { desk: day } = awkwardDay(200);
  day.run('station.add', { code: 'M-607', name: AWKWARD, lat: 30, lon: 57 });
  for (const { id } of day.state.all(incidentKind))
    day.refusal('sitrep.issue', {
      incidentId: id,
      language: 'en',
      author: AWKWARD,
      items: { other: AWKWARD },
    });
  writeJournal(join(desk.folder, 'records/sample'), day.events());
  await desk.begin({ record: 'sample' });

  async function check(name, within = page.locator('body')) {
    const texts = await within.evaluate(textsOfBoxes);
    expect.soft(texts.filter(overridden), name).toEqual([]);
    expect(await page.locator('img[src=x]').count(), name).toBe(0);
    return texts.join();
  }

  await desk.search('M-607');
  expect(await check('tooltip', await desk.hoverMap())).toContain(MARKUP);
  const rail = page.getByRole('navigation', { name: desk.t('app.panels') });
  for (const panel of await rail.getByRole('button').all()) {
    await panel.dispatchEvent('click');
    await check(await panel.textContent());
  }
  await desk.open('log.panel');
  await expect(desk.panel).toContainText(MARKUP);
  await check('log');
  await openReports(desk);
  await page.emulateMedia({ media: 'print' });
  expect(await check('print', page.locator('.print-only'))).toContain(MARKUP);
});

test('a panel that crashes leaves the others working', async ({ desk, page }) => {
  // The crash is meant, so it must not reach the fixture's watch on errors.
  await page.addInitScript(() => (console.error = () => undefined));
  await page.route(/\/log\?/, async (route) => {
    const entries = await (await route.fetch()).json();
    await route.fulfill({ json: entries.map((entry) => ({ ...entry, text: { not: 'text' } })) });
  });
  await desk.begin();
  await desk.open('log.panel');
  await expect(desk.panel).toContainText(desk.t('app.crashed'));

  await page.unrouteAll();
  await desk.host.must({ type: 'station.add', code: 'H-201', name: 'Azadi', lat: 34.31, lon: 47.07 });
  await desk.search('H-201');
  await expect(desk.panel.getByRole('heading', { level: 1 })).toContainText('Azadi');
  await expect(await desk.hoverMap()).toContainText('Azadi');
  await desk.open('log.panel');
  await expect(desk.panel).toContainText('Azadi');
});
