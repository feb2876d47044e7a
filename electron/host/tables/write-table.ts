import { stringify } from 'csv-stringify/sync';
import writeXlsxFile from 'write-excel-file/node';
import type { Language } from '../../../shared/text/language';
import { guardFormula } from './formula-guard';

export type TableFormat = 'csv' | 'xlsx';

const WIDTHS = { least: 14, most: 60, sampledRows: 200 };

function toCell(value: unknown): string | number {
  if (typeof value === 'number') return value;
  return Array.isArray(value) ? value.join('; ') : String(value ?? '');
}

/** For Excel: CSV has a byte-order mark, and text stays text in both formats. */
export async function writeTable(
  format: TableFormat,
  titles: readonly string[],
  values: readonly unknown[][],
  language: Language,
): Promise<Buffer> {
  const rows = values.map((row) => row.map(toCell));
  if (format === 'csv') {
    const options = {
      bom: true,
      record_delimiter: '\r\n',
      quoted_match: /[\r\n;\t]/,
      cast: { string: guardFormula },
    };
    return Buffer.from(stringify([titles, ...rows], options));
  }
  const sheet = [
    titles.map((value) => ({ value, fontWeight: 'bold' as const })),
    // The text format keeps a leading zero or sign even after the cell is edited.
    ...rows.map((row) =>
      row.map((value) => (typeof value === 'number' ? value : { value, type: String, format: '@' })),
    ),
  ];
  const columns = titles.map((title, index) => {
    const lengths = rows.slice(0, WIDTHS.sampledRows).map((row) => String(row[index]).length);
    return { width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, title.length, ...lengths) + 2) };
  });
  return writeXlsxFile(sheet, { columns, stickyRowsCount: 1, rightToLeft: language === 'fa' }).toBuffer();
}
