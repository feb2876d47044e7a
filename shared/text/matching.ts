import { searchKey } from './normalize';

/** Each item's keys as one text, with a line break before and after each, as thousands are searched at every key press. */
const keysOf = new WeakMap<object, string>();

/** 0 for the whole of a name, 1 for its start, 2 for any part, and undefined for no match. */
export function rankMatch(queryKey: string, nameKeys: readonly string[]): number | undefined {
  if (!nameKeys.some((name) => name.includes(queryKey))) return undefined;
  if (nameKeys.includes(queryKey)) return 0;
  return nameKeys.some((name) => name.startsWith(queryKey)) ? 1 : 2;
}

function joinKeys(names: (string | undefined)[]): string {
  const keys = [''];
  for (const name of names) if (name) keys.push(searchKey(name));
  return keys.length > 1 ? [...keys, ''].join('\n') : '';
}

/** The best matches, ties in their given order. Keys are kept with each item, which must never change,
 * so every search of one kind of thing must give it the same names. */
export function bestMatches<Item extends object>(
  queryKey: string,
  items: readonly Item[],
  namesOf: (item: Item) => (string | undefined)[],
  most: number,
): { item: Item; rank: number }[] {
  const [whole, start] = [`\n${queryKey}\n`, `\n${queryKey}`];
  const byRank: [Item[], Item[], Item[]] = [[], [], []];
  for (const item of items) {
    let keys = keysOf.get(item);
    if (keys === undefined) keysOf.set(item, (keys = joinKeys(namesOf(item))));
    if (keys === '' || !keys.includes(queryKey)) continue;
    byRank[keys.includes(whole) ? 0 : keys.includes(start) ? 1 : 2].push(item);
  }
  return byRank
    .flatMap((ranked, rank) => ranked.slice(0, most).map((item) => ({ item, rank })))
    .slice(0, most);
}
