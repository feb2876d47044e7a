import { doubtsOf, itemsOf, type PlacedItem } from './items';
import type { Doubt, Item, Pack } from './pack-schema';

export interface PlacedDoubt {
  doubt: Doubt;
  /** The items that carry its mark. */
  items: PlacedItem[];
  touchesAges: boolean;
}

export interface DoubtGroup {
  /** The protocol or script in whose register they are; none for the pack's own. */
  owner: Item | undefined;
  doubts: PlacedDoubt[];
}

/** The medical director's list, in the pack's order. */
export function doubtGroups(pack: Pack): DoubtGroup[] {
  const touched = new Map(doubtsOf(pack).map(({ id }): [string, PlacedItem[]] => [id, []]));
  for (const placed of itemsOf(pack))
    for (const id of new Set(placed.item.doubts)) touched.get(id)?.push(placed);
  const group = (register: readonly Doubt[], owner?: Item): DoubtGroup => ({
    owner,
    doubts: register.map((doubt) => ({
      doubt,
      items: touched.get(doubt.id) ?? [],
      touchesAges: pack.ages.doubts.includes(doubt.id),
    })),
  });
  return [
    group(pack.register),
    ...[...pack.protocols, ...pack.scripts].map((owner) => group(owner.register, owner)),
  ].filter(({ doubts }) => doubts.length > 0);
}
