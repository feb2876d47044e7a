import { z } from 'zod';
import { defineCommand, type Domain } from '../record/define';
import { line, optionalParagraph } from '../record/fields';
import { Refusal } from '../record/refusal';
import { itemsOf } from './items';
import { findPackFile, packKey, packLoaded, packRefSchema, requirePack, type PackInUse } from './packs';
import { readPack } from './read-pack';
import { doubtsSettled, editSchema, packSignedOff, type Edit } from './review';

export const loadPack = defineCommand('pack.load', { file: z.unknown() }, ({ file }, { state }) => {
  const pack = readPack(file);
  if (findPackFile(state, pack)) throw new Refusal('pack.exists', { pack: packKey(pack) });
  return [packLoaded.on(packKey(pack), { file: packRefSchema.loose().parse(file) })];
});

function requireFittingEdit(pack: PackInUse, doubts: readonly string[], edit: Edit): void {
  const item = itemsOf(pack).find(({ path }) => path === edit.path)?.item;
  const fits =
    item?.doubts.some((id) => doubts.includes(id)) &&
    (!edit.priority || ('priority' in item && pack.priorities.some(({ id }) => id === edit.priority))) &&
    (!edit.retriageMinutes || 'colour' in item) &&
    (!edit.outsideAges || 'outsideAges' in item);
  if (!fits) throw new Refusal('pack.editDoesNotFit', { path: edit.path.slice(0, 200) });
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
  },
  ({ pack: ref, ...verdict }, { state }) => {
    const pack = requirePack(state, ref);
    const id = verdict.doubts.find((each) => !pack.doubts.has(each));
    if (id) throw new Refusal('pack.unknownId', { where: packKey(pack), id });
    for (const edit of verdict.edits) requireFittingEdit(pack, verdict.doubts, edit);
    return [doubtsSettled.on(packKey(pack), verdict)];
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
