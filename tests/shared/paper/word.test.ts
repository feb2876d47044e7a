import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { Packer } from 'docx';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { stretchesOf } from '../../../shared/paper/stretches';
import { toWordDocument } from '../../../shared/paper/word';

async function inWord(paper) {
  const xml = strFromU8(unzipSync(await Packer.toBuffer(toWordDocument(paper)))['word/document.xml']);
  const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, 'text/xml');
  return (tag) => Array.from(document.getElementsByTagName(tag));
}

test.each(['en', 'fa'])(
  'markup stays text and control characters are dropped, everywhere (%s)',
  async (language) => {
    const markup = '</w:t><w:fldSimple w:instr="DATE"/> <b>آب</b> &amp; ]]> {{name}} 🚑';
    const text = `\u0000\u0008${markup}\u001b\ud800\u2068\uffff`;
    const all = await inWord({
      ...{ language, title: text, subtitle: text, stamps: [text] },
      blocks: [
        { kind: 'heading', text },
        { kind: 'paragraph', text },
        { kind: 'fields', fields: [[text, text]] },
        { kind: 'table', head: [text], rows: [[text]], widths: [1] },
      ],
    });
    expect(
      all('w:p')
        .map(({ textContent }) => textContent)
        .filter(Boolean),
    ).toEqual(Array(9).fill(markup));
    expect(all('w:fldSimple')).toEqual([]);
    expect(all('w:bidiVisual')).toHaveLength(language === 'fa' ? 2 : 0);
  },
);

test('every kind of line ending breaks the line, and an empty line stays', async () => {
  const all = await inWord({ language: 'fa', title: 'a\r\nb\rc\n\nd', blocks: [] });
  expect(
    all('w:p')
      .map(({ textContent }) => textContent)
      .slice(0, 5),
  ).toEqual(['a', 'b', 'c', '', 'd']);
});

test('on an English page, a Persian line runs right to left and its code cannot break', async () => {
  const all = await inWord({ language: 'en', title: 'Well-kept\nآمبولانس M-6073 (۳ مصدوم)', blocks: [] });
  expect(
    all('w:bidi')
      .slice(0, 2)
      .map((mark) => mark.getAttribute('w:val') !== 'false'),
  ).toEqual([false, true]);
  expect(all('w:noBreakHyphen')).toHaveLength(1);
});

test.each([
  ['آمبولانس M-6073 (۳ مصدوم) ساعت 14:05', true, ['M-6073', '14:05']],
  ['نیاز: Blood (O-), 40 units.', true, ['Blood (O-), 40 units']],
  ['سطح E1 (Kermānshāh) در ۱۴۰۴/۰۱/۰۲', true, ['E1 (Kermānshāh)', '۱۴۰۴/۰۱/۰۲']],
  ['(کد M-6073) 14:05', true, ['M-6073', '14:05']],
  ['Hospital (امام رضا): 3', false, ['امام رضا']],
])('in %s, the other script keeps its own direction', (line, isRtl, foreign) => {
  const stretches = stretchesOf(line, isRtl).filter(({ rightToLeft }) => rightToLeft !== isRtl);
  expect(stretches.map(({ text }) => text)).toEqual(foreign);
});

test('splitting by direction loses and moves nothing', () => {
  const line = fc.string({ unit: fc.constantFrom(...'aب۱1 ()/#:'), maxLength: 30 });
  fc.assert(
    fc.property(
      line,
      fc.boolean(),
      (text, isRtl) =>
        stretchesOf(text, isRtl)
          .map((part) => part.text)
          .join('') === text,
    ),
    { seed: 5, numRuns: 500 },
  );
});
