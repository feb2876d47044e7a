import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_TURN_MS = 8;
const ITEMS_PER_SLICE = 100;

/** Like `map`, but commands go on being answered in between. */
export async function mapInTurns<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let turnBegan = performance.now();
  for (const item of items) {
    results.push(work(item));
    if (performance.now() - turnBegan < LONGEST_TURN_MS) continue;
    await nextTurn();
    turnBegan = performance.now();
  }
  return results;
}

/** For work that is cheaper a slice at a time, as in a transaction. */
export async function slicesInTurns<Item>(
  items: readonly Item[],
  work: (slice: Item[]) => void,
): Promise<void> {
  for (let start = 0; start < items.length; start += ITEMS_PER_SLICE) {
    work(items.slice(start, start + ITEMS_PER_SLICE));
    await nextTurn();
  }
}
