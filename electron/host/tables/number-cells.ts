import type { CellResult, CellType } from './columns';
import { readingsOf, type NumberReading } from './notation';
import { plainNumber } from './problems';

interface Range {
  min: number;
  max: number;
}

/** A spreadsheet keeps 15 digits; beyond them is only float error, which could cross a band's limit. */
function withoutFloatError(value: number): number {
  return Number(value.toPrecision(15)) || 0;
}

function withinRange(value: number, { min, max }: Range): CellResult<number> {
  if (value < 0 && min === 0) return { problem: { key: 'table.negative' } };
  if (value < min || value > max) return { problem: { key: 'table.outOfRange', values: { min, max } } };
  return { value };
}

function ambiguous(asDecimal: NumberReading, asThousands: NumberReading): CellResult<number> {
  const values = { decimal: plainNumber(asDecimal.value), thousands: plainNumber(asThousands.value) };
  return { problem: { key: 'table.ambiguousNumber', values } };
}

/** A whole number, zero or more. */
export function count({ max }: Pick<Range, 'max'>): CellType<number> {
  const check = ({ value }: NumberReading): CellResult<number> => {
    const exact = withoutFloatError(value);
    const result = withinRange(exact, { min: 0, max });
    return 'problem' in result || Number.isInteger(exact) ? result : { problem: { key: 'table.notWhole' } };
  };
  return (cell, { roleOf }) => {
    const [reading, asThousands] = readingsOf(cell);
    if (!reading) return { problem: { key: 'table.notNumber' } };
    if (!asThousands?.thousandsMark) return check(reading);
    // Other cells never talk a count down: reading 1.000 dead as one is the worse mistake.
    const role = roleOf(asThousands.thousandsMark);
    const isUsualComma =
      asThousands.thousandsMark === ',' && !(role === 'decimal' && Number.isInteger(reading.value));
    return role === 'thousands' || isUsualComma ? check(asThousands) : ambiguous(reading, asThousands);
  };
}

/** Any number in a range. `scale` multiplies what is written, and the range applies to the product. */
export function decimal({ scale = 1, ...range }: Range & { scale?: number }): CellType<number> {
  const check = ({ value }: NumberReading) => withinRange(withoutFloatError(value * scale), range);
  return (cell, { roleOf }) => {
    const [reading, asThousands] = readingsOf(cell);
    if (!reading) return { problem: { key: 'table.notNumber' } };
    const mark = asThousands?.thousandsMark;
    if (!mark || 'problem' in check(asThousands)) return check(reading);
    const role = roleOf(mark) ?? ('٫/'.includes(mark) ? 'decimal' : undefined);
    if (!role) return ambiguous(reading, asThousands);
    return check(role === 'decimal' ? reading : asThousands);
  };
}

/** An amount of US dollars, which a cell formatted as currency saves with its sign. */
export function dollars(options: { max: number; scale?: number }): CellType<number> {
  const read = decimal({ min: 0, ...options });
  return (cell, context) =>
    read(typeof cell === 'string' ? cell.replace(/^(US)?\$ ?| ?(\$|USD|دلار)$/gi, '') : cell, context);
}
