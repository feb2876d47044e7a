import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DAY, formatDuration, HOUR, parseDate, parseDateTime, wallClock } from '../../../shared/text/dates';
import { createWords } from '../../../shared/text/words';
import { outsideData } from '../../support/folders';

const TEHRAN = 'Asia/Tehran';
const jalali = (instant) => wallClock(instant, 'jalali', TEHRAN).date;
const kabise = outsideData('kabise.txt');

test.skipIf(!kabise)(
  "Nowruz and the leap day agree with the calendar authority's table, 1206 to 1498",
  () => {
    const years = [...readFileSync(kabise, 'utf8').matchAll(/^(\d{4})(\**) (\S+)/gm)];
    expect(years).toHaveLength(293);
    let lastDayBefore;
    for (const [, year, leap, nowruz] of years) {
      const midday = Date.parse(`${nowruz}T08:00:00Z`);
      expect(jalali(midday)).toBe(`${year}/01/01`);
      expect(String(parseDate(`${year}/1/1`))).toBe(nowruz);
      expect(parseDate(`${year}/12/30`) !== undefined, year).toBe(leap !== '');
      if (lastDayBefore) expect(jalali(midday - DAY)).toBe(lastDayBefore);
      lastDayBefore = `${year}/12/${leap ? 30 : 29}`;
    }
  },
);

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])('on a machine set to %s', (zone) => {
  afterEach(() => vi.unstubAllEnvs());
  const check = (name, body) =>
    test(name, () => {
      vi.stubEnv('TZ', zone);
      expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
      body();
    });

  check('2025-03-20 is 1403/12/30 until midnight in Tehran', () => {
    expect(jalali(Date.parse('2025-03-20T20:29:59Z'))).toBe('1403/12/30');
    expect(jalali(Date.parse('2025-03-20T20:30:00Z'))).toBe('1404/01/01');
    expect(createWords('fa').dateTime('2025-03-20T10:35:00Z')).toBe('۱۴۰۳/۱۲/۳۰ ۱۴:۰۵');
    expect(createWords('en').dateTime('2025-03-20T10:35:00Z')).toBe('2025-03-20 14:05');
  });

  check('Tehran had summer time until 2022', () => {
    const times = ['2021-01', '2021-07', '2022-07', '2023-07'].map((month) =>
      createWords('en').time(`${month}-01T12:00:00Z`),
    );
    expect(times).toEqual(['15:30', '16:30', '16:30', '15:30']);
    expect(parseDateTime('1400/04/10 16:30', TEHRAN, 0)).toBe(Date.parse('2021-07-01T12:00:00Z'));
    expect(parseDateTime('۱۳۹۶/۸/۲۱ ۲۱:۴۸', TEHRAN, 0)).toBe(Date.parse('2017-11-12T18:18:00Z'));
  });

  check('a time alone is the latest such time in the past', () => {
    const now = Date.parse('2025-03-21T00:10:00+03:30');
    expect(parseDateTime('0:05', TEHRAN, now)).toBe(Date.parse('2025-03-21T00:05:00+03:30'));
    expect(parseDateTime('23:50', TEHRAN, now)).toBe(Date.parse('2025-03-20T23:50:00+03:30'));
  });
});

test.each(['1403/12/30', '۱۴۰۳/۱۲/۳۰', '\u200f١٤٠٣-١٢-٣٠ ', '2025-03-20', '2025/3/20'])(
  '%j is 20 March 2025',
  (typed) => {
    expect(String(parseDate(typed))).toBe('2025-03-20');
  },
);

test.each([
  '1404/12/30',
  '1404/07/31',
  '1404/13/01',
  '1404/00/10',
  '2025-02-29',
  '0000/01/01',
  '20/03/2025',
  '',
])('%j is no date', (typed) => expect(parseDate(typed)).toBeUndefined());

test.each(['24:00', '12:60', '1404/12/30 10:00', '1403/12/30', 'noon'])('%j is no time', (typed) => {
  expect(parseDateTime(typed, TEHRAN, 0)).toBeUndefined();
});

test('a duration runs past 24 hours', () => expect(formatDuration(30 * HOUR + 65_000)).toBe('30:01:05'));
