import { z } from 'zod';
import { dayAt } from '../callout/days';
import { defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line, namedShape, nameOf, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { catalogue } from '../text/catalogue';
import { searchKey } from '../text/normalize';
import { defineList, defineLiveCommand, optionalDay, type ItemOf } from './list';

export const MOST_STOCK = 10_000_000;
export const MOST_BAGS = 10_000;
const amount = z.int().min(0).max(MOST_STOCK);

const isSame = (a: string, b: string): boolean => searchKey(a) === searchKey(b);
const isSameItem = (a: { store: string; name: string }, b: { store: string; name: string }): boolean =>
  isSame(a.store, b.store) && isSame(a.name, b.name);

export const stock = defineList('stock', {
  noun: 'prep.stockItem',
  shape: {
    store: line,
    ...namedShape,
    unit: optionalLine,
    target: amount,
    /** Null until someone has counted it. */
    quantity: amount.nullable().default(null),
    nextCheck: optionalDay,
  },
  titleOf: (item, words) =>
    words.t('prep.stockLine', {
      name: nameOf(item),
      store: item.store,
      quantity: item.quantity ?? '—',
      target: item.target,
    }),
  check: (item, { state }, before): void => {
    if (stock.all(state).some((other) => other.id !== before?.id && isSameItem(other, item)))
      throw new Refusal('prep.alreadyListed', { name: item.name });
  },
});
export type StockItem = ItemOf<typeof stock>;

export const shortfallOf = ({ quantity, target }: StockItem): number =>
  Math.max(0, target - (quantity ?? target));

/** Each store under its first spelling, with its items. */
export function storesOf(state: State): { name: string; items: StockItem[] }[] {
  const stores = new Map<string, { name: string; items: StockItem[] }>();
  for (const item of stock.all(state)) {
    const key = searchKey(item.store);
    const store = stores.get(key) ?? { name: item.store, items: [] };
    store.items.push(item);
    stores.set(key, store);
  }
  return [...stores.values()];
}

/** One bag, as the plan lists it. */
const triageBag = [
  ['cards', 100],
  ['tourniquets', 10],
  ['airways', 10],
  ['scissors', 1],
  ['headlamp', 1],
  ['gloves', 5],
  ['pens', 2],
  ['marker', 1],
  ['masks', 5],
  ['goggles', 1],
  ['patientList', 1],
  ['childMask', 2],
] as const;

/** An item that the store already lists keeps its count, and its target is raised if it is too low. */
export const addTriageBag = defineLiveCommand(
  'stock.addTriageBag',
  { store: line, bags: z.int().min(1).max(MOST_BAGS).default(1), nextCheck: optionalDay },
  ({ store, bags, nextCheck }, { state, id }) => {
    const listed = stock.all(state);
    const drafts = triageBag.flatMap(([key, inOneBag], index) => {
      const { fa: name, en: nameEn } = catalogue[`prep.bag.${key}`];
      const target = inOneBag * bags;
      const held = listed.find((item) =>
        [name, nameEn].some((known) => isSameItem(item, { store, name: known })),
      );
      if (held) return held.target < target ? [stock.edited.on(held.id, { target })] : [];
      // The number in the id keeps the plan's order.
      const itemId = `${id}.${String(index).padStart(2, '0')}`;
      return [stock.added.on(itemId, { store, name, nameEn, unit: '', target, quantity: null, nextCheck })];
    });
    if (drafts.length === 0) throw new Refusal('prep.bagListed', { store });
    return drafts;
  },
);

export const stockCheckKind: EntityKind<{ id: string; at: string; store: string }> = {
  name: 'stockCheck',
  revision: 1,
  isLocal: true,
};

export const stockChecked = defineOpening(stockCheckKind, {
  type: 'stock.checked',
  data: z.object({ store: z.string() }),
  correctable: 'strike',
  apply: (_, { store }, { entityId, at }) => ({ id: entityId, at, store }),
  describe: ({ store }, { words }) => words.t('log.stockChecked', { store }),
});

/** Items that were not counted keep their quantity and their date. */
export const checkStock = defineLiveCommand(
  'stock.check',
  {
    counts: z.array(z.strictObject({ itemId: reference, quantity: amount })).max(5000),
    nextCheck: optionalDay,
  },
  ({ counts, nextCheck }, { state, id, at }) => {
    const [first, ...others] = counts.map(({ itemId }) => stock.need(state, itemId));
    if (!first) throw new Refusal('prep.nothingCounted');
    if (others.some(({ store }) => !isSame(store, first.store))) throw new Refusal('prep.oneStore');
    if (nextCheck && nextCheck <= dayAt(state, Date.parse(at))) throw new Refusal('prep.nextCheckPassed');
    return [
      stockChecked.on(id, { store: first.store }),
      ...counts.map(({ itemId, quantity }) => stock.edited.on(itemId, { quantity, nextCheck })),
    ];
  },
);
