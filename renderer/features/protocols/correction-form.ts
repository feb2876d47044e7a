import { isDoseWithheld } from '../../../shared/protocols/doses';
import type { Condition, Flag, Item, Priority } from '../../../shared/protocols/pack-schema';
import type { Edit } from '../../../shared/protocols/review';
import type { Words } from '../../../shared/text/words';
import { readNumber, typedNumber, type Typed } from '../../ui/typed-values';

/** An item's boxes as typed. One that the item does not have is undefined. */
export interface ItemFields {
  en: string;
  fa: string;
  hintEn: string;
  hintFa: string;
  priority?: string;
  minutes?: string;
  under?: string;
  over?: string;
}
export type FieldErrors = Partial<Record<keyof ItemFields, string>>;

/** A withheld dose starts empty: it must be written, not passed through. */
export function fieldsOf(item: Item, isDose: boolean, words: Words): ItemFields {
  const { priority, colour, retriageMinutes, outsideAges } = item as Partial<Condition & Priority & Flag>;
  const { en, fa } = isDose && isDoseWithheld(item) ? { en: '', fa: '' } : item;
  return {
    ...{ en, fa, hintEn: item.hint?.en ?? '', hintFa: item.hint?.fa ?? '', priority },
    minutes: colour && typedNumber(retriageMinutes, words),
    under: outsideAges && typedNumber(outsideAges[0], words),
    over: outsideAges && typedNumber(outsideAges[1], words),
  };
}

export function readAge(text: string, min: number, words: Words): Typed<number> {
  return text.trim() ? readNumber(text, { min, max: 130 }, words) : { error: words.t('field.required') };
}

export function readFields(
  path: string,
  item: Item,
  fields: ItemFields,
  words: Words,
): { edit: Edit; errors: FieldErrors } {
  const required = (text: string): string | undefined =>
    text.trim() ? undefined : words.t('field.required');
  const { en, fa, hintEn, hintFa, priority } = fields;
  const hasHint = (hintEn + hintFa).trim() !== '';
  const minutes = readNumber(fields.minutes ?? '', { min: 1, max: 1440 }, words);
  const [under, over] = [fields.under, fields.over].map((text) =>
    text === undefined ? {} : readAge(text, 0, words),
  );
  return {
    edit: {
      ...{ path, en, fa, priority, retriageMinutes: minutes.value },
      hint: hasHint ? { en: hintEn, fa: hintFa } : null,
      outsideAges:
        under?.value !== undefined && over?.value !== undefined ? [under.value, over.value] : undefined,
    },
    errors: {
      ...{ en: required(en), fa: required(fa), under: under?.error, over: over?.error },
      ...(hasHint && { hintEn: required(hintEn), hintFa: required(hintFa) }),
      // A timer can be changed here but not taken away.
      minutes: minutes.error ?? ('retriageMinutes' in item ? required(fields.minutes ?? '') : undefined),
    },
  };
}
