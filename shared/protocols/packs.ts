import { z } from 'zod';
import { defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { Refusal } from '../record/refusal';
import type { Bilingual } from '../text/language';
import { isDoseWithheld, withholdDoses } from './doses';
import { doubtsOf, itemsOf } from './items';
import type { Doubt, Item, Pack } from './pack-schema';
import { readPack } from './read-pack';
import { blankReview, reviewKind, type Review } from './review';
import { shippedFiles } from './shipped';

export const packRefSchema = z.object({ id: z.string(), version: z.string() });
export type PackRef = z.infer<typeof packRefSchema>;
export const packKey = ({ id, version }: PackRef): string => `${id}@${version}`;

/** A centre's own pack, as its file was. Every version is kept, for the calls that used it. */
export interface OwnPack {
  id: string;
  file: PackRef;
}
export const ownPackKind: EntityKind<OwnPack> = { name: 'pack', revision: 1 };

export const packLoaded = defineOpening(ownPackKind, {
  type: 'pack.loaded',
  data: z.object({ file: packRefSchema.loose() }),
  apply: (_, { file }, { entityId }) => ({ id: entityId, file }),
  inLog: ({ file: { id, version } }) => ({ file: { id, version } }),
  describe: (_, { words, entityId: pack }) => words.t('log.packLoaded', { pack }),
});

/** A pack as this centre uses it, with its medical director's corrections in place and uncertain doses taken out. */
export interface PackInUse extends Pack {
  review: Review;
  doubts: ReadonlyMap<string, Doubt>;
}

const inUse = new WeakMap<PackRef, PackInUse>();

function withReview(file: PackRef, review: Review): PackInUse {
  const known = inUse.get(file);
  if (known?.review === review) return known;
  const pack = readPack(file);
  const placed = itemsOf(pack);
  const items = new Map(placed.map(({ path, item }) => [path, item]));
  for (const { edits, ages } of Object.values(review.verdicts).sort((a, b) => a.at.localeCompare(b.at))) {
    Object.assign(pack.ages, ages);
    for (const { path, hint, ...edit } of edits)
      Object.assign(
        items.get(path) ?? {},
        edit,
        hint !== undefined && { hint: hint ? { ...hint } : undefined },
      );
  }
  const doubts = new Map(doubtsOf(pack).map((doubt) => [doubt.id, doubt]));
  withholdDoses(placed, doubts, review);
  const reviewed = { ...pack, review, doubts };
  inUse.set(file, reviewed);
  return reviewed;
}

export const unreviewed = (file: PackRef): PackInUse => withReview(file, blankReview);
export const shippedPacks = (): PackInUse[] => shippedFiles.map(unreviewed);

export function packFiles(state: State): PackRef[] {
  return [...shippedFiles, ...state.all(ownPackKind).map(({ file }) => file)];
}

/** A shipped pack is found at the version that this release has, whichever is asked for. */
export function findPackFile(state: State, ref: PackRef): PackRef | undefined {
  return shippedFiles.find(({ id }) => id === ref.id) ?? state.get(ownPackKind, packKey(ref))?.file;
}

export function requirePack(state: State, ref: PackRef): PackInUse {
  const file = findPackFile(state, ref);
  if (!file) throw new Refusal('pack.missing', { pack: packKey(ref) });
  return withReview(file, state.get(reviewKind, packKey(file)) ?? blankReview);
}

export interface ShownItem {
  text: Bilingual;
  hint: Bilingual | undefined;
  /** Those that the medical director has not settled. */
  doubts: Doubt[];
  /** The screen must say to consult the physician instead of giving a dose. */
  isDoseWithheld: boolean;
}

/** How a pack's item reaches a call-taker. A dose shows once the director has written it. */
export function showItem({ doubts: register, review }: PackInUse, item: Item): ShownItem {
  return {
    text: { en: item.en, fa: item.fa },
    hint: item.hint,
    doubts: item.doubts.flatMap((id) => (review.verdicts[id] ? [] : (register.get(id) ?? []))),
    isDoseWithheld: isDoseWithheld(item),
  };
}
