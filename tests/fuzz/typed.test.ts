import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explainCode } from '../../shared/coding/explain-code';
import { parseCode } from '../../shared/coding/parse-code';
import { parsePoint } from '../../shared/geography/coordinates';
import { parseRadioLine } from '../../shared/radio/parse-line';
import {
  calendarNames,
  DAY,
  DEFAULT_TIME_ZONE,
  MINUTE,
  parseDate,
  parseDateTime,
  parseDeadline,
} from '../../shared/text/dates';
import { closeDirections } from '../../shared/text/directions';
import { stripDirectionMarks } from '../../shared/text/normalize';
import { parseTypedNumber } from '../../shared/text/numbers';
import { createWords } from '../../shared/text/words';
import { overridden } from '../support/awkward-day';
import { START } from '../support/ledger';
import { bothLanguages, fuzz, nearly, readOrRefused } from './fuzz';

test('a code is explained in both languages, valid or not', () =>
  fuzz(200, nearly('M-6073', 'h ۲۰۱', '10-97', '002', 'M-6'), (typed) => {
    for (const words of bothLanguages)
      expect(explainCode(parseCode(typed), words)).not.toMatch(/(?<!is )undefined|\{\{|\[object|function/);
  }));

test('a radio line is read or refused', () =>
  fuzz(200, nearly('M-6073 10-97 at the bridge', 'm ۶۰۷۳ ۱۰ ۴۱', '002 10-7'), (typed) =>
    readOrRefused(() => parseRadioLine(typed)),
  ));

test('a number is finite or nothing', () =>
  fuzz(200, nearly('1,234.5', '−۱۲٬۳۴۵٫۶', '.5'), (typed) => {
    expect(Number.isFinite(parseTypedNumber(typed) ?? 0)).toBe(true);
  }));

test('coordinates are on the globe or nothing', () =>
  fuzz(200, nearly('34.31, 47.07', `34°18′36″N 47°4'12"E`, '۳۴٫۳ ۴۷٫۱'), (typed) => {
    const { lat, lon } = parsePoint(typed) ?? { lat: 0, lon: 0 };
    expect(Math.abs(lat) <= 90 && Math.abs(lon) <= 180).toBe(true);
  }));

test('a date, a time or a deadline is one that can be shown, or nothing', () =>
  fuzz(200, nearly('1403/12/30 23:59', '2024-02-29 00:00', '۱۴۰۰/۱/۲', '9:30', '+1.5'), (typed) => {
    const day = parseDate(typed)?.toDate('UTC');
    for (const instant of [day, parseDeadline(typed, DEFAULT_TIME_ZONE, START)])
      for (const words of bothLanguages) expect(words.dateTime(instant ?? START)).not.toMatch(/NaN/);
  }));

test('a date and time as shown can be typed back, in either calendar and script', () => {
  const readers = calendarNames.flatMap((calendar) =>
    ['en', 'fa'].map((each) => createWords(each, calendar)),
  );
  return fuzz(
    50,
    fc.noBias(fc.integer({ min: (-20_000 * DAY) / MINUTE, max: (20_000 * DAY) / MINUTE })),
    (minutes) => {
      for (const words of readers) {
        // As text, since the hour in which summer time ended came twice.
        const shown = words.dateTime(START + minutes * MINUTE);
        expect(words.dateTime(parseDateTime(shown, DEFAULT_TIME_ZONE, START))).toBe(shown);
      }
    },
  );
});

test('closing directions keeps the text, and leaves nothing open and nothing closed too early', () =>
  fuzz(200, fc.string({ unit: fc.constantFrom(...'a\n\u202a\u202c\u202e\u2067\u2068\u2069') }), (text) => {
    const closed = closeDirections(text);
    expect(stripDirectionMarks(closed)).toBe(stripDirectionMarks(text));
    expect(closeDirections(closed)).toBe(closed);
    expect(overridden(`${closed}z`)).not.toContain('z');
    if (!text.includes('\n')) expect(overridden(`\u2068\u202e${closed}z`)).toContain('z');
  }));
