import { searchKey } from '../../../shared/text/normalize';
import { isFilled, textOf, type GridRow } from './grid';
import type { Header } from './header';
import { plainNumber, type Message, type Problem } from './problems';

export interface Body {
  rows: GridRow[];
  problems: Problem[];
  notices: Message[];
}

const totalLabels = new Set(
  ['total', 'totals', 'grand total', 'sum', 'جمع', 'جمع کل', 'مجموع'].map(searchKey),
);

function isTotals({ cells }: GridRow): boolean {
  return totalLabels.has(searchKey(textOf(cells.find(isFilled) ?? '')));
}

/** Separates the rows whose cells line up with the header from those where a separator is astray. */
function alignRows(rows: GridRow[], header: Header): Body {
  const expected = header.cells.length;
  const named = header.cells.findLastIndex(isFilled) + 1;
  const firstRead = Math.min(...header.placed.map(({ index }) => index));
  // Some exports end every row but the header with a separator. On one row alone it may be a shift.
  const isEven = rows.every(({ cells }) => cells.length === rows[0]?.cells.length);
  const faultOf = ({ cells }: GridRow): Message['key'] | undefined => {
    if (cells.length <= firstRead) return 'table.tooFewCells';
    const extra = cells.slice(expected);
    return extra.some(isFilled) || (extra.length > 0 && !isEven) ? 'table.tooManyCells' : undefined;
  };

  const body: Body = { rows: [], problems: [], notices: [] };
  for (const row of rows) {
    const key = faultOf(row);
    if (!key) body.rows.push(row);
    else
      body.problems.push({ row: row.row, column: null, key, values: { found: row.cells.length, expected } });
  }
  const short = body.rows.filter(({ cells }) => cells.length < named);
  if (short[0]) {
    body.notices.push({
      key: 'table.shortRows',
      values: { total: short.length, row: plainNumber(short[0].row) },
    });
  }
  return body;
}

/** The data rows under a header. */
export function bodyUnder(header: Header): Body {
  const below = header.grid.rows.filter(({ row }) => row > header.row);
  if (header.grid.isRecords) return { rows: below, problems: [], notices: [] };
  const last = below.at(-1);
  // A label that other rows carry too is a value, not a sum.
  const totals = last && below.length > 1 && below.find(isTotals) === last ? last : undefined;
  const rows = below.filter((row) => row !== totals);
  // A sheet's cells have addresses, so they cannot shift.
  const body: Body =
    header.grid.sheet === undefined ? alignRows(rows, header) : { rows, problems: [], notices: [] };
  if (totals) body.notices.push({ key: 'table.totalsRow', values: { row: plainNumber(totals.row) } });
  return body;
}
