import { isKeyedList, isObject, isSame } from './leaves';

const keyed = (list: readonly { id: string }[]): Record<string, unknown> =>
  Object.fromEntries(list.map((member) => [member.id, member]));

function mergeFields(...[base, winner, other]: Record<string, unknown>[]): [string, unknown][] {
  return Object.keys({ ...winner, ...other })
    .map((name): [string, unknown] => [name, mergeEdits(base?.[name], winner?.[name], other?.[name])])
    .filter(([, value]) => value !== undefined);
}

/** Two edits of `base` as one, for a document that is saved whole. Where both changed one thing, `winner` stands. */
export function mergeEdits(base: unknown, winner: unknown, other: unknown): unknown {
  if (isSame(base, winner)) return other;
  if (isSame(base, other)) return winner;
  if (isObject(base) && isObject(winner) && isObject(other))
    return Object.fromEntries(mergeFields(base, winner, other));
  if (isKeyedList(base) && isKeyedList(winner) && isKeyedList(other))
    return mergeFields(keyed(base), keyed(winner), keyed(other)).map(([, member]) => member);
  return winner;
}
