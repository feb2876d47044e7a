import { join } from 'node:path';
import { markedAsExercise } from '../../shared/centre/centre';
import { AWKWARD, awkwardDay, MARKUP, overridden } from '../support/awkward-day';
import { writeJournal } from '../support/journal';
import { expect, test } from './desk';
import { openReports } from './steps/sitrep';

/** The text of each box that the browser orders on its own: a block, or an isolate. */
function textsOfBoxes(root) {
  if (document.querySelector('img[src=x]')) throw new Error('Text became markup');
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

for (const language of ['en', 'fa']) {
  test(`markup and overrides stay text in every tab, a tooltip and print (${language})`, async ({
    desk,
    page,
  }) => {
    const { desk: day, incidentId } = awkwardDay(0);
    day.run('station.add', { code: 'M-607', name: AWKWARD, lat: 30, lon: 57 });
    // An exercise has no preparedness screens.
    const events = day.events().filter(({ type }) => type !== markedAsExercise.type);
    writeJournal(join(desk.folder, 'records/sample'), events);
    await desk.begin({ language, record: 'sample', incidentId });
    let quoting = 0;

    async function check(name, within = page.locator('body')) {
      const texts = await within.evaluate(textsOfBoxes);
      expect.soft(texts.filter(overridden), name).toEqual([]);
      return texts.join();
    }

    await desk.search('M-607');
    expect(await check('tooltip', await desk.hoverMap())).toContain(MARKUP);
    const rail = page.getByRole('navigation', { name: desk.t('app.panels') });
    for (const panel of await rail.getByRole('button').all()) {
      await panel.dispatchEvent('click');
      await check(await panel.textContent());
      const [first, ...others] = await desk.panel.locator('.tabbed [role=radiogroup] label').all();
      for (const tab of first ? [...others, first] : []) {
        await tab.dispatchEvent('click');
        if (await check(await tab.textContent(), desk.panel)) quoting += 1;
      }
    }
    expect(quoting).toBeGreaterThan(30);
    await desk.open('log.panel');
    await expect(desk.panel).toContainText(MARKUP);
    await check('log');
    await openReports(desk);
    await page.emulateMedia({ media: 'print' });
    expect(await check('print', page.locator('.print-only'))).toContain(MARKUP);
  });
}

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
