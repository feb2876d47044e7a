import fc from 'fast-check';
import { expect, it } from 'vitest';
import { figureColumns } from '../../../../electron/host/tables/figure-columns';
import { readTable } from '../../../../electron/host/tables/read-table';

/** The first row's first cell as a value, or the key of its problem. */
async function firstCell(text) {
  const { rows, problems, headers } = await readTable(Buffer.from(text), figureColumns);
  return problems[0]?.key ?? rows[0].values[Object.keys(headers)[0]];
}

it.each([
  ['deaths\n12,900', 12900],
  ['deaths\n۱۲٬۹۰۰', 12900],
  ['deaths\n12\u202f900', 12900],
  ['deaths\n1.234.567', 1234567],
  ['deaths\n12.0', 12],
  ['deaths\n-0', 0],
  ['deaths;mag\n12.900;6,6', 12900],
  ['deaths\n12.900', 'table.ambiguousNumber'],
  ['deaths\n۱/۰۰۰', 'table.ambiguousNumber'],
  ['deaths,mag\n1.000,6.6', 'table.ambiguousNumber'],
  ['deaths;mag\n12,000;6,6', 'table.ambiguousNumber'],
  ['deaths\n2.5', 'table.notWhole'],
  ['deaths\n-3', 'table.negative'],
  ['deaths\n1e999', 'table.outOfRange'],
  ['deaths\nmany', 'table.notNumber'],
  ['deaths\n-', 'table.notNumber'],
  ['deaths\n0x10', 'table.notNumber'],
  ['deaths\n10-20', 'table.notNumber'],
  ['deaths\n1,23,4', 'table.notNumber'],
  ['damage_usd\n1.234', 'table.ambiguousNumber'],
  ['damage_usd\n1,234', 'table.ambiguousNumber'],
  ['damage_usd\n1,234\n2,5\n3.5', 'table.ambiguousNumber'],
  ['damage_usd\n1,234\n2,5', 1.234],
  ['damage_usd\n1,234\n2,000,000', 1234],
  ['damage_usd;mag\n1,234;6.6', 1234],
  ['damage_usd,name\n1.234,Bam', 1.234],
  ['damage_usd\n۱٫۲۳۴', 1.234],
  ['damage_usd\n0,234', 0.234],
  ['damage_usd\n1.234,5', 1234.5],
  ['damage_usd\n$1,234.50', 1234.5],
  ['damage_usd\n1.234E+09', 1234000000],
  ['Damage ($Mil)\n1000', 1e9],
  ['Damage ($Mil)\n8.2', 8200000],
  ['mag\n7.125', 7.125],
  ['mag\n71', 'table.outOfRange'],
])('%j gives %s', async (text, expected) => {
  expect(await firstCell(text)).toBe(expected);
});

it('reads back an amount as any locale writes it', async () => {
  const locale = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'fa', 'ar-EG');
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 0, max: 1e13 }), locale, async (cents, name) => {
      const written = (cents / 100).toLocaleString(name, { minimumFractionDigits: 2 });
      expect(await firstCell(`damage_usd\n${written}`)).toBe(cents / 100);
    }),
    { seed: 1, numRuns: 200 },
  );
});
