import { readFileSync } from 'node:fs';
import { expect, test } from './desk';
import { chooseFile, importFile } from './import-file';

const MESSY = `فهرست پایگاه‌ها
کد;محل استقرار;عرض;طول;توضیح
M-601;سبزوار مرکزی;36,2126;57,6819;شهری
M-607;جاده‌ای داورزن;36,3511;56,8783;
M-107;Zone one;36,2;57,6;
M-602;Swapped;57,68;36,21;
M-601;Twice;36,3;57,7;`;

for (const [language, theme] of [
  ['en', 'dark'],
  ['fa', 'light'],
]) {
  test(`a file is mapped, previewed, imported and exported (${language})`, async ({ desk, page }) => {
    await desk.begin({ language, theme });
    const stations = async () => JSON.parse(readFileSync(await save('files.export', 'JSON'), 'utf8'));
    const save = async (group, format) => {
      const download = page.waitForEvent('download');
      await page
        .getByRole('group', { name: desk.t(group), exact: true })
        .getByRole('button', { name: format, exact: true })
        .click();
      return (await download).path();
    };

    await chooseFile(desk, 'stations', { name: 'stations.csv', buffer: Buffer.from(MESSY) });
    await expect(desk.section('files.columns').getByRole('status')).toContainText(
      desk.t('files.column.name'),
    );
    await desk.screenshot('mapping');
    await page.getByLabel('محل استقرار').selectOption('name');
    const problems = desk.section('files.problems').getByRole('row');
    await expect(problems).toHaveCount(4);
    await expect(problems.nth(2)).toContainText(
      `${desk.words.digits('6')}عرض${desk.t('refusal.position.swapped')}`,
    );
    await expect(desk.section('files.changes')).toContainText('36.3511, 56.8783');
    await expect(desk.button('files.import')).toBeDisabled();
    expect(await stations()).toEqual([]);
    await desk.screenshot('preview');

    await desk.field('files.skipBadRows').check();
    await desk.button('files.import').click();
    await expect(desk.panel).toContainText(desk.t('files.skipped', { total: 3 }));
    expect(await stations()).toMatchObject([{ code: 'M-601', name: 'سبزوار مرکزی' }, { code: 'M-607' }]);

    await chooseFile(desk, 'stations', {
      name: 'back.xlsx',
      buffer: readFileSync(await save('files.export', 'Excel')),
    });
    await expect(desk.panel).toContainText(desk.t('files.counts', { added: 0, updated: 0, unchanged: 2 }));

    await desk.field('files.kind').selectOption('units');
    await desk.screenshot('start');
    const template = readFileSync(await save('files.template', 'CSV'), 'utf8');
    await importFile(desk, 'units', { name: 'units.csv', buffer: Buffer.from(`${template}M-6013,,,,2,`) });
    await expect(desk.section('files.changes')).toContainText('M-6013');
  });
}
