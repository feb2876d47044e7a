import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { figureColumns } from '../../../../electron/host/tables/figure-columns';
import { readTable } from '../../../../electron/host/tables/read-table';

const workbook = (sheets) =>
  writeXlsxFile(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data, dateFormat: 'yyyy-mm-dd' })),
  ).toBuffer();

it('finds the table behind a cover sheet and keeps its row numbers', async () => {
  const bytes = await workbook({
    Cover: [['Report']],
    Figures: [[null], ['گزارش'], [null, 'فوتي', 'Damage ($Mil)'], [null], ['بم', '۱۲', 1.234, 'note']],
    Old: [['deaths'], [1]],
  });
  expect(await readTable(bytes, figureColumns)).toMatchObject({
    rows: [{ row: 5, values: { deaths: 12, damage_usd: 1234000 } }],
    problems: [],
    notices: [{ key: 'table.unreadSheet', values: { sheet: 'Old', read: 'Figures' } }],
  });
});

it("drops a formula's float error", async () => {
  const { rows } = await readTable(await workbook({ A: [['mag'], [7.000000000000001]] }), figureColumns);
  expect(rows[0].values.magnitude).toBe(7);
});

it('reports an error cell or a date instead of taking it for unknown', async () => {
  const parts = unzipSync(await workbook({ A: [['deaths'], [777], [new Date('2024-05-06')]] }));
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<c r="A2".*?777/, '<c r="A2" t="e"><v>#REF!'));
  expect((await readTable(zipSync(parts), figureColumns)).problems).toMatchObject([
    { row: 2, key: 'table.notNumber', values: { value: '#REF!' } },
    { row: 3, key: 'table.notNumber', values: { value: '2024-05-06' } },
  ]);
});

it('refuses an archive that is no workbook', async () => {
  const archive = zipSync({ 'content.xml': strToU8('<office/>') });
  await expect(readTable(archive, figureColumns)).rejects.toMatchObject({ code: 'table.damagedWorkbook' });
});

it('refuses a workbook that unpacks beyond the limit', async () => {
  const archive = zipSync({ 'xl/workbook.xml': new Uint8Array(101 * 1024 * 1024) }, { level: 1 });
  await expect(readTable(archive, figureColumns)).rejects.toMatchObject({ code: 'table.tooLarge' });
});
