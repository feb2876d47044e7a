import type { Language } from '../../shared/text/language';

const collators = new Map<Language, Intl.Collator>();

/** Each text's place in the alphabet. Collating is slow, so each different text is sorted only once. */
function placesOf(texts: readonly string[], language: Language): number[] {
  let collator = collators.get(language);
  if (!collator) collators.set(language, (collator = new Intl.Collator(language, { numeric: true })));
  const { compare } = collator;
  const places = new Map([...new Set(texts)].sort(compare).map((text, place) => [text, place]));
  return texts.map((text) => places.get(text) ?? 0);
}

/** Rows with the same key keep their order. */
export function sortRows<Row>(
  rows: readonly Row[],
  keyOf: (row: Row) => string | number,
  sign: 1 | -1,
  language: Language,
): Row[] {
  const keys = rows.map((row) => keyOf(row));
  const numbers = keys.every((key) => typeof key === 'number') ? keys : placesOf(keys.map(String), language);
  return rows
    .map((_, index) => index)
    .sort((a, b) => sign * ((numbers[a] ?? 0) - (numbers[b] ?? 0)))
    .map((index) => rows[index] as Row);
}
