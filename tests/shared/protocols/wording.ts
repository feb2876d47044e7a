const PERSIAN_DIGITS = '۰۱۲۳۴۵۶۷۸۹';
const latinDigits = (text) =>
  text.replace(/[۰-۹]/g, (digit) => String(PERSIAN_DIGITS.indexOf(digit))).replaceAll('٫', '.');

const NUMBER_WORDS = {
  ...{ one: 1, single: 1, once: 1, two: 2, twice: 2, three: 3, four: 4, five: 5, six: 6, seven: 7 },
  ...{ eight: 8, nine: 9, ten: 10, twenty: 20, hundred: 100, half: 0.5, quarter: 0.25 },
  ...{ first: 1, second: 2, third: 3, nines: 9 },
  ...{ یک: 1, دو: 2, سه: 3, چهار: 4, پنج: 5, شش: 6, هفت: 7, هشت: 8, ده: 10, بیست: 20, صد: 100 },
  ...{ نصف: 0.5, نیم: 0.5 },
};

export const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}\p{M}\u200c]+/gu) ?? [];

/** The numbers that are written in digits, Latin or Persian. */
export const digitsIn = (text) => (latinDigits(text).match(/\d+(?:\.\d+)?/g) ?? []).map(Number);

export const figuresIn = (text) => [
  ...digitsIn(text),
  ...wordsOf(text).flatMap((word) => (Object.hasOwn(NUMBER_WORDS, word) ? NUMBER_WORDS[word] : [])),
];

const UNIT = '(?:\\s?(?:%|°C|m|hours?|minutes?|years?|of the body))*';
const BOUNDS = [
  ['>', '(?:>|over|above|more than|longer than|older than) ?(\\d+)(?!\\d|% of the body or less)'],
  ['>', '(\\d+) < [SD]BP'],
  ['<', '(?:<|under|below|less than|younger than|before) ?(\\d+)'],
  ['≥', '(?:≥|at least) ?(\\d+)'],
  ['≥', `(\\d+)${UNIT} or more`],
  ['≤', '≤ ?(\\d+)'],
  ['≤', `(\\d+)${UNIT} or less`],
];

/** The limits that an English text sets, such as ">20" and "≤10", in signs or in words. */
export const boundsIn = (text) =>
  BOUNDS.flatMap(([sign, pattern]) =>
    [...text.matchAll(new RegExp(pattern, 'gi'))].map(([, figure]) => `${sign}${figure}`),
  );

/** Every English and Persian pair anywhere in a pack, with where it is. Keywords are lists, not texts. */
export function textsOf(value, path = '') {
  if (typeof value !== 'object' || value === null) return [];
  const here = value.id ? `${path}/${value.id}` : path;
  const own = typeof value.en === 'string' ? [{ path: here, en: value.en, fa: value.fa }] : [];
  return [...own, ...Object.values(value).flatMap((each) => textsOf(each, here))];
}
