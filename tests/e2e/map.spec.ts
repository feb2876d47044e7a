import { expect, test } from './desk';

const STATION = { code: 'M-607', name: 'پایگاه آزادی', nameEn: 'Azadi', lat: 34.31, lon: 47.07 };
const ago = (minutes) => new Date(Date.now() - minutes * 60_000).toISOString();
const track = (desk, body) => desk.host.request('/positions', { method: 'POST', body: JSON.stringify(body) });

async function addFleet({ host }) {
  await host.must({ type: 'station.add', ...STATION });
  for (const code of ['M-6071', 'M-6072', 'M-6073', 'M-6076', 'M-6001'])
    await host.must({ type: 'unit.add', code });
  await host.must({ type: 'unit.setStatus', code: 'M-6072', status: 'out-of-service' });
  await host.must({ type: 'unit.setStatus', code: 'M-6073', status: 'returning' });
  await host.must({ type: 'unit.moveUp', code: 'M-6076', lat: 34.33, lon: 47.03, name: 'میدان' });
  await host.must({
    type: 'incident.open',
    hazard: 'flood',
    lat: 34.28,
    lon: 47.12,
    figures: { injured: 300 },
  });
}

for (const language of ['en', 'fa']) {
  test(`tracked units, layers, measuring, coordinates and the wall (${language})`, async ({ desk, page }) => {
    await addFleet(desk);
    await desk.begin({ language, theme: language === 'en' ? 'dark' : 'light' });
    const { t } = desk;
    const heading = desk.panel.getByRole('heading', { level: 1 });

    await test.step('a unit is drawn where its tracker says, and an old position says so', async () => {
      const bus = { code: 'M-6001', lat: 34.32, lon: 47.1 };
      await track(desk, [
        { ...bus, at: ago(20) },
        { code: 'M-6073', lat: 34.3, lon: 47.09 },
      ]);
      await desk.search('M-6001');
      const tooltip = await desk.hoverMap();
      await expect(tooltip).toContainText(t('map.fix.old', { age: t('map.age.minutes', { value: 20 }) }));
      await desk.button('map.layers').click();
      await desk.screenshot('legend');
      await desk.field('map.layer.units').uncheck();
      await page.keyboard.press('Escape');
      await expect.poll(() => desk.host.get('/desk')).toMatchObject({ 'layer/units': false });
      await desk.clickMap(0, 0);
      await expect(desk.button('incident.openHere')).toBeVisible();
      await desk.button('map.layers.hidden', { total: 1 }).click();
      await desk.field('map.layer.units').check();
      await page.keyboard.press('Escape');
      await track(desk, { ...bus, at: ago(2) });
      await expect(await desk.hoverMap()).toContainText(
        t('map.fix.fresh', { age: t('map.age.minutes', { value: 2 }) }),
      );
      await desk.search('M-6076');
      await expect(await desk.hoverMap()).toContainText('میدان');
      await desk.screenshot('move-up');
    });

    await test.step('legs between typed coordinates are measured from the keyboard', async () => {
      await desk.button('map.measure').click();
      for (const [typed, read] of [
        ['۳۴ ۱۸ شمالی ۴۷ ۶ شرقی', '34.3000, 47.1000'],
        ['47.1, 34.4', '34.4000, 47.1000'],
        [`34°24'0"N 47°9'0"E`, '34.4000, 47.1500'],
      ]) {
        await desk.search(typed, read);
        await desk.map.press('Enter');
      }
      await expect(page.getByRole('group', { name: t('map.coordinates') })).toContainText(
        /34°2[34]\.\d+′N 47°0[89]/,
      );
      const ruler = page.getByRole('region', { name: t('map.measure') });
      await expect(ruler).toContainText(t('map.km', { value: 15.7 }));
      await expect(ruler).toContainText(t('map.measure.estimate', { road: 21, air: 15 }));
      await desk.screenshot('measure');
      await page.keyboard.press('Backspace');
      await expect(ruler).toContainText(t('map.km', { value: 11.1 }));
      await page.keyboard.press('Escape');
      await expect(ruler).toBeHidden();
    });

    await test.step('a form takes a pair, or one axis in minutes', async () => {
      await desk.search(t('incident.new'));
      await desk.field('where.town', desk.panel).fill('34 18.6 N 47 4.2 E');
      await expect(desk.field('where.lon')).toHaveValue('47.07');
      await desk.field('where.lat').fill('34 75');
      await expect(desk.panel).toContainText(t('map.axis.lat'));
      await desk.field('where.lat').fill('34 18');
      await expect(page.locator('.map-pin')).toBeVisible();
    });

    await test.step('the wall is one window, outlives a reload, and ends with Escape', async () => {
      await desk.search('M-6073');
      await page.setViewportSize({ width: 1920, height: 1080 });
      await desk.button('map.wall').click();
      const wall = page.getByRole('main', { name: t('map.wall') });
      await expect(wall).toContainText(t('map.wall.incidents', { total: 1 }));
      await expect(await desk.hoverMap()).toContainText('M-6073');
      await desk.screenshot('wall');
      const other = await page.context().newPage();
      await desk.visit(other);
      await expect(other.getByRole('navigation', { name: t('app.panels') })).toBeVisible();
      await other.close();
      await page.reload();
      await expect(wall).toBeVisible();
      await expect(desk.statusBar).toContainText(t('mode.live'));
      await page.keyboard.press('Escape');
      await expect(heading).toBeVisible();
      await expect(wall).toBeHidden();
    });
  });
}
