import { Refusal } from '../../../shared/record/refusal';
import type { Layout, Mapping } from '../../../shared/transfer/report';
import { bodyUnder } from './body';
import type { CellResult, Columns, ValuesOf } from './columns';
import { decodeText, startsWith } from './decode';
import { readDelimited } from './delimited';
import { isFilled, type Grid, type GridRow } from './grid';
import { bestHeader, findHeader, requireColumns, type Header } from './header';
import { requireFileSize, tableLimits, tooManyRows } from './limits';
import { layoutOf, remap } from './mapping';
import { markRolesByColumn } from './notation';
import { excerpt, type Message, type Problem } from './problems';
import { isJsonList, readJsonList } from './records';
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
  /** What could be read of the other rows. */
  faulty: TableRow<Partial<Values>>[];
  problems: Problem[];
  /** What was assumed or left out. Show these, but they stop nothing. */
  notices: Message[];
  /** The file's own header for each declared column that it has. */
  headers: Partial<Record<keyof Values, string>>;
  ignoredHeaders: string[];
}

export interface TableOptions {
  mapping?: Mapping;
  mostRows?: number;
  /** Called before the header is judged, so that a refused one can still be mapped. */
  onLayout?(layout: Layout): void;
}

async function gridsOf(bytes: Buffer, columns: Columns, mostRows: number): Promise<Grid[]> {
  requireFileSize(bytes);
  if (startsWith(bytes, OLD_OFFICE_SIGNATURE)) throw new Refusal('table.oldExcel');
  if (startsWith(bytes, ZIP_SIGNATURE)) return readWorkbook(bytes, mostRows);
  const text = decodeText(bytes);
  return [isJsonList(text) ? readJsonList(text, mostRows) : readDelimited(text, columns, mostRows)];
}

function readCells<Declared extends Columns>(
  body: GridRow[],
  { placed, grid }: Header,
  columns: Declared,
): Pick<Table<ValuesOf<Declared>>, 'rows' | 'faulty' | 'problems'> {
  const cellsByColumn = placed.map(({ index }) => body.map(({ cells }) => cells[index] ?? ''));
  const markRoles = markRolesByColumn(cellsByColumn, grid.separator);
  const allUnknown = Object.fromEntries(Object.keys(columns).map((key) => [key, null]));
  const rows: TableRow<ValuesOf<Declared>>[] = [];
  const faulty: typeof rows = [];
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
        ? type(cell, { roleOf: (mark) => markRoles[position]?.(mark), column: cellsByColumn[position] ?? [] })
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
    (problems.length === problemsBefore ? rows : faulty).push({ row, values: values as ValuesOf<Declared> });
  }
  return { rows, faulty, problems };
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
 * Reads CSV, TSV, XLSX or a JSON list, told apart by content.
 * A fault in a row is returned as a problem; a file that cannot be read as a whole throws a `Refusal`.
 */
export async function readTable<Declared extends Columns>(
  bytes: Uint8Array,
  columns: Declared,
  options: TableOptions = {},
): Promise<Table<ValuesOf<Declared>>> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return readGrids(await gridsOf(buffer, columns, options.mostRows ?? tableLimits.rows), columns, options);
}

export function readGrids<Declared extends Columns>(
  grids: Grid[],
  columns: Declared,
  { mapping = {}, mostRows = tableLimits.rows, onLayout }: TableOptions,
): Table<ValuesOf<Declared>> {
  const header = remap(findHeader(grids, columns), mapping, columns);
  onLayout?.(layoutOf(header, columns));
  requireColumns(header, columns);
  const body = bodyUnder(header);
  if (body.rows.length > mostRows) throw tooManyRows(mostRows);
  const { rows, faulty, problems } = readCells(body.rows, header, columns);
  const headers = Object.fromEntries(header.placed.map(({ key, title }) => [key, title]));
  return {
    rows,
    faulty,
    problems: [...body.problems, ...problems].sort((a, b) => a.row - b.row),
    notices: [...unreadSheets(grids, header, columns), ...body.notices],
    headers: headers as Table<ValuesOf<Declared>>['headers'],
    ignoredHeaders: header.cells
      .filter((cell, index) => isFilled(cell) && !header.placed.some((column) => column.index === index))
      .map(excerpt),
  };
}
