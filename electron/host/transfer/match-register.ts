import type { Registered } from '../../../shared/fleet/register';
import type { Named } from '../../../shared/record/fields';
import { Refusal } from '../../../shared/record/refusal';
import { searchKey, toLatinDigits } from '../../../shared/text/normalize';
import type { CellType } from '../tables/columns';
import { cleanText, textOf } from '../tables/grid';
import { groupBy } from '../../../shared/record/group-by';

interface Listed {
  id?: string | null;
  code?: string | null;
  name: string;
}

interface Likeness<Row, Item> {
  /** What tells namesakes apart. */
  detail(subject: Row | Item): string;
  /** Whether a namesake whose detail differs can still be the same one. */
  mayBe(row: Row, item: Item): boolean;
}

const consoleId: CellType<string | null> = (cell) => ({
  value: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(textOf(cell)) ? textOf(cell) : null,
});

/** The id that an export carries. Any other, such as a row number, is passed over. */
export const idColumn = { headers: [], type: consoleId };

const codeOf = ({ code }: Listed): string => toLatinDigits(cleanText(code ?? '')).toUpperCase();
const nameOf = ({ name }: Listed): string => searchKey(name) || name;

/** Pairs rows with entries of a register, surest evidence first, and never one entry with two rows. */
export function matchRegister<Row extends Listed, Item extends Registered & Named>(
  all: readonly Item[],
  rows: readonly Row[],
  { detail, mayBe }: Likeness<Row, Item>,
): (row: Row) => { key: string; current: Item | undefined } {
  const free = new Set(all.filter(({ retired }) => !retired));
  const matches = new Map<Row, Item>();
  const unmatched = (): Row[] => rows.filter((row) => !matches.has(row));
  const take = (row: Row, item: Item): void => {
    matches.set(row, item);
    free.delete(item);
  };
  const codesAgree = (row: Row, item: Item): boolean => !row.code || !item.code;
  const fullName = (subject: Row | Item): string => `${nameOf(subject)} ${detail(subject)}`;
  const pairBy = (keyOf: (subject: Row | Item) => string, fits: typeof codesAgree = () => true): void => {
    const groups = groupBy(free, keyOf);
    groups.delete('');
    for (const row of unmatched()) {
      const item = groups.get(keyOf(row))?.find((other) => free.has(other) && fits(row, other));
      if (item) take(row, item);
    }
  };
  pairBy(codeOf);
  pairBy(({ id }) => id ?? '');
  pairBy(fullName, codesAgree);

  const namesakes = groupBy(free, nameOf);
  const candidates = new Map(
    unmatched().map((row) => [
      row,
      (namesakes.get(nameOf(row)) ?? []).filter((item) => codesAgree(row, item) && mayBe(row, item)),
    ]),
  );
  const claims = groupBy([...candidates.values()].flat(), ({ id }) => id);
  for (const [row, [item, rival]] of candidates) {
    if (item && !rival && claims.get(item.id)?.length === 1) take(row, item);
  }

  return (row) => {
    const current = matches.get(row);
    if (!current && candidates.get(row)?.length) throw new Refusal('import.namesakes', { name: row.name });
    return { current, key: row.code ? `code ${codeOf(row)}` : (row.id ?? `name ${fullName(row)}`) };
  };
}
