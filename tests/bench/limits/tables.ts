import { setTimeout as sleep } from 'node:timers/promises';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { MINUTE } from '../../../shared/text/dates';
import { cli, importing, many, MB, padded } from './makers';

const workbook = (parts) => zipSync({ 'xl/workbook.xml': Buffer.from('<a/>'), ...parts }, { level: 1 });

async function workbookEndingIn(rows) {
  const parts = unzipSync(await writeXlsxFile([['name'], ['one']]).toBuffer());
  const sheet = 'xl/worksheets/sheet1.xml';
  return zipSync({
    ...parts,
    [sheet]: Buffer.from(strFromU8(parts[sheet]).replace('</sheetData>', `${rows}$&`)),
  });
}

const names = (rows) => `name\n${many(rows, (index) => `p${index}\n`).join('')}`;
const filledWith = (start, part) =>
  start + part.repeat(Math.floor((20 * MB - start.length) / Buffer.byteLength(part)));

/** Another desk sends one command after another while a file is imported. */
const waitDuring = (what, make) => [
  `a command's wait, importing ${what}`,
  undefined,
  null,
  async (_, { send, host }) => {
    const { must } = await host();
    const file = Buffer.from(make());
    await must({ type: 'log.add', text: 'Warm' });
    let [answer, longest] = [undefined, 0];
    const sent = send('POST', '/import/personnel', file).then((given) => (answer = given));
    while (!answer) {
      const began = performance.now();
      await must({ type: 'log.add', text: 'Meanwhile' });
      longest = Math.max(longest, performance.now() - began);
      await sleep(20);
    }
    await sent;
    return `${Math.round(longest)} ms at most; ${answer}`;
  },
];

export const tableCases = [
  ['table, bytes', 20 * MB, /too large/, cli(['classify'], (size) => padded('deaths\n1\n', size))],
  ['table, rows', 250_000, /rows/, cli(['classify'], (size) => `deaths\n${'1\n'.repeat(size)}`)],
  ['import, bytes', 20 * MB, /tooLarge/, importing('personnel', (size) => padded('name\nSara\n', size))],
  ['import, rows', 50_000, /tooManyRows/, importing('personnel', names)],
  [
    'workbook, unpacked bytes',
    100 * MB,
    /tooLarge/,
    importing('personnel', (size) => workbook({ 'a.xml': padded('<a/>', size - 4) })),
  ],
  [
    'workbook, parts',
    5000,
    /tooLarge/,
    importing('personnel', (size) =>
      workbook(Object.fromEntries(many(size - 1, (index) => [`${index}.xml`, Buffer.from('<a/>')]))),
    ),
  ],
  [
    'table, columns',
    16_384,
    /tooManyColumns/,
    importing('personnel', (size) => `name${',b'.repeat(size - 1)}\na`),
  ],
  [
    'table, row of the header',
    100,
    /noHeader/,
    importing('personnel', (size) => `${'Title\n'.repeat(size - 1)}name\na`),
  ],
  [
    'workbook, cells',
    10_000_000,
    /tooManyCells/,
    importing('personnel', (size) => {
      // Ten columns, or eleven: 10,000,001 is 11 × 909,091.
      const [column, row] = size % 10 === 0 ? ['J', size / 10] : ['K', size / 11];
      return workbookEndingIn(`<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`);
    }),
  ],
  [
    'workbook, bytes from tag to tag',
    MB,
    /damagedWorkbook/,
    importing('personnel', (size) =>
      workbookEndingIn(padded('<row r="3"><c r="A3"><v>1</v>', size + 25) + '</c></row>'),
    ),
  ],
  [
    'import, ms to read',
    2 * MINUTE,
    /tooHard/,
    async (size, { host, send }) => {
      const { advance } = await host({ isFrozen: true });
      const answer = send('POST', '/import/personnel?dryRun=true', padded('name\nSara\n', MB));
      await advance(size, 2 * MINUTE);
      return answer;
    },
  ],
  waitDuring('20 MB of spaces', () => filledWith('', ' ')),
  waitDuring('20 MB of commas', () => filledWith('name\n', ',')),
  waitDuring('20 MB in one cell', () => filledWith('name\na', '\u200cb\u0301\u0316?')),
  waitDuring('20 MB of wide rows', () => filledWith('name\n', `a${',b'.repeat(250)}\n`)),
  waitDuring('5,000 rows', () => names(5000)),
  waitDuring('50,000 rows', () => names(50_000)),
];
