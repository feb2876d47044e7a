import fc from 'fast-check';
import { expect } from 'vitest';
import { Refusal } from '../../shared/record/refusal';
import { createWords } from '../../shared/text/words';

const TIMES = Number(process.env.EOC_FUZZ ?? 1);
const seed = Number(process.env.EOC_FUZZ_SEED ?? 115);
export const bothLanguages = [createWords('en'), createWords('fa')];

/** `EOC_FUZZ=100` makes a hundred times as many runs. */
export const fuzz = (runs, arbitrary, check) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    { seed, numRuns: Math.ceil(runs * TIMES) },
  );

/** What a reader returns, or undefined if it refuses in words. Anything else that it throws fails the test. */
export async function readOrRefused(read) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const words of bothLanguages) expect(error.inWords(words)).not.toMatch(/^refusal\.|\{\{[a-z]+\}\}/i);
    return undefined;
  }
}

const PIECES = [
  ...'0159۰۴۹٣.,٫٬،/-−+:;|%°′″\'"\\<>&()[] \t\r\n\0\u200c\u202e\ufeff\ud800eENSTZM',
  ...['00', '12', '30', '60', '1403', '0000', '9999', '1e999', '9'.repeat(400), '10-', 'NaN', 'میلیون'],
  ...['__proto__', 'constructor', 'toString', '<![CDATA[', '<!--', '&#0;', '&#x110000;'],
];
const piece = fc.constantFrom(...PIECES);

/** A good text with a few stretches cut, replaced or repeated: chance alone would never get past the first check. */
export const nearly = (...samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), fc.option(piece, { freq: 3 }), fc.boolean()), {
        maxLength: 4,
      }),
    )
    .map(([sample, edits]) =>
      edits.reduce((text, [position, length, put, isRepeated]) => {
        const at = position % (text.length + 1);
        const instead = put ?? (isRepeated ? text.slice(at, at + length).repeat(2) : '');
        return text.slice(0, at) + instead + text.slice(at + length);
      }, sample),
    );

const placesIn = (value) =>
  typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
    : [];

const junk = fc.oneof(
  piece,
  fc.constantFrom(undefined, null, true, -1, 0, 0.5, 1e308, '', [], {}, [null], [[]], { toString: 1 }),
);

/** A good JSON file with a few members replaced, by junk or by another of its own members. */
export const nearlyJson = (...samples) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.noBias(fc.nat()), fc.option(fc.noBias(fc.nat()), { freq: 2 }), junk), {
        minLength: 1,
        maxLength: 3,
      }),
    )
    .map(([sample, edits]) => {
      const file = JSON.parse(JSON.stringify(sample));
      const places = placesIn(file);
      for (const [to, from, value] of edits) {
        const [[owner, key], [other, name]] = [to, from ?? 0].map((index) => places[index % places.length]);
        owner[key] = structuredClone(from === null ? value : other[name]);
      }
      return JSON.stringify(file);
    });
