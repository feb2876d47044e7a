import { Refusal } from '../../../shared/record/refusal';
import { bodyUnder } from './body';
import type { CellResult, Columns, ValuesOf } from './columns';
import { decodeText, startsWith } from './decode';
import { readDelimited } from './delimited';
import { isFilled, type Grid, type GridRow } from './grid';
import { bestHeader, requireHeader, type Header } from './header';
import { MEGABYTE, tableLimits } from './limits';
import { markRolesByColumn } from './notation';
import { excerpt, type Message, type Problem } from './problems';
import { readWorkbook } from './workbook';

const ZIP_SIGNATURE = '504b0304';
const OLD_OFFICE_SIGNATURE = 'd0cf11e0';

export interface TableRow<Values> {
  /** The line in a text file, or the row in a sheet, counted from 1. */
  row: number;
  values: Values;
}

export interface Table<Values> {
  /** The rows that have no problem, in order. */
  rows: TableRow<Values>[];
  problems: Problem[];
  /** What was assumed or left out. Show these, but they stop nothing. */
  notices: Message[];
  /** The file's own header for each declared column that it has. */
  headers: Partial<Record<keyof Values, string>>;
  ignoredHeaders: string[];
}

async function gridsOf(bytes: Buffer, columns: Columns): Promise<Grid[]> {
  if (bytes.length > tableLimits.fileMegabytes * MEGABYTE) {
    throw new Refusal('table.tooLarge', { megabytes: tableLimits.fileMegabytes });
  }
  if (startsWith(bytes, OLD_OFFICE_SIGNATURE)) throw new Refusal('table.oldExcel');
  return startsWith(bytes, ZIP_SIGNATURE) ? readWorkbook(bytes) : [readDelimited(decodeText(bytes), columns)];
}

function readCells<Declared extends Columns>(
  body: GridRow[],
  { placed, grid }: Header,
  columns: Declared,
): Pick<Table<ValuesOf<Declared>>, 'rows' | 'problems'> {
  const markRoles = markRolesByColumn(
    placed.map(({ index }) => body.map(({ cells }) => cells[index] ?? '')),
    grid.separator,
  );
  const allUnknown = Object.fromEntries(Object.keys(columns).map((key) => [key, null]));
  const rows: TableRow<ValuesOf<Declared>>[] = [];
  const problems: Problem[] = [];
  for (const { row, cells } of body) {
    const values: Record<string, unknown> = { ...allUnknown };
    const problemsBefore = problems.length;
    placed.forEach(({ key, index, title, type }, position) => {
      const cell = cells[index] ?? '';
      const whenEmpty: CellResult<null> = columns[key]?.required
        ? { problem: { key: 'table.valueRequired' } }
        : { value: null };
      const result = isFilled(cell)
        ? type(cell, { roleOf: (mark) => markRoles[position]?.(mark) })
        : whenEmpty;
      if ('value' in result) {
        values[key] = result.value;
      } else {
        const { problem } = result;
        problems.push({
          row,
          column: title,
          ...problem,
          values: { value: excerpt(cell), ...problem.values },
        });
      }
    });
    if (problems.length === problemsBefore) rows.push({ row, values: values as ValuesOf<Declared> });
  }
  return { rows, problems };
}

function unreadSheets(grids: Grid[], header: Header, columns: Columns): Message[] {
  return grids
    .filter((grid) => grid !== header.grid && bestHeader([grid], columns))
    .map(({ sheet = '' }) => ({
      key: 'table.unreadSheet',
      values: { sheet, read: header.grid.sheet ?? '' },
    }));
}

/**
 * Reads CSV, TSV or XLSX, told apart by content.
 * A fault in a row is returned as a problem; a file that cannot be read as a whole throws a `Refusal`.
 */
export async function readTable<Declared extends Columns>(
  bytes: Uint8Array,
  columns: Declared,
): Promise<Table<ValuesOf<Declared>>> {
  const grids = await gridsOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), columns);
  const header = requireHeader(grids, columns);
  const body = bodyUnder(header);
  const { rows, problems } = readCells(body.rows, header, columns);
  const headers = Object.fromEntries(header.placed.map(({ key, title }) => [key, title]));
  return {
    rows,
    problems: [...body.problems, ...problems].sort((a, b) => a.row - b.row),
    notices: [...unreadSheets(grids, header, columns), ...body.notices],
    headers: headers as Table<ValuesOf<Declared>>['headers'],
    ignoredHeaders: header.cells
      .filter((cell, index) => isFilled(cell) && !header.placed.some((column) => column.index === index))
      .map(excerpt),
  };
}
