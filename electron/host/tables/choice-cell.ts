import { searchKey } from '../../../shared/text/normalize';
import type { CellType } from './columns';
import { textOf } from './grid';
import { inBothLanguages } from './problems';

/** One of `ids`, written as the id or any of its names, whatever the case, spacing and punctuation. */
export function choice<Id extends string>(
  ids: readonly Id[],
  namesOf: (id: Id) => readonly string[] = () => [],
): CellType<Id> {
  const idsByName = new Map(
    ids.flatMap((id) => [id, ...namesOf(id)].map((name) => [searchKey(name), id] as const)),
  );
  const choices = inBothLanguages((words) => words.list(ids));
  return (cell) => {
    const value = idsByName.get(searchKey(textOf(cell)));
    return value === undefined ? { problem: { key: 'table.notChoice', values: { choices } } } : { value };
  };
}
