import { FIRST_GREGORIAN_YEAR, parseDate } from '../../../shared/text/dates';
import { searchKey, toLatinDigits } from '../../../shared/text/normalize';
import type { CellType } from './columns';
import { textOf } from './grid';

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

/** A Jalali or Gregorian day, told apart by its year, as Gregorian yyyy-mm-dd. */
export const date: CellType<string> = (cell) => {
  const written = toLatinDigits(textOf(cell)).replace(
    /[T ]\d{1,2}:\d\d(:[\d.]+)?( ?[AP]M|Z|[+-][\d:]+)?$/i,
    '',
  );
  const days = new Set(candidates(written).flatMap((candidate) => parseDate(candidate)?.toString() ?? []));
  const [value, other] = days;
  if (!value) return { problem: { key: 'table.notDate' } };
  return other
    ? { problem: { key: 'table.ambiguousDate', values: { first: value, second: other } } }
    : { value };
};
