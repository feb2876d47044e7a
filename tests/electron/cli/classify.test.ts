import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { runEoc } from '../../support/eoc';

const noaa = resolve(import.meta.dirname, '../../../../shared/data/noaa-significant-earthquakes-iran.csv');
const folder = mkdtempSync(join(tmpdir(), 'eoc-classify-'));
afterAll(() => rmSync(folder, { recursive: true }));

function classify(content, ...options) {
  const file = join(folder, 'figures');
  writeFileSync(file, content);
  return runEoc(['classify', file, ...options]);
}

it('prints one object for each row, with blank as unknown', async () => {
  const { status, stdout } = await classify(
    'name,deaths,injured,Damage ($Mil),extent,magnitude\n' +
      'a,1000,"12,900",1000,چند استان,\nb,1000,10000,1000,,\nc,0,,,,7.3\nd,,,,,\n',
    '--json',
  );
  expect(status).toBe(0);
  const rows = JSON.parse(stdout);
  expect(rows).toMatchObject([
    { row: 2, level: 'E3', indicators: { injured: { value: 12900 }, extent: { value: 'multi-province' } } },
    { row: 3, level: 'E2', indicators: { damage_usd: { value: 1e9, band: 'E2' } } },
    { row: 4, level: 'E3', indicatorLevel: 'E0', unassessed: false },
    { row: 5, level: 'E0', unassessed: true, indicators: { deaths: { value: null, band: null } } },
  ]);
  expect(Object.keys(rows[0].indicators)).toEqual(['deaths', 'injured', 'affected', 'damage_usd', 'extent']);
  expect(rows[2].reasons.join(' ')).toContain('presumed E3');
});

it('prints a table for a person, from a workbook', async () => {
  const sheet = [
    ['فوتی', 'injurd'],
    [50, 2000],
  ];
  const { stdout } = await classify(await writeXlsxFile(sheet).toBuffer());
  expect(stdout).toMatch(/^Row +Level +Deaths\n2 +E1 +50\n +Deaths: 50 is in the E1 band/);
  expect(stdout).toContain('Columns not read: injurd.');
});

it('lists every bad cell and prints no result', async () => {
  const { status, stdout, stderr } = await classify('deaths,injured\n5,6\n-1,2.5\nmany,1\n', '--json');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/Row 3, column deaths.*negative.*\nRow 3, column injured.*whole.*\nRow 4.*many/);
});

it.each([
  [join(folder, 'absent.csv'), 'no such file'],
  [folder, 'is a folder'],
])('refuses a path that is not a file (%#)', async (path, cause) => {
  expect(await runEoc(['classify', path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

it.skipIf(!existsSync(noaa))("reads NOAA's earthquakes as published", async () => {
  const rows = JSON.parse((await runEoc(['classify', noaa, '--json'])).stdout);
  const rowsAt = (wanted) => rows.filter(({ level }) => level === wanted).length;
  expect(rows).toHaveLength(284);
  expect(['E0', 'E1', 'E2', 'E3'].map(rowsAt)).toEqual([153, 50, 57, 24]);
});
