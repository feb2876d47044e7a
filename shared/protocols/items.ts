import type { Doubt, Item, Pack } from './pack-schema';

/** An item with its address, such as "protocol/stroke/q3", which is unique in its pack. */
export interface PlacedItem {
  path: string;
  item: Item;
  /** The protocol or script that holds it. */
  owner: Item | undefined;
}

export function itemsOf(pack: Pack): PlacedItem[] {
  const place = (prefix: string, items: readonly Item[], owner?: Item): PlacedItem[] =>
    items.map((item) => ({ path: `${prefix}/${item.id}`, item, owner }));
  return [
    ...(['priorities', 'teams', 'opening', 'routes', 'flags', 'outcomes', 'relay'] as const).flatMap((list) =>
      place(list, pack[list]),
    ),
    ...pack.guidance.flatMap(({ id, items }) => place(`guidance/${id}`, items)),
    ...pack.protocols.flatMap((protocol) => {
      const { id, notes, questions, conditions, advice } = protocol;
      return [
        ...place('protocol', [protocol], protocol),
        ...place(`protocol/${id}`, [...notes, ...questions, ...conditions, ...advice], protocol),
      ];
    }),
    ...pack.scripts.flatMap((script) => [
      ...place('script', [script], script),
      ...place(`script/${script.id}`, [...script.notes, ...script.steps], script),
    ]),
  ];
}

export function doubtsOf(pack: Pack): Doubt[] {
  return [pack, ...pack.protocols, ...pack.scripts].flatMap(({ register }) => register);
}
