import { defineCommand } from '../record/define';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { cardDrafts, cardFieldsSchema, cardOf, identityOf, type CardFields } from './card';
import { casualtyMerged, casualtyRetriaged, requireCasualty, type Casualty } from './casualty';
import type { Category } from './triage';

const LONGEST_TEXT = 4000;

/** The kept card wins where both have a single value; lists and notes are joined. */
function combined(kept: CardFields, other: CardFields): CardFields {
  const fields = cardFieldsSchema.keyof().options.map((field) => {
    const [mine, theirs] = [kept[field], other[field]];
    if (Array.isArray(mine)) return [field, [...mine, ...(theirs as string[])]];
    const isNote = typeof mine === 'string' && !['name', 'nationalId', 'sex', 'save'].includes(field);
    if (isNote && mine && theirs && mine !== theirs)
      return [field, `${mine}\n${theirs}`.slice(0, LONGEST_TEXT)];
    return [field, mine === null || mine === '' || mine === false ? theirs : mine];
  });
  return cardFieldsSchema.parse(Object.fromEntries(fields));
}

/** The later triage stands, except that nobody is declared dead by a merge. */
export function colourAfterMerge(kept: Casualty, duplicate: Casualty): Category {
  return duplicate.triagedAt > kept.triagedAt && duplicate.category !== 'black'
    ? duplicate.category
    : kept.category;
}

/** How far towards a hospital a record has got. */
export const progressOf = ({ status, hospitalId }: Casualty): number =>
  hospitalId ? ['at-scene', 'in-transit', 'at-hospital'].indexOf(status) + 1 : 0;

/** One person who was entered twice. The duplicate's own card and history stay in the record. */
export const mergeCasualties = defineCommand(
  'casualty.merge',
  { keepId: reference, duplicateId: reference },
  ({ keepId, duplicateId }, { state }) => {
    const [kept, duplicate] = [requireCasualty(state, keepId), requireCasualty(state, duplicateId)];
    if (kept === duplicate || kept.incidentId !== duplicate.incidentId)
      throw new Refusal('casualty.cannotMerge');
    if (progressOf(duplicate) > progressOf(kept))
      throw new Refusal('casualty.keepOther', { tag: duplicate.tag });
    const fieldsOf = (id: string): CardFields => ({ ...cardOf(state, id), ...identityOf(state, id) });
    const category = colourAfterMerge(kept, duplicate);
    return [
      casualtyMerged.on(duplicateId, { into: keepId }, kept.incidentId),
      ...(category !== kept.category ? [casualtyRetriaged.on(keepId, { category }, kept.incidentId)] : []),
      ...cardDrafts(state, kept, combined(fieldsOf(keepId), fieldsOf(duplicateId))),
    ];
  },
);
