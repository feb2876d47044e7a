import { stripDirectionMarks, toPersianLetters } from '../../../shared/text/normalize';

/** Only a workbook gives numbers and dates. An empty cell is the empty string. */
export type Cell = string | number | Date;

export interface GridRow {
  /** The line of a text file on which the row starts, or the row's number in a sheet. */
  row: number;
  cells: Cell[];
}

/** The rows of a file that hold anything, before any of them has a meaning. */
export interface Grid {
  rows: GridRow[];
  sheet?: string;
  separator?: string;
  /** Made from JSON records or map features: row 0 holds the field names, and the rest are all data. */
  isRecords?: true;
}

// Normalising sorts a letter's marks, in time that grows with their square. Unicode's stream-safe limit is 30.
const surplusMarks = /(\p{M}{30})\p{M}+/gu;
// Without the look-behind, a long run inside the text is scanned again from each of its characters.
const blankEnds = /^[ \u200c]+|(?<![ \u200c])[ \u200c]+$/g;

export function cleanText(text: string): string {
  if (text === '') return text;
  return toPersianLetters(stripDirectionMarks(text).replace(surplusMarks, '$1').normalize('NFC'))
    .replace(/\s+/g, ' ')
    .replace(blankEnds, '');
}

export function isFilled(cell: Cell): boolean {
  return cell !== '';
}

export function textOf(cell: Cell): string {
  return cell instanceof Date ? (cell.toJSON()?.slice(0, 10) ?? '#DATE') : String(cell);
}
