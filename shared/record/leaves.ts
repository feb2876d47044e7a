import { stringify } from 'safe-stable-stringify';

export const isSame = (a: unknown, b: unknown): boolean => stringify(a) === stringify(b);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A list whose members can be told apart, and so edited apart. */
export const isKeyedList = (value: unknown): value is { id: string }[] =>
  Array.isArray(value) && value.every((member) => isObject(member) && typeof member.id === 'string');

/** Every value that is edited as a whole, by its dotted path. Members of a keyed list go by their ids. */
export function leavesOf(
  value: unknown,
  path = '',
  leaves = new Map<string, unknown>(),
): Map<string, unknown> {
  const under = (name: string): string => (path ? `${path}.${name}` : name);
  if (isObject(value)) for (const [name, part] of Object.entries(value)) leavesOf(part, under(name), leaves);
  else if (isKeyedList(value) && value.length > 0)
    for (const member of value) leavesOf(member, under(member.id), leaves);
  else leaves.set(path, value);
  return leaves;
}
