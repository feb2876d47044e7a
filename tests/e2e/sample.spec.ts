import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './desk';

const panels = [
  'region.title',
  'readiness.title',
  'registers.title',
  'incident.panel',
  'ics.panel',
  'scene.panel',
  'sitrep.panel',
  'log.panel',
  'settings.title',
];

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
  test(`every panel is accessible and shows no raw key (${language}, ${theme})`, async ({ desk, page }) => {
    await desk.begin({ language, theme, record: 'sample' });
    for (const panel of panels) {
      await desk.open(panel);
      await desk.screenshot(panel);
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(serious.map(({ id, nodes }) => `${panel} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`))
        .toEqual([]);
      expect(await page.locator('body').innerText()).not.toMatch(
        /\b[a-z]+\.(?!json\b)[a-z]\w+|undefined|NaN|\{\{|[\da-f]{8}-[\da-f]{4}/,
      );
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
