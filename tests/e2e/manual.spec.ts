import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './desk';

test("the guides open in the operator's language, link to each other and print", async ({
  desk,
  page,
}, testInfo) => {
  await desk.begin({ language: 'fa' });
  const { t, dialog } = desk;
  const guide = dialog.getByRole('article');
  const title = guide.getByRole('heading', { level: 1 });

  await expect(desk.panel).toBeFocused();
  for (const key of ['Shift+Tab', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(desk.panel).toHaveAccessibleName(t('warnings.title'));
  await expect(desk.panel).toBeFocused();

  await desk.search(t('coverage.title'));
  await expect(desk.panel).toBeFocused();
  await desk.button('manual.help').press('Enter');
  await expect(title).toHaveText(t('manual.guide.coordinator'));
  await expect(guide).toBeFocused();
  await expect(guide.getByRole('img').first()).toHaveJSProperty('naturalWidth', 1366);
  await expect(guide).toContainText('مرز شهرستان‌ها');
  await expect(guide.getByRole('link', { name: 'مرز شهرستان‌ها' })).toHaveCount(0);
  await desk.screenshot('fa');

  await guide.getByRole('link', { name: t('due.title') }).press('Enter');
  await expect(title).toHaveText(t('manual.guide.commander'));
  await expect(guide.getByRole('heading', { name: t('due.title') })).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(desk.button('manual.help')).toBeFocused();

  await desk.button('action.switchLanguage').click();
  desk.speak('en');
  await desk.search('planner', t('manual.guide.exercises'));
  await expect(title).toHaveText(t('manual.guide.exercises'));
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('.guide-page').analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  await desk.screenshot('en');

  await page.emulateMedia({ media: 'print' });
  await expect(desk.map).toBeHidden();
  await expect(page.getByRole('heading', { name: 'Learn from it' })).toBeVisible();
  await page.pdf({ path: testInfo.outputPath('guide.pdf'), preferCSSPageSize: true });
});
