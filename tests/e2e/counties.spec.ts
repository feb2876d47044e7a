import { featureFile, semnanCounties } from '../support/outlines';
import { expect, test } from './desk';

const SEMNAN = { tier: 'university', macroRegion: 1, university: 'semnan' };
const damghan = { name: { en: 'Damghan', fa: 'دامغان' } };

for (const [language, theme] of [
  ['en', 'dark'],
  ['fa', 'light'],
]) {
  test(`counties are imported, one is reassigned, and its land changes zone (${language})`, async ({
    desk,
    page,
  }) => {
    const zoneAtDamghan = async () => {
      await desk.search('Damghan', damghan.name[language]);
      await desk.clickMap();
      await page.getByText(desk.t('region.goToZone'), { exact: true }).click();
      return desk.panel.getByRole('heading', { level: 1 });
    };
    const openTab = async (key) => {
      await desk.open('registers.title');
      await desk.choose(desk.t(key));
    };

    await desk.begin({ language, theme, centre: SEMNAN });
    await expect(await zoneAtDamghan()).toContainText({ en: 'Semnan', fa: 'سمنان' }[language]);
    await expect(desk.panel).toContainText(desk.t('region.approximate'));
    await openTab('registers.counties');
    await expect(desk.panel).toContainText(desk.t('counties.empty'));

    await openTab('registers.files');
    await desk.field('files.kind').selectOption('counties');
    const file = {
      name: 'semnan.geojson',
      mimeType: 'application/geo+json',
      buffer: featureFile(semnanCounties),
    };
    await page.locator('input[type=file]').setInputFiles(file);
    await desk.button('files.import').click();
    await expect(desk.panel).toContainText(desk.t('files.stored'));

    await openTab('registers.counties');
    await desk.field('counties.search').fill('دامغ');
    await expect(desk.panel.getByRole('listitem')).toHaveCount(1);
    await page.getByLabel(desk.t('counties.universityOf', damghan)).selectOption('shahroud');
    await expect(desk.panel.getByRole('listitem')).toContainText(desk.t('counties.chosen'));
    await desk.field('counties.search').fill('');
    await desk.screenshot('counties');

    await expect(await zoneAtDamghan()).toContainText({ en: 'Shahroud', fa: 'شاهرود' }[language]);
    await expect(desk.panel).not.toContainText(desk.t('region.approximate'));

    await openTab('registers.counties');
    await desk.button('counties.removeNamed', damghan).click();
    await desk.button('counties.remove', {}, desk.dialog).click();
    await expect(desk.panel.getByRole('listitem')).toHaveCount(2);
  });
}
