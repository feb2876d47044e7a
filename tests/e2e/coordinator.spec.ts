import writeExcelFile from 'write-excel-file/node';
import { toInstant, HOUR } from '../../shared/text/dates';
import { toLatinDigits } from '../../shared/text/normalize';
import { expect, test } from './desk';
import { importFile } from './import-file';

const runs = {
  en: {
    stationHeaders: ['Code', 'Name', 'Latitude', 'Longitude'],
    unitHeader: 'Code',
    name: 'Taleghani',
    search: 'air ambulance',
    date: '2031-03-21',
  },
  fa: {
    stationHeaders: ['کد', 'نام', 'عرض جغرافیایی', 'طول جغرافیایی'],
    unitHeader: 'کد',
    name: 'طالقانی',
    search: 'هوايي',
    date: '۱۴۱۰/۰۱/۰۱',
  },
};

const workbook = async (rows) => ({ name: 'centre.xlsx', buffer: await writeExcelFile(rows).toBuffer() });

for (const [language, run] of Object.entries(runs)) {
  test(`a coordinator goes from an empty record to a coverage gap and its fix (${language})`, async ({
    desk,
    page,
  }) => {
    await desk.begin({ language });
    const { t, panel, button, field, words } = desk;
    const figure = (key) =>
      panel
        .locator('.stats > div')
        .filter({ has: page.getByText(t(key), { exact: true }) })
        .getByRole('definition');
    const rows = panel.getByRole('rowgroup').getByRole('row');
    const radio = async (line) => {
      await page.keyboard.press('F8');
      await expect(field('radio.line')).toBeFocused();
      await page.keyboard.insertText(words.digits(line));
      await page.keyboard.press('Enter');
      await expect(field('radio.line')).toHaveValue('');
    };

    await test.step('import the fleet from workbooks', async () => {
      const stations = [
        run.stationHeaders,
        ['H-201', 'مرکزی', 34.32, 47.07],
        ['H-202', 'هرسین', 34.27, 47.59],
        ['H-301', 'همدان', 34.8, 48.51],
      ];
      await importFile(desk, 'stations', await workbook(stations));
      await importFile(
        desk,
        'units',
        await workbook([[run.unitHeader], ['H-2013'], ['H-2014'], ['H-2023'], ['H-2026']]),
      );
      const at = toInstant(Date.now() - 20 * HOUR);
      await desk.host.must({ type: 'unit.add', code: 'H-3013', at });
    });

    await test.step('read the board, and drill to a station', async () => {
      await desk.open('readiness.title');
      await expect(figure('readiness.ready')).toHaveText(words.number(5));
      await field('fleet.status').selectOption('stale');
      await desk.choose(t('board.units'));
      await expect(rows).toHaveText([/H-3013/]);
      await field('fleet.status').selectOption('');
      await button('fleet.unit').click();
      await button('fleet.unit').click();
      await expect(rows).toHaveText([/H-3013/, /H-2026/, /H-2023/, /H-2014/, /H-2013/]);
      await desk.screenshot('units');
      await rows.first().getByRole('button').press('ArrowDown');
      await expect(rows.nth(1).getByRole('button')).toBeFocused();
      await page.keyboard.press('Tab');
      await expect(field('radio.line')).toBeFocused();
      await field('registers.filter').fill('هرسين');
      await expect(rows).toHaveCount(2);
      await field('registers.filter').fill('');
      await desk.choose(t('board.areas'));
      await panel.getByRole('button', { name: 'H-2' }).click();
      await expect(rows).toHaveText([/H-201/, /H-202/]);
    });

    await test.step('take units off the road by radio, and answer a request', async () => {
      await field('radio.line').fill('H-2099 10-97');
      await page.keyboard.press('Enter');
      await radio('H-2023 10-97');
      await expect(panel.getByRole('alert')).toContainText('H-2099 10-97');
      await button('action.understood').click();
      await radio('h2026 10-7');
      await expect(figure('readiness.busy')).toHaveText(words.number(1));
      await expect(figure('readiness.out')).toHaveText(words.number(1));
      await radio('H-2023 10-51');
      await desk.choose(t('radio.title'));
      await field('registers.filter').fill(run.search);
      await expect(desk.section('radio.codes').getByRole('button')).toHaveText([/350/]);
      await expect(desk.section('radio.traffic')).toContainText(t('status.on-scene'));
      await desk.screenshot('radio');
      await desk.open('log.panel');
      await button('radio.acknowledge').click();
      await expect(button('radio.acknowledge')).toBeHidden();
    });

    await test.step('find the gap that this left, and close it', async () => {
      await desk.open('readiness.title');
      await desk.choose(t('coverage.title'));
      const harsin = language === 'fa' ? 'هرسین' : 'Harsin';
      const gap = desk.section('coverage.gaps').getByRole('button', { name: harsin });
      await expect(gap).toBeVisible();
      await expect(panel).toContainText(t('coverage.estimate'));
      const uncovered = async () =>
        Number(toLatinDigits(await figure('coverage.uncovered').innerText()).replace(/\D/g, ''));
      const before = await uncovered();
      const suggestion = desk.section('coverage.moveUps').getByRole('listitem').first();
      await expect(suggestion).toContainText(harsin);
      const promised = Number(
        toLatinDigits(await suggestion.locator('.whole').innerText()).replace(/\D/g, ''),
      );
      const [moved] = (await suggestion.innerText()).match(/H-\d{4}/);
      await desk.screenshot('gap');
      await button('coverage.accept', {}, suggestion).click();
      await expect(gap).toBeHidden();
      expect(before - (await uncovered())).toBe(promised);
      await expect(button('coverage.recall')).toBeVisible();
      await expect(button('coverage.accept').and(page.getByTitle(moved))).toHaveCount(0);
      await desk.screenshot('fixed');
    });

    await test.step('see the day as a chart', async () => {
      await button('region.country').click();
      await desk.choose(t('trends.title'));
      await expect(panel.locator('.recharts-area')).toHaveCount(6);
      await expect(desk.section('trends.day')).toContainText(
        t('trends.lowest', { ready: 1, time: '' }).trim(),
      );
      await desk.screenshot('trends');
    });

    await test.step('keep the registers', async () => {
      await desk.open('registers.title');
      await desk.choose(t('registers.hospitals'));
      await button('registers.addHospital').click();
      await field('register.name').fill(run.name);
      await field('where.town').fill('kermanshah');
      await page.getByRole('option').first().click();
      await field('service.burn').check();
      await desk.screenshot('hospital');
      await button('action.save').click();
      await panel.getByRole('button', { name: run.name }).click();
      await field('register.beds').fill(words.digits('220'));
      await page.keyboard.press('Enter');
      await expect(rows).toHaveText([new RegExp(`${words.number(220)}${t('service.burn')}`)]);

      await desk.choose(t('registers.staff'));
      await button('registers.addPerson').click();
      await field('register.name').fill(run.name);
      await field('register.certifiedUntil').fill(run.date);
      await page.keyboard.press('Enter');
      await expect(rows).toContainText([run.date]);
      await panel.getByRole('button', { name: run.name }).click();
      await button('registers.remove').click();
      await button('registers.remove', {}, desk.dialog).click();
      await expect(panel).toContainText(t('registers.empty'));
    });
  });
}
