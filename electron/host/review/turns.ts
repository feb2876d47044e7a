import { setImmediate as nextTurn } from 'node:timers/promises';

const LONGEST_TURN_MS = 8;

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
