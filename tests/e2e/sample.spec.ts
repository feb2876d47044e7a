import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './desk';

test('the first run offers a sample, which stays apart from the live record', async ({ desk, page }) => {
  const { t, panel } = desk;
  await desk.visit();
  await page.getByRole('button', { name: 'English' }).click();
  await desk.choose(t('tier.national'));
  await desk.field('centre.operator').fill('Duty officer');
  await page.getByRole('button', { name: t('welcome.sample') }).click();
  await expect(desk.statusBar).toContainText(t('mode.sampleHint'), { timeout: 30_000 });
  await desk.screenshot('country');

  await desk.section('region.macroRegions').getByRole('button', { name: 'Mashhad' }).click();
  await desk.screenshot('macro-region');
  await panel.getByRole('button', { name: /^M-6/ }).click();
  await desk.screenshot('zone');
  await panel.getByRole('button', { name: 'M-607' }).click();
  await desk.screenshot('station');
  await panel.getByRole('button', { name: 'M-6073' }).click();
  await desk.button('status.out-of-service').click();
  await expect(desk.button('status.out-of-service')).toHaveAttribute('aria-pressed', 'true');

  await desk.open('settings.title');
  await desk.button('settings.toLive').click();
  await expect(desk.statusBar).toContainText(t('mode.live'));
  await expect(desk.topBar).toContainText(t('incident.none'));
  expect(await desk.host.get('/units')).toEqual([]);
});

for (const [language, theme] of [
  ['en', 'dark'],
  ['fa', 'light'],
]) {
  test(`every tab is accessible, fits, and shows no raw key (${language}, ${theme})`, async ({
    desk,
    page,
  }) => {
    test.slow();
    await desk.begin({ language, theme, record: 'sample' });
    async function check(name, region) {
      await desk.screenshot(name);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(region).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(serious.map(({ id, nodes }) => `${name} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`))
        .toEqual([]);
      expect
        .soft(await page.locator(region).innerText(), name)
        .not.toMatch(/\b[a-z]+\.(?!json\b)[a-z]\w+|undefined|NaN|\{\{|[\da-f]{8}-[\da-f]{4}/);
      expect.soft(await desk.panel.evaluate((panel) => panel.scrollWidth - panel.clientWidth), name).toBe(0);
    }

    const panels = await page
      .getByRole('navigation', { name: desk.t('app.panels') })
      .getByRole('button')
      .all();
    expect(panels.length).toBeGreaterThan(10);
    for (const [index, panel] of panels.entries()) {
      await panel.click();
      await check(`${index}-0`, index === 0 ? 'body' : 'main');
      const [, ...otherTabs] = await desk.panel.locator('.tabbed [role=radiogroup] label').all();
      for (const [position, tab] of otherTabs.entries()) {
        await tab.click();
        await check(`${index}-${position + 1}`, 'main');
      }
    }
  });
}

test('in Persian, search takes Arabic letter forms and a tooltip sits on its station', async ({
  desk,
  page,
}) => {
  await desk.begin({ language: 'fa', record: 'sample' });
  await desk.search('تبريز', 'تبریز');
  await desk.search('كرج', 'کرج');
  await desk.search('m ۶۰۷', 'M-607');
  const [x, y] = await desk.spot();
  await expect(desk.panel.getByRole('heading', { level: 1 })).toContainText('M-607');
  await expect(await desk.hoverMap()).toContainText('M-607');
  const box = await page.getByRole('tooltip').boundingBox();
  expect(Math.abs(box.x + box.width / 2 - x)).toBeLessThan(3);
  expect(y - (box.y + box.height)).toBeGreaterThan(0);
  expect(y - (box.y + box.height)).toBeLessThan(20);

  await desk.open('log.panel');
  await desk.clickMap(0, 0);
  await expect(desk.panel.getByRole('heading', { level: 1 })).toContainText('M-607');
  await desk.search('1005', '1005');
  await expect(desk.dialog).toContainText(desk.t('scene.casualty', { tag: '1005' }));
});
