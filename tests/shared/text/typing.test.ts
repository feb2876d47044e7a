import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestMatches } from '../../../shared/text/matching';
import { searchKey } from '../../../shared/text/normalize';
import { parseTypedNumber } from '../../../shared/text/numbers';
import { createWords, english } from '../../../shared/text/words';

test.each([
  ['123', 123],
  ['۱۲۳', 123],
  ['١٢٣', 123],
  ['1۲3', 123],
  ['۳۵٫۷', 35.7],
  ['۳۵/۷', 35.7],
  ['.5', 0.5],
  ['12,900', 12_900],
  ['۱۲٬۹۰۰', 12_900],
  ['12 900', 12_900],
  ['\u200f−۴ ', -4],
  ['0', 0],
])('%j is %d', (typed, value) => expect(parseTypedNumber(typed)).toBe(value));

test.each([
  '',
  ' ',
  '.',
  '-',
  '35,7',
  '0,123',
  '1,23,456',
  '1.2.3',
  '1e3',
  '0x10',
  '12 dead',
  '9'.repeat(400),
])('a doubtful number is not guessed at (%#)', (typed) => expect(parseTypedNumber(typed)).toBeUndefined());

test('a number as shown can be typed back, in both languages', () => {
  const both = [english, createWords('fa')];
  fc.assert(
    fc.property(fc.integer(), (thousandths) => {
      for (const words of both)
        expect(parseTypedNumber(words.number(thousandths / 1000))).toBe(thousandths / 1000);
    }),
    { seed: 4718 },
  );
});

test.each([
  ['تبریز', 'تبريز'],
  ['کرج', 'كرج'],
  ['خرم‌آباد', 'خرم اباد'],
  ['ارومیه', 'ارومية'],
  ['مشهد', 'مـشـهد'],
  ['تهران', 'ﺗﻬﺮﺍﻥ'],
  ['M-6073', 'm ۶۰۷۳'],
  ['Tabrīz', 'tabriz'],
])('%s is found by %s', (stored, typed) => expect(searchKey(typed)).toBe(searchKey(stored)));

test('matches rank whole, then start, then part, and leave out the rest', () => {
  const towns = ['ماهدشت کرج', 'گرگان', 'کرج نو', 'کرج'].map((name) => ({ name }));
  const found = bestMatches(searchKey('كرج'), towns, ({ name }) => [name], 9);
  expect(found.map(({ item }) => item.name)).toEqual(['کرج', 'کرج نو', 'ماهدشت کرج']);
});

test.each(['{{reason}}', '{{after}}', '$t(log.ended)', "$& $' $$", '<b>&</b>'])(
  "a user's %s stays as written inside a sentence",
  (before) => {
    const values = { after: 'AFTER', reason: 'REASON' };
    const expected = english
      .t('log.amended', { before: 'BEFORE', ...values })
      .split('BEFORE')
      .join(before);
    expect(english.t('log.amended', { before, ...values })).toBe(expected);
  },
);

test('a code keeps its direction inside Persian', () => {
  expect(createWords('fa').t('refusal.unit.missing', { code: 'M-6073' })).toContain('\u2068M-6073\u2069');
});
