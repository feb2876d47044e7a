import { DAY, FIRST_GREGORIAN_YEAR, parseDate, toInstant } from '../../../shared/text/dates';
import { searchKey, toLatinDigits } from '../../../shared/text/normalize';
import type { CellType } from './columns';
import { textOf, type Cell } from './grid';

const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

const monthsIn = (locale: string, month: 'long' | 'short', firstMonth: number): string[] => {
  const format = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, index) =>
    searchKey(format.format(Date.UTC(2025, firstMonth + index, 1))),
  );
};
// The first of April falls in Farvardin.
const jalaliMonths = ['fa', 'en'].map((language) => monthsIn(`${language}-u-ca-persian`, 'long', 3));
const gregorianMonths = [
  monthsIn('en', 'long', 0),
  monthsIn('en', 'short', 0),
  monthsIn('fa-u-ca-gregory', 'long', 0),
];

function monthNumber(name: string, year: string): number {
  const lists = Number(year) < FIRST_GREGORIAN_YEAR ? jalaliMonths : gregorianMonths;
  return Math.max(...lists.map((names) => names.indexOf(searchKey(name)))) + 1;
}

/** Every year-first date that the text could mean. */
function candidates(written: string): string[] {
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(written)?.slice(1) ?? written.split(/[-/.,،٫\s]+/);
  const [first = '', second = '', third = ''] = parts;
  if (parts.length !== 3) return [];
  const month = (part: string, year: string) => (/^\d+$/.test(part) ? part : monthNumber(part, year));
  if (/^\d{4}$/.test(first)) return [`${first}-${month(second, first)}-${third}`];
  const dayFirst = `${third}-${month(second, third)}-${first}`;
  // Nobody writes a Jalali date month first.
  if (Number(third) < FIRST_GREGORIAN_YEAR) return [dayFirst];
  return [dayFirst, `${third}-${month(first, third)}-${second}`];
}

/** The day as read day first, and as read month first. */
function daysIn(cell: Cell): (string | undefined)[] {
  const written = toLatinDigits(textOf(cell)).replace(
    /[T ]\d{1,2}:\d\d(:[\d.]+)?( ?[AP]M|Z|[+-][\d:]+)?$/i,
    '',
  );
  // A date that lost its format is the spreadsheet's count of days; these cover 1982 to 2064.
  if (/^[3-5]\d{4}(\.\d+)?$/.test(written))
    return [toInstant(SPREADSHEET_EPOCH + parseInt(written) * DAY).slice(0, 10)];
  return candidates(written).map((candidate) => parseDate(candidate)?.toString());
}

const orders = new WeakMap<readonly Cell[], number | undefined>();

/** Which of the two readings the column's clear dates, such as 25/03/2027, all take. */
function orderIn(column: readonly Cell[]): number | undefined {
  if (!orders.has(column)) {
    const clear = column
      .filter((cell) => !/\p{L}{3}/u.test(textOf(cell)))
      .map(daysIn)
      .filter((days) => days.length === 2 && !days[0] !== !days[1]);
    const [order, rival] = new Set(clear.map((days) => days.findIndex(Boolean)));
    orders.set(column, rival === undefined ? order : undefined);
  }
  return orders.get(column);
}

/** A Jalali or Gregorian day, told apart by its year, as Gregorian yyyy-mm-dd. */
export const date: CellType<string> = (cell, { column = [] }) => {
  const [first, second] = new Set(daysIn(cell).flatMap((day) => day ?? []));
  if (!first) return { problem: { key: 'table.notDate' } };
  if (!second) return { value: first };
  const order = orderIn(column);
  if (order === undefined) return { problem: { key: 'table.ambiguousDate', values: { first, second } } };
  return { value: order === 0 ? first : second };
};
