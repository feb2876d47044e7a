import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { parse } from 'csv-parse/sync';
import { Packer } from 'docx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exportFile } from '../../../electron/host/transfer/export-file';
import { incidentKind } from '../../../shared/incidents/incident';
import { toWordDocument } from '../../../shared/paper/word';
import { sitrepKind } from '../../../shared/reports/sitrep';
import { sitrepPaper } from '../../../shared/reports/sitrep-paper';
import { createWords, english } from '../../../shared/text/words';
import { fileKindNames, fileKinds } from '../../../shared/transfer/kinds';
import { warningsOf } from '../../../shared/warnings/warning';
import { writeCap } from '../../../shared/warnings/write-cap';
import { AWKWARD, awkwardDay, MARKUP, overridden } from '../../support/awkward-day';
import { writeJournal } from '../../support/journal';
import { minute } from '../../support/ledger';
import { openStore, scratch } from './support/records';

// Only the longer day reaches every command.
const { desk, filled } = awkwardDay(process.env.EOC_FUZZ ? 2500 : 900);
const bothLanguages = [english, createWords('fa')];

function readXml(xml) {
  const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, 'text/xml');
  return {
    text: document.documentElement.textContent,
    count: (tag) => document.getElementsByTagName(tag).length,
  };
}

test.each(bothLanguages)('in the log it is whole, and turns nothing else round ($language)', (words) => {
  expect(filled.size).toBeGreaterThan(200);
  const quoting = desk.log(words).filter(({ text }) => text.includes('<img'));
  expect(quoting.length).toBeGreaterThan(100);
  const faulty = quoting.filter(({ text }) => !text.includes(MARKUP) || overridden(text));
  expect([...new Set(faulty.map(({ type }) => type))]).toEqual([]);
});

test.each(bothLanguages)('in Word it is text, without the override ($language)', async (words) => {
  const sitrep = desk.state.all(sitrepKind).findLast(({ author }) => author === AWKWARD);
  const incident = desk.state.get(incidentKind, sitrep.incidentId);
  const paper = {
    ...sitrepPaper({ sitrep, incident, isSuperseded: false }, words),
    language: words.language,
  };
  const parts = unzipSync(await Packer.toBuffer(toWordDocument(paper)));
  const { text, count } = readXml(strFromU8(parts['word/document.xml']));
  expect([text.includes(MARKUP), text.includes('\u202e'), count('img')]).toEqual([true, false, 0]);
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
