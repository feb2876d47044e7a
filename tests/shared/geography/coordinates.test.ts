import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDegreesMinutes, parseAxis, parsePoint } from '../../../shared/geography/coordinates';
import { toPersianDigits } from '../../../shared/text/normalize';

const RUNS = { seed: 3, numRuns: 500 };

test.each([
  '34.31, 47.07',
  '34.31,47.07',
  '(34.31 47.07)',
  '34,31 47,07',
  '34,31; 47,07',
  '۳۴٫۳۱، ۴۷٫۰۷',
  '\u200f٣٤/٣١ ٤٧/٠٧',
  '34.31°N 47.07°E',
  '47.07e 34.31n',
  'N34 18.6 E047 04.2',
  '34 18.6 47 4.2',
  "34°18.6' 47°4.2'",
  '34 18 36 47 4 12',
  `34°18'36"N 47°04'12"E`,
  "34º18’36'' N, 47º4’12'' E",
  '۳۴ درجه و ۱۸ دقیقه و ۳۶ ثانیه شمالی و ۴۷ درجه و ۴ دقیقه و ۱۲ ثانیه شرقي',
])('%s is Kermanshah', (typed) => {
  expect(parsePoint(typed)).toEqual({ lat: 34.31, lon: 47.07 });
});

test.each([
  '',
  '10-97',
  '10 97',
  'M-6073',
  'E-1011',
  '34,31',
  '34 18.6',
  '34° 18.6',
  '34 18 N',
  '34 18 47',
  '34 60 47 4',
  '34.5 18 47 4',
  '34.3.1 47.07',
  '34.31N 47.07N',
  '-34.31N 47.07E',
  '95.1, 47.07',
  '34.31, 181.0',
  '34.31, 47.07, 1200',
  `34'18° 47'4°`,
])('"%s" is not taken for a point', (typed) => {
  expect(parsePoint(typed)).toBeUndefined();
});

test('one axis keeps its sign, and refuses the letter of the other', () => {
  expect(parseAxis('-0 30', 'lat')).toBe(-0.5);
  expect(parseAxis('۱۰ ۳۰ غربی', 'lon')).toBe(-10.5);
  expect(parseAxis('34,5', 'lat')).toBe(34.5);
  expect(parseAxis('47 4.2 E', 'lat')).toBeUndefined();
});

test('what the map shows can be typed back, in either script', () => {
  const angle = (max) => fc.integer({ min: -max * 1e5, max: max * 1e5 }).map((steps) => steps / 1e5);
  fc.assert(
    fc.property(angle(90), angle(180), fc.boolean(), (lat, lon, isPersian) => {
      for (const text of [formatDegreesMinutes({ lat, lon }), `${lat.toFixed(5)}, ${lon.toFixed(5)}`]) {
        const read = parsePoint(isPersian ? toPersianDigits(text) : text);
        expect(Math.hypot(read.lat - lat, read.lon - lon)).toBeLessThan(2e-5);
      }
    }),
    RUNS,
  );
});

test('any text gives a point on the globe or nothing', () => {
  const pieces = fc.constantFrom(...`0179۳.,٫/ -+°'"NSEW;`, ' ', '34', '47.5', 'درجه');
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: pieces, maxLength: 14 }), fc.string({ unit: 'binary' })),
      (typed) => {
        const { lat, lon } = parsePoint(typed) ?? { lat: 0, lon: 0 };
        expect(Math.abs(lat) <= 90 && Math.abs(lon) <= 180).toBe(true);
        expect(Number.isFinite(parseAxis(typed, 'lat') ?? 0)).toBe(true);
      },
    ),
    { ...RUNS, numRuns: 5000 },
  );
});
