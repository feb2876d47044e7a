import { z } from 'zod';
import { defineCommand, type Domain } from '../record/define';
import { line, optionalParagraph } from '../record/fields';
import { Refusal } from '../record/refusal';
import { doseDoubtsOn } from './doses';
import { itemsOf, type PlacedItem } from './items';
import { readOwnPack } from './pack-file';
import type { Item } from './pack-schema';
import { findPackFile, packKey, packLoaded, packRefSchema, requirePack, type PackInUse } from './packs';
import { agesSchema, doubtsSettled, editSchema, packSignedOff, type Edit } from './review';

export const loadPack = defineCommand('pack.load', { file: z.unknown() }, ({ file }, { state }) => {
  const pack = readOwnPack(file);
  if (findPackFile(state, pack)) throw new Refusal('pack.exists', { pack: packKey(pack) });
  return [packLoaded.on(packKey(pack), { file: packRefSchema.loose().parse(file) })];
});

function requireEditedItem(
  pack: PackInUse,
  items: readonly PlacedItem[],
  doubts: readonly string[],
  edit: Edit,
): Item {
  const item = items.find(({ path }) => path === edit.path)?.item;
  const fits =
    item?.doubts.some((id) => doubts.includes(id)) &&
    (edit.priority === undefined ||
      ('priority' in item && pack.priorities.some(({ id }) => id === edit.priority))) &&
    (!edit.retriageMinutes || 'colour' in item) &&
    (!edit.outsideAges || 'outsideAges' in item);
  if (!item || !fits) throw new Refusal('pack.editDoesNotFit', { path: edit.path.slice(0, 200) });
  if (edit.outsideAges && edit.outsideAges[0] >= edit.outsideAges[1]) throw new Refusal('pack.agesOrder');
  return item;
}

/** With no edits it confirms the pack's reading; a dose that is only confirmed stays withheld. */
export const settleDoubts = defineCommand(
  'pack.settle',
  {
    pack: packRefSchema,
    doubts: z.array(line).min(1).max(1000),
    by: line,
    note: optionalParagraph,
    edits: z.array(editSchema).max(200).default([]),
    ages: agesSchema.optional(),
  },
  ({ pack: ref, ...verdict }, { state }) => {
    const pack = requirePack(state, ref);
    const id = verdict.doubts.find((each) => !pack.doubts.has(each));
    if (id) throw new Refusal('pack.unknownId', { where: packKey(pack), id });
    const { doubts, edits, ages } = verdict;
    if (ages && !pack.ages.doubts.some((each) => doubts.includes(each)))
      throw new Refusal('pack.editDoesNotFit', { path: 'ages' });
    if (ages && ages.infant >= ages.child) throw new Refusal('pack.agesOrder');
    const items = itemsOf(pack);
    const touchesDose = edits
      .map((edit) => requireEditedItem(pack, items, doubts, edit))
      .some((item) => doseDoubtsOn(item, pack.doubts).length > 0);
    return [doubtsSettled.on(packKey(pack), { ...verdict, touchesDose })];
  },
);

export const openDoubts = ({ doubts, review }: PackInUse): string[] =>
  [...doubts.keys()].filter((id) => !review.verdicts[id]);

export const signOffPack = defineCommand(
  'pack.signOff',
  { pack: packRefSchema, by: line },
  ({ pack: ref, by }, { state }) => {
    const pack = requirePack(state, ref);
    const total = openDoubts(pack).length;
    if (total > 0) throw new Refusal('pack.doubtsOpen', { total });
    if (pack.review.signOff) throw new Refusal('command.noChange');
    return [packSignedOff.on(packKey(pack), { by })];
  },
);

export const packDomain: Domain = {
  events: [packLoaded, doubtsSettled, packSignedOff],
  commands: [loadPack, settleDoubts, signOffPack],
};
