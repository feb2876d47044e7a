import { CsvError, parse } from 'csv-parse/sync';
import { Refusal } from '../../../shared/record/refusal';
import type { Columns } from './columns';
import { unguardFormula } from './formula-guard';
import { cleanText, isFilled, type Grid, type GridRow } from './grid';
import { bestHeader } from './header';
import { requireColumnCount, tableLimits, tooManyRows } from './limits';
import { plainNumber } from './problems';

// Decoding drops this character, so it never splits a line: `12,900` in a one-column file stays whole.
const NO_SEPARATOR = '\x1f';
// A spreadsheet may save all of its empty rows, but never more than this.
const EXCEL_ROWS = 2 ** 20;
/** The search for the separator parses the top of the file once for each, so that is bounded in length too. */
const SAMPLE_CHARACTERS = 128 * 1024;
const separators = [NO_SEPARATOR, ',', ';', '\t', '|', '،', '؛'];
const separatorLine = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
// A table pasted from a chat or a document comes between two of these.
const codeFences = /^```\w*$/gm;

interface Split extends Grid {
  /** The line on which a row with unbalanced quotes starts; `rows` stops before it. */
  brokenAt?: number;
}

/** A lenient parser ends an unclosed quote at the next quote, lines later, and keeps the opening one. */
function swallowsLines(field: string): boolean {
  return field.startsWith('"') && field.includes('\n');
}

function split(text: string, separator: string, mostRows: number, rowLimit = Infinity): Split {
  const rows: GridRow[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      ignore_last_delimiters: tableLimits.columns + 1,
      ...(rowLimit < Infinity && { to: rowLimit }),
      on_record: (fields: string[]) => {
        if (fields.some(swallowsLines)) throw new CsvError('CSV_QUOTE_NOT_CLOSED', 'Quote not closed');
        if (rowLimit === Infinity) requireColumnCount(fields.length);
        const cells = fields.map((field) => unguardFormula(cleanText(field)));
        if (cells.some(isFilled)) rows.push({ row: line, cells });
        if (rows.length > mostRows + tableLimits.headerSearchRows) throw tooManyRows(mostRows);
        line += fields.join('').split('\n').length;
        return fields;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, separator, brokenAt: line };
  }
  return { rows, separator };
}

/** The separator is the one that shows the best header, which decimal commas and titles cannot mislead. */
function findSeparator(text: string, columns: Columns): string {
  const samples = separators.map((separator) =>
    split(text.slice(0, SAMPLE_CHARACTERS), separator, Infinity, tableLimits.headerSearchRows),
  );
  const header = bestHeader(samples, columns);
  const isTitle =
    header?.cells.length === 1 && Object.values(columns).filter(({ required }) => required).length > 1;
  return (!isTitle && header?.grid.separator) || commonestSeparator(text);
}

/** With no header to go by, this at least lets the refusal quote the file's own columns. */
function commonestSeparator(text: string): string {
  const start = text.slice(0, 4096);
  return separators.reduce((best, next) =>
    start.split(next).length > start.split(best).length ? next : best,
  );
}

function hasMoreLines(text: string, most: number): boolean {
  return text.split('\n', most + 2).length > most + 1;
}

/** The parser spends most on padding: runs of spaces, and the empty rows that a spreadsheet saves at the end. */
function withoutPadding(text: string, separator: string): string {
  let end = text.length;
  while (end > 0 && ` \t\n${separator}`.includes(text.charAt(end - 1))) end -= 1;
  const lineEnd = end === 0 ? 0 : text.indexOf('\n', end);
  const rows = lineEnd < 0 ? text : text.slice(0, lineEnd);
  return separator === ' ' ? rows : rows.replace(/ {2,}/g, ' ');
}

export function readDelimited(text: string, columns: Columns, mostRows: number): Grid {
  if (hasMoreLines(text, EXCEL_ROWS)) throw tooManyRows(mostRows);
  // These lines stay, empty, so that later lines keep their numbers.
  const body = text.replace(separatorLine, '').replace(codeFences, '');
  const separator = separatorLine.exec(text)?.[1] ?? findSeparator(body, columns);
  const { brokenAt, ...grid } = split(withoutPadding(body, separator), separator, mostRows);
  if (brokenAt) throw new Refusal('table.unclosedQuote', { row: plainNumber(brokenAt) });
  return grid;
}
