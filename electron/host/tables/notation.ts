import { toLatinDigits } from '../../../shared/text/normalize';
import type { Cell } from './grid';

/** One way to understand a written number. */
export interface NumberReading {
  value: number;
  decimalMark?: string;
  thousandsMark?: string;
}

export type MarkRole = 'decimal' | 'thousands';
/** What the rest of the table shows a mark to mean; undefined when it shows nothing, or both. */
export type MarkRoles = (mark: string) => MarkRole | undefined;

const ungrouped =
  /^(?<whole>[-+]?\d*)(?:(?<decimalMark>[.,/٫])(?<fraction>\d+)|\.)?(?<exponent>e[-+]?\d+)?$/i;
const grouped =
  /^(?<whole>[-+]?[1-9]\d{0,2}(?<thousandsMark>[.,/٫٬ '’])\d{3}(?:\k<thousandsMark>\d{3})*)(?:(?!\k<thousandsMark>)(?<decimalMark>[.,/٫])(?<fraction>\d+))?$/;

/** No reading when the cell is not a number; two, the decimal one first, for the likes of `1,234`. */
export function readingsOf(cell: Cell): NumberReading[] {
  if (typeof cell !== 'string') return typeof cell === 'number' ? [{ value: cell }] : [];
  const text = toLatinDigits(cell)
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replaceAll('،', ',')
    .replace(/^[−–]/, '-');
  return [ungrouped, grouped].flatMap((pattern) => {
    const parts = pattern.exec(text)?.groups;
    if (!parts) return [];
    const { whole = '', fraction = '', exponent = '', decimalMark, thousandsMark } = parts;
    const digits = thousandsMark ? whole.replaceAll(thousandsMark, '') : whole;
    const value = Number(`${digits}.${fraction}${exponent}`);
    return Number.isNaN(value) ? [] : [{ value, decimalMark, thousandsMark }];
  });
}

type Evidence = Map<string, Set<MarkRole>>;

function evidenceIn(cells: readonly Cell[]): Evidence {
  const evidence: Evidence = new Map();
  const note = (mark: string, role: MarkRole): void => {
    evidence.set(mark, (evidence.get(mark) ?? new Set<MarkRole>()).add(role));
  };
  for (const [reading, rival] of cells.map(readingsOf)) {
    if (!reading || rival) continue;
    const { decimalMark, thousandsMark } = reading;
    if (decimalMark) note(decimalMark, 'decimal');
    if (thousandsMark) note(thousandsMark, 'thousands');
    // Whoever writes a point or a comma one way writes the other the other way.
    if (decimalMark) note(decimalMark === ',' ? '.' : ',', 'thousands');
    if (thousandsMark === ',') note('.', 'decimal');
    if (thousandsMark === '.') note(',', 'decimal');
  }
  return evidence;
}

/** For each column, the roles of marks as its own clear numbers show them, or else the other columns'. */
export function markRolesByColumn(columns: readonly Cell[][], separator: string | undefined): MarkRoles[] {
  // Where the comma is the decimal mark, spreadsheets separate with semicolons.
  const conventions = evidenceIn(separator === ',' ? ['0.5'] : []);
  let inTable: Evidence | undefined;
  return columns.map((cells) => {
    let inColumn: Evidence | undefined;
    return (mark) => {
      const roles =
        (inColumn ??= evidenceIn(cells)).get(mark) ??
        (inTable ??= evidenceIn(columns.flat())).get(mark) ??
        conventions.get(mark);
      return roles?.size === 1 ? [...roles][0] : undefined;
    };
  });
}
