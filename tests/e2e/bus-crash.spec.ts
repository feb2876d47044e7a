import { expect, test } from './desk';

const SITE = { lat: 34.31, lon: 47.07 };
const hospitals = {
  near: { name: 'طالقانی', nameEn: 'Taleghani', lat: 34.335, lon: 47.1, services: ['trauma'] },
  far: { name: 'امام رضا', nameEn: 'Imam Reza', lat: 34.39, lon: 47.02, services: ['trauma', 'burn'] },
  silent: { name: 'فارابی', nameEn: 'Farabi', lat: 34.24, lon: 47.16 },
};
const units = [
  'H-2013',
  'H-2014',
  'H-2015',
  'H-2023',
  'H-2024',
  'H-2025',
  'H-2033',
  'H-2034',
  'H-2001',
  'H-2002',
];
// Five red, six yellow and 29 green, in the order they are found.
const keys = Array.from({ length: 40 }, (_, index) =>
  index % 8 === 0 ? 'F1' : index % 6 === 5 ? 'F2' : 'F3',
);

for (const language of ['en', 'fa']) {
  test(`a 40-casualty bus crash, from first tag to last handover (${language})`, async ({ desk, page }) => {
    const { t, button, field, panel, dialog, host } = desk;
    for (const [index, code] of ['H-201', 'H-202', 'H-203'].entries())
      await host.must({ type: 'station.add', code, name: 'پایگاه', lat: 34.3 - index / 50, lon: 47.04 });
    for (const code of units)
      await host.must({ type: 'unit.add', code, ...(code.startsWith('H-200') && { station: 'H-201' }) });
    for (const hospital of Object.values(hospitals)) await host.must({ type: 'hospital.add', ...hospital });
    const incidentId = await host.must({ type: 'incident.open', hazard: 'road-crash', ...SITE });
    await desk.begin({ language, incidentId, theme: language === 'fa' ? 'light' : 'dark' });
    const { words } = desk;
    const nameOf = (which) => hospitals[which][language === 'fa' ? 'name' : 'nameEn'];
    const tab = (key) => desk.choose(t(key), panel);
    const pickHospital = (which) =>
      panel
        .getByRole('table', { name: t('capacity.title') })
        .getByRole('button', { name: nameOf(which) })
        .click();
    const placesIn = (key) =>
      panel
        .getByRole('table', { name: t('capacity.places') })
        .getByRole('row', { name: t(key) })
        .getByRole('cell');
    const loadsIn = (key) => desk.section(key).getByRole('listitem');

    await test.step('tag by keyboard alone', async () => {
      await desk.open('scene.panel');
      await expect(field('scene.tag')).toBeFocused();
      for (const [index, key] of keys.entries()) {
        await page.keyboard.insertText(words.digits(String(101 + index)));
        await page.keyboard.press(key);
        await page.waitForFunction(() => document.activeElement.value === '');
      }
    });

    await test.step('take two reports, with room for only four reds', async () => {
      await desk.open('transport.title');
      for (const [which, capacity] of Object.entries({ near: [2, 4, 12], far: [2, 6, 20] })) {
        await pickHospital(which);
        await button('capacity.report').click();
        await expect(field('category.red', dialog)).toBeFocused();
        for (const places of capacity) {
          await page.keyboard.insertText(words.number(places));
          await page.keyboard.press('Tab');
        }
        if (which === 'far') await desk.screenshot('report');
        await page.keyboard.press('Control+Enter');
        await expect(placesIn('capacity.free')).toHaveText(capacity.map(words.number));
      }
      await button('capacity.setTravel').click();
      await field('capacity.ownMinutes').fill(words.number(25));
      await page.keyboard.press('Enter');
      await expect(
        panel.getByRole('cell', { name: t('span.minutes', { value: 25 }), exact: true }),
      ).toBeVisible();
    });

    await test.step('accept the plan in parts, and stabilise the fifth red', async () => {
      await tab('plan.title');
      await expect(panel).toContainText(t('plan.summary', { placed: 39, total: 40 }));
      await expect(panel).toContainText(t('excluded.unreported', { hospitals: nameOf('silent') }));
      await expect(desk.section('plan.left')).toContainText(
        t('unplaced.full', { colour: t('category.red') }),
      );
      await desk.screenshot('plan');
      await button('plan.acceptReds').click();
      await expect(panel).toContainText(t('plan.summary', { placed: 35, total: 36 }));
      await button('plan.send').click();
      await field('load.vehicle', dialog).selectOption('outside');
      await field('load.vehicleName').fill('هلال احمر ۷');
      await field('load.reason').fill('');
      await button('load.make').click();
      await expect(dialog.getByRole('alert')).toHaveText(t('refusal.load.needsReason'));
      await field('load.reason').fill(t('plan.stabiliseReason'));
      await desk.screenshot('override');
      await button('load.make').click();
      await expect(panel).toContainText(t('plan.summary', { placed: 35, total: 35 }));
      await button('plan.acceptAll').click();
      await expect(panel).toContainText(t('plan.nobody'));
    });

    async function workThrough(section, action) {
      for (let left = await loadsIn(section).count(); left > 0; left -= 1) {
        await button(action, {}, loadsIn(section).first()).press('Enter');
        await expect(loadsIn(section)).toHaveCount(left - 1);
      }
    }

    await test.step('depart, divert one, and hand over', async () => {
      await button('plan.toVehicles').click();
      await expect(loadsIn('loadStatus.loading')).toHaveCount(10);
      await button('load.takeOff', { tag: '140' }).click();
      await expect(panel).toContainText(t('load.waiting', { total: 1 }));
      await button('plan.change', {}, loadsIn('loadStatus.loading').last()).click();
      await page.getByRole('menuitem', { name: t('load.add') }).click();
      await dialog.getByPlaceholder(t('load.pickHint')).fill(words.digits('140'));
      await page.keyboard.press('Enter');
      await button('load.add', {}, dialog).click();
      await expect(panel).toContainText(t('load.waiting', { total: 0 }));
      await desk.screenshot('loads');
      await workThrough('loadStatus.loading', 'load.depart');
      const yellows = loadsIn('loadStatus.departed')
        .filter({ hasText: t('category.yellow') })
        .filter({ hasText: nameOf('near') });
      await button('plan.change', {}, yellows.first()).click();
      await page.getByRole('menuitem', { name: t('load.divert') }).click();
      await field('transport.hospital', dialog).selectOption({ index: 2 });
      await button('load.divert', {}, dialog).click();
      await expect(yellows).toHaveCount(1);
      await tab('capacity.title');
      await expect(placesIn('capacity.inbound')).toHaveText([2, 4, 17].map(words.number));
      await desk.screenshot('board');
      await tab('load.title');
      await expect(loadsIn('loadStatus.departed')).toHaveCount(10);
      await workThrough('loadStatus.departed', 'load.handOver');
    });

    await desk.open('casualties.title');
    await tab('flow.title');
    const atHospital = panel
      .getByRole('table', { name: t('flow.title') })
      .getByRole('row', { name: t('whereabouts.at-hospital') })
      .getByRole('cell');
    await expect(atHospital).toContainText([5, 6, 29, 40].map(words.number));
    expect((await host.get('/units')).filter(({ status }) => status === 'at-hospital')).toHaveLength(9);
  });
}
