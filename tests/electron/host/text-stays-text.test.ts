import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { parse } from 'csv-parse/sync';
import { Packer } from 'docx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exportFile } from '../../../electron/host/transfer/export-file';
import { withoutOverrides } from '../../../shared/paper/overrides';
import { toWordDocument } from '../../../shared/paper/word';
import { createWords, english } from '../../../shared/text/words';
import { fileKindNames, fileKinds } from '../../../shared/transfer/kinds';
import { warningsOf } from '../../../shared/warnings/warning';
import { writeCap } from '../../../shared/warnings/write-cap';
import { AWKWARD, awkwardDay, MARKUP, overridden } from '../../support/awkward-day';
import { everyPaper } from '../../support/every-paper';
import { writeJournal } from '../../support/journal';
import { minute } from '../../support/ledger';
import { textFields } from '../../support/text-fields';
import { openStore, scratch } from './support/records';

const { desk, unreached } = awkwardDay(process.env.EOC_FUZZ ? 2500 : 0);
const bothLanguages = [english, createWords('fa')];

function readXml(xml) {
  const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, 'text/xml');
  return {
    text: document.documentElement.textContent,
    count: (tag) => document.getElementsByTagName(tag).length,
  };
}

// A field named here needs a command in rare-text-chains.ts, or is one of the references in text-fields.ts.
test('it came into the record from every free-text field of every command', () => {
  expect([...textFields.values()].flat().length).toBeGreaterThan(400);
  expect(unreached).toEqual([]);
});

test.each(bothLanguages)('in the log it is whole, and turns nothing else round ($language)', (words) => {
  const quoting = desk.log(words).filter(({ text }) => text.includes('<img'));
  expect(quoting.length).toBeGreaterThan(100);
  const faulty = quoting.filter(({ text }) => !text.includes(MARKUP) || overridden(text));
  expect([...new Set(faulty.map(({ type }) => type))]).toEqual([]);
});

// A protocol's page withholds every digit of a doubtful dose, and so the formula's too.
const TAGS = MARKUP.slice(MARKUP.indexOf('<'));
const textsIn = (value) =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(textsIn);

test.each(bothLanguages)('on every paper, and in Word, it is text ($language)', async (words) => {
  const papers = Object.entries(everyPaper(desk, words));
  const quoted = papers.map(([name, made]) => [
    name,
    [...new Set(textsIn(made.map(withoutOverrides)))].filter((text) => text.includes('<img')),
  ]);
  const faulty = quoted.filter(
    ([, texts]) => texts.length === 0 || texts.some((text) => !text.includes(TAGS) || overridden(text)),
  );
  expect(faulty.map(([name, texts]) => [name, texts.find((text) => !text.includes(TAGS))])).toEqual([]);

  const blocks = papers.flatMap(([, made]) => made.findLast((each) => /<img/.test(textsIn(each))).blocks);
  const paper = { language: words.language, title: AWKWARD, subtitle: AWKWARD, stamps: [AWKWARD], blocks };
  const parts = unzipSync(await Packer.toBuffer(toWordDocument(paper)));
  const { text, count } = readXml(strFromU8(parts['word/document.xml']));
  const times = (within) => within.split(MARKUP).length - 1;
  expect([times(text), text.includes('\u202e'), count('img')]).toEqual([
    times(textsIn(paper).join()),
    false,
    0,
  ]);
});

test('in CAP it is text', () => {
  const warnings = warningsOf(desk.state).filter((warning) => JSON.stringify(warning).includes('<img'));
  expect(warnings.length).toBeGreaterThan(0);
  const message = { sender: 'eoc.example', identifier: 'a', sentAt: minute(0), type: 'Alert' };
  const sending = { message, earlier: [], status: 'Test', centre: null, note: AWKWARD };
  for (const { text, count } of warnings.map((warning) => readXml(writeCap(warning, sending))))
    expect([text.includes(MARKUP), count('img'), overridden(text)]).toEqual([true, 0, '']);
});

test('in every CSV and XLSX export it is text, never a formula', async () => {
  const folder = scratch();
  writeJournal(folder, desk.events());
  const store = await openStore(folder);
  for (const kind of fileKindNames.filter((name) => fileKinds[name].exports.includes('csv'))) {
    const file = (format) => exportFile(store, kind, format, english, { identities: true });
    const cells = parse(await file('csv'), { bom: true }).flat();
    expect(
      cells.filter((cell) => /^\s*[=+@]/.test(cell)),
      kind,
    ).toEqual([]);
    expect(cells.join(), kind).toContain(MARKUP);

    const parts = Object.entries(unzipSync(await file('xlsx'))).filter(([name]) =>
      /sheet1|Strings/.test(name),
    );
    const read = parts.map(([, bytes]) => readXml(strFromU8(bytes)));
    expect(read.map(({ text }) => text).join(), kind).toContain(MARKUP);
    expect(
      read.filter(({ count }) => count('f') + count('img') > 0),
      kind,
    ).toEqual([]);
  }
});
