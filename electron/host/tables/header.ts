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

/** No header or number is longer, and a cell may hold megabytes. */
const LONGEST_TITLE = 1000;

/** `$` and `%` change what a column means, so they count where other punctuation does not. */
export function headerKey(title: string): string {
  return searchKey(
    title
      .slice(0, LONGEST_TITLE)
      .replace(/(US)?\$/gi, 'usd')
      .replace(/[%٪]/g, 'percent'),
  );
}

function formsByHeader(columns: Columns, strength?: 'weak'): Map<string, Pick<PlacedColumn, 'key' | 'type'>> {
  return new Map(
    Object.entries(columns).flatMap(([key, column]) =>
      (strength
        ? [{ headers: column.weakHeaders ?? [], type: column.type }]
        : [{ headers: [key], type: column.type }, column, ...(column.otherForms ?? [])]
      ).flatMap(({ headers, type }) => headers.map((header) => [headerKey(header), { key, type }] as const)),
    ),
  );
}

function isNumber(cell: Cell): boolean {
  return isFilled(cell) && textOf(cell).length <= LONGEST_TITLE && readingsOf(cell).length > 0;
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
  const weakForms = formsByHeader(columns, 'weak');
  const placeBy = (known: typeof forms, cells: Cell[]): PlacedColumn[] =>
    cells.flatMap((cell, index) => {
      const title = textOf(cell);
      const form = isFilled(cell) && known.get(headerKey(title));
      return form ? [{ ...form, index, title }] : [];
    });
  const place = (cells: Cell[]): PlacedColumn[] => {
    const placed = placeBy(forms, cells);
    for (const column of placeBy(weakForms, cells)) {
      if (!placed.some(({ key }) => key === column.key)) placed.push(column);
    }
    return placed.sort((a, b) => a.index - b.index);
  };
  return grids
    .flatMap((grid) =>
      grid.rows
        .slice(0, grid.isRecords ? 1 : tableLimits.headerSearchRows)
        .map((row) => ({ ...row, grid, placed: place(row.cells) })),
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

/** Where no row is known for a header: the first of the widest rows near the top that hold no number. */
function guessHeader(grids: readonly Grid[]): Header | undefined {
  return grids
    .flatMap((grid) =>
      grid.rows
        .slice(0, grid.isRecords ? 1 : tableLimits.headerSearchRows)
        .map((row) => ({ ...row, grid, placed: [] })),
    )
    .sort(byLikelihood)[0];
}

/** The header, even if none of its columns is known, so that a person can map them. */
export function findHeader(grids: readonly Grid[], columns: Columns): Header {
  const known = bestHeader(grids, columns);
  const header = known && missingFrom(known, columns).length === 0 ? known : undefined;
  const guess = header ?? guessHeader(grids);
  if (!guess) throw new Refusal('table.empty');
  // A title such as "Hospital" names a column too, but it stands alone in its row.
  const isTitle = known?.cells.filter(isFilled).length === 1 && guess.cells.filter(isFilled).length > 1;
  return header ?? (known && !isTitle ? known : guess);
}

function missingFrom({ placed }: Header, columns: Columns): string[] {
  return Object.keys(columns).filter(
    (key) => columns[key]?.required && !placed.some((column) => column.key === key),
  );
}

/** Refuses a header that repeats a column or lacks a required one. */
export function requireColumns(header: Header, columns: Columns): void {
  const listOf = (keys: string[]) => inBothLanguages((words) => words.list(keys));
  if (header.placed.length === 0) {
    const found = excerpt((header.grid.rows[0] ?? header).cells.filter(isFilled).map(textOf).join(' | '));
    throw new Refusal('table.noHeader', { columns: listOf(Object.keys(columns)), found });
  }
  refuseRepeats(header);
  const missing = missingFrom(header, columns);
  if (missing.length > 0) {
    throw new Refusal('table.missingColumns', { row: plainNumber(header.row), columns: listOf(missing) });
  }
}
