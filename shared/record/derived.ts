/** Works something out from a list of entities once, and again only when the state gives a new list. */
export function perList<Item, Result>(
  derive: (items: readonly Item[]) => Result,
): (items: readonly Item[]) => Result {
  const known = new WeakMap<readonly Item[], Result>();
  return (items) => {
    if (!known.has(items)) known.set(items, derive(items));
    return known.get(items) as Result;
  };
}
