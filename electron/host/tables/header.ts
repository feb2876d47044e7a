import { Refusal } from '../../../shared/record/refusal';
import { searchKey } from '../../../shared/text/normalize';
import type { CellType, Columns } from './columns';
import { isFilled, textOf, type Cell, type Grid, type GridRow } from './grid';
import { tableLimits } from './limits';
import { readingsOf } from './notation';
import { excerpt, inBothLanguages, plainNumber } from './problems';

export interface PlacedColumn {
  key: string;
  index: number;
  title: string;
  type: CellType<unknown>;
}

export interface Header extends GridRow {
  grid: Grid;
  placed: PlacedColumn[];
}

/** `$` and `%` change what a column means, so they count where other punctuation does not. */
function headerKey(title: string): string {
  return searchKey(title.replace(/(US)?\$/gi, 'usd').replace(/[%٪]/g, 'percent'));
}

function formsByHeader(columns: Columns): Map<string, Pick<PlacedColumn, 'key' | 'type'>> {
  return new Map(
    Object.entries(columns).flatMap(([key, column]) =>
      [{ headers: [key], type: column.type }, column, ...(column.otherForms ?? [])].flatMap(
        ({ headers, type }) => headers.map((header) => [headerKey(header), { key, type }] as const),
      ),
    ),
  );
}

function isNumber(cell: Cell): boolean {
  return readingsOf(cell).length > 0;
}

/** The tie-breaks put a header before a detail above it ("Magnitude, 7.3") and before a bare title. */
function byLikelihood(a: Header, b: Header): number {
  const distinct = ({ placed }: Header): number => new Set(placed.map(({ key }) => key)).size;
  return (
    distinct(b) - distinct(a) ||
    Number(a.cells.some(isNumber)) - Number(b.cells.some(isNumber)) ||
    b.cells.filter(isFilled).length - a.cells.filter(isFilled).length ||
    b.cells.length - a.cells.length
  );
}

/** The row, near the top of any of the grids, that names the most columns; the first of equals. */
export function bestHeader(grids: readonly Grid[], columns: Columns): Header | undefined {
  const forms = formsByHeader(columns);
  const place = (cell: Cell, index: number): PlacedColumn[] => {
    const title = textOf(cell);
    const form = forms.get(headerKey(title));
    return form ? [{ ...form, index, title }] : [];
  };
  return grids
    .flatMap((grid) =>
      grid.rows
        .slice(0, tableLimits.headerSearchRows)
        .map((row) => ({ ...row, grid, placed: row.cells.flatMap(place) })),
    )
    .filter(({ placed }) => placed.length > 0)
    .sort(byLikelihood)[0];
}

function refuseRepeats({ row, placed }: Header): void {
  for (const second of placed) {
    const first = placed.find(({ key }) => key === second.key);
    if (!first || first === second) continue;
    throw new Refusal('table.duplicateColumn', {
      row: plainNumber(row),
      first: first.title,
      firstPlace: first.index + 1,
      second: second.title,
      secondPlace: second.index + 1,
    });
  }
}

export function requireHeader(grids: readonly Grid[], columns: Columns): Header {
  const firstRow = grids.find(({ rows }) => rows.length > 0)?.rows[0];
  if (!firstRow) throw new Refusal('table.empty');
  const listOf = (keys: string[]) => inBothLanguages((words) => words.list(keys));
  const header = bestHeader(grids, columns);
  if (!header) {
    const found = excerpt(firstRow.cells.filter(isFilled).map(textOf).join(' | '));
    throw new Refusal('table.noHeader', { columns: listOf(Object.keys(columns)), found });
  }
  refuseRepeats(header);
  const missing = Object.keys(columns).filter(
    (key) => columns[key]?.required && !header.placed.some((column) => column.key === key),
  );
  if (missing.length > 0) {
    throw new Refusal('table.missingColumns', { row: plainNumber(header.row), columns: listOf(missing) });
  }
  return header;
}
