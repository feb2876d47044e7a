import { toLatinDigits } from '../../../shared/text/normalize';
import type { CellType } from './columns';
import { textOf, type Cell } from './grid';
import { readingsOf } from './notation';

const axes = {
  lat: { limit: 90, side: /^N ?| ?(N|شمالی)$/i },
  lon: { limit: 180, side: /^E ?| ?(E|شرقی)$/i },
};

const sexagesimal =
  /^(\d{1,3}) ?[°º˚: ] ?(\d{1,2}(?:\.\d+)?) ?(?:['′’: ] ?(?:(\d{1,2}(?:\.\d+)?) ?(?:["″”]|'')?)?)?$/;

function degreesOf(cell: Cell, side: RegExp): number | undefined {
  if (typeof cell === 'number') return cell;
  const written = toLatinDigits(textOf(cell)).replace(side, '');
  const parts = sexagesimal.exec(written.replace(/[,٫/]/g, '.'));
  // No coordinate reaches a thousand, so of two readings the decimal one, which is first, is right.
  if (!parts) return readingsOf(written.replace(/ ?[°º˚]$/, ''))[0]?.value;
  const [degrees = 0, minutes = 0, seconds = 0] = parts.slice(1).map((part) => Number(part ?? 0));
  return minutes < 60 && seconds < 60
    ? Number((degrees + minutes / 60 + seconds / 3600).toFixed(6))
    : undefined;
}

/** Decimal degrees, or degrees with minutes and seconds. */
export function coordinate(axis: keyof typeof axes): CellType<number> {
  const { limit, side } = axes[axis];
  return (cell) => {
    const value = degreesOf(cell, side);
    if (value === undefined) return { problem: { key: 'table.notCoordinate' } };
    return Math.abs(value) <= limit ? { value } : { problem: { key: 'table.notDegrees' } };
  };
}
