import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { readTable } from '../../../../electron/host/tables/read-table';
import { text } from '../../../../electron/host/tables/text-cells';

const read = (bytes, options) => readTable(bytes, { name: { headers: [], type: text } }, options);

async function workbookEndingIn(rows) {
  const parts = unzipSync(await writeXlsxFile([['name'], ['one']]).toBuffer());
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace('</sheetData>', `${rows}</sheetData>`));
  return zipSync(parts);
}

it.each([
  [2 ** 30, 'table.tooLarge'],
  [100, 'table.damagedWorkbook'],
])('refuses an archive that claims to unpack to %i bytes', async (size, code) => {
  const archive = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(2 ** 20) }));
  archive.writeUInt32LE(size, archive.lastIndexOf('504b0102', undefined, 'hex') + 24);
  await expect(read(archive)).rejects.toMatchObject({ code });
});

it('refuses a value in the far corner of a sheet, but not formatting there', async () => {
  const far = (cell) => workbookEndingIn(`<row r="1048576">${cell}</row>`);
  await expect(read(await far('<c r="XFD1048576"><v>1</v></c>'))).rejects.toMatchObject({
    code: 'table.tooManyCells',
  });
  expect((await read(await far('<c r="XFD1048576" s="0"/>'))).rows).toEqual([
    { row: 2, values: { name: 'one' } },
  ]);
});

it('counts only data rows against the limit', async () => {
  const file = Buffer.from('A title\n\nname\na\n\nb\n');
  expect((await read(file, { mostRows: 2 })).rows).toHaveLength(2);
  await expect(read(file, { mostRows: 1 })).rejects.toMatchObject({ code: 'table.tooManyRows' });
});

it('refuses more columns than a spreadsheet has, but not separators inside quotes', async () => {
  const row = (columns) => Buffer.from(`name${',b'.repeat(columns - 1)}\none`);
  expect((await read(row(16_384))).rows).toHaveLength(1);
  await expect(read(row(16_385))).rejects.toMatchObject({ code: 'table.tooManyColumns' });
  expect((await read(Buffer.from(`name,outline\none,"${'1 2,'.repeat(20_000)}"`))).rows).toHaveLength(1);
});

it('reads past padding as if it were not there', async () => {
  const file = `name,b\n  a   b\u200c ,  \n\n"c  d",\n${' ,\t\n'.repeat(3)}   `;
  const { rows, notices } = await read(Buffer.from(file));
  expect(rows).toEqual([
    { row: 2, values: { name: 'a b' } },
    { row: 4, values: { name: 'c d' } },
  ]);
  expect(notices).toEqual([]);
});

it('refuses a sheet with a megabyte in one place', async () => {
  const padded = (bytes) => workbookEndingIn(' '.repeat(bytes)).then(read);
  expect((await padded(2 ** 16)).rows).toHaveLength(1);
  await expect(padded(2 ** 20)).rejects.toMatchObject({ code: 'table.damagedWorkbook' });
});
