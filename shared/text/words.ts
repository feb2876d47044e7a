import { createInstance } from 'i18next';
import { catalogue, type TextKey } from './catalogue';
import { DEFAULT_TIME_ZONE, wallClock, type CalendarName } from './dates';
import { closeDirections } from './directions';
import type { Bilingual, Language } from './language';
import { toPersianDigits } from './normalize';

export type TextValue = string | number | Bilingual;
export type TextValues = Record<string, TextValue>;

/** Text, numbers and dates as one reader wants them. */
export interface Words {
  language: Language;
  t(key: TextKey, values?: TextValues): string;
  digits(text: string): string;
  number(value: number): string;
  list(items: readonly string[]): string;
  date(instant: string | number): string;
  time(instant: string | number): string;
  dateTime(instant: string | number): string;
}

const translator = createInstance();
void translator.init({
  initAsync: false,
  showSupportNotice: false,
  // React and the file writers escape at the point of output.
  interpolation: { escapeValue: false },
});

// i18next would fill a "{{name}}" inside a user's text, so braces pass through it as a Unicode noncharacter.
const HIDDEN_BRACE = '\ufdd0';

function translate(key: TextKey, language: Language, values: [name: string, text: string][]): string {
  // A host of another version may name a text that this one lacks.
  const text = (catalogue[key] as Bilingual | undefined)?.[language] ?? key;
  if (values.length === 0) return text;
  const replace = Object.fromEntries(
    values.map(([name, value]) => [name, value.replaceAll('{', HIDDEN_BRACE)]),
  );
  // Only its filling-in is used: its own search for a key takes several times as long.
  return translator.services.interpolator
    .interpolate(text, replace, language, {})
    .replaceAll(HIDDEN_BRACE, '{');
}

/** Keeps a code or a name in the other script from reordering the sentence around it. */
export function isolate(text: string, language: Language): string {
  const foreign = language === 'fa' ? /[A-Za-z\u202a-\u202e]/ : /[\u0600-\u06ff\u202a-\u202e]/;
  const closed = closeDirections(text);
  return foreign.test(text) ? `\u2068${closed}\u2069` : closed;
}

export function defaultCalendar(language: Language): CalendarName {
  return language === 'fa' ? 'jalali' : 'gregorian';
}

export function createWords(
  language: Language,
  calendar: CalendarName = defaultCalendar(language),
  timeZone: string = DEFAULT_TIME_ZONE,
): Words {
  const numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 3 });
  const digits = (text: string): string => (language === 'fa' ? toPersianDigits(text) : text);
  const clock = (instant: string | number) => wallClock(new Date(instant).getTime(), calendar, timeZone);
  const show = (value: TextValue): string => {
    if (typeof value === 'number') return numbers.format(value);
    return typeof value === 'string' ? isolate(value, language) : closeDirections(value[language]);
  };
  const date = (instant: string | number): string =>
    digits(clock(instant).date.replaceAll('-', language === 'fa' ? '/' : '-'));
  const time = (instant: string | number): string => digits(clock(instant).time);

  return {
    language,
    t: (key, values = {}) =>
      translate(
        key,
        language,
        Object.entries(values).map(([name, value]) => [name, show(value)]),
      ),
    digits,
    number: (value) => numbers.format(value),
    list: (items) => items.map(closeDirections).join(language === 'fa' ? '، ' : ', '),
    date,
    time,
    dateTime: (instant) => `${date(instant)} ${time(instant)}`,
  };
}

export const english = createWords('en');
