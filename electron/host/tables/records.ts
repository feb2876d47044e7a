import { Refusal } from '../../../shared/record/refusal';
import { cleanText, type Cell, type Grid } from './grid';
import { excerpt } from './problems';
import { requireColumnCount, tableLimits, tooManyRows } from './limits';

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  // What is nested has no place in a cell. This mark fails as a number, a code or a choice.
  const flat = (item: unknown): string => (typeof item === 'object' && item ? '{…}' : String(item ?? ''));
  return cleanText(Array.isArray(value) ? value.map(flat).join('; ') : flat(value));
}

/** Records as a table, with a column for each field that any of them has. */
export function gridOfRecords(records: readonly { row: number; fields: Fields }[], mostRows: number): Grid {
  if (records.length > mostRows) throw tooManyRows(mostRows);
  const names = [...new Set(records.flatMap(({ fields }) => Object.keys(fields)))];
  requireColumnCount(names.length);
  if (records.length * names.length > tableLimits.sheetCells) {
    throw new Refusal('table.tooManyCells', { cells: tableLimits.sheetCells });
  }
  const rows = records.map(({ row, fields }) => ({
    row,
    cells: names.map((name) => toCell(Object.hasOwn(fields, name) ? fields[name] : null)),
  }));
  return { isRecords: true, rows: rows.length > 0 ? [{ row: 0, cells: names.map(cleanText) }, ...rows] : [] };
}

export function isJsonList(text: string): boolean {
  return /^\s*\[\s*[{\]]/.test(text);
}

export function readJsonList(text: string, mostRows: number): Grid {
  let list: unknown[];
  try {
    list = JSON.parse(text.trim()) as unknown[];
  } catch (error) {
    throw new Refusal('table.badJson', { detail: excerpt((error as Error).message) });
  }
  const records = list.map((fields, index) => {
    if (!isFields(fields)) throw new Refusal('table.notRecord', { place: index + 1 });
    return { row: index + 1, fields };
  });
  return gridOfRecords(records, mostRows);
}
