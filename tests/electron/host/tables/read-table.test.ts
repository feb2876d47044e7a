import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { figureColumns } from '../../../../electron/host/tables/figure-columns';
import { describeProblem, refusalListing } from '../../../../electron/host/tables/problems';
import { readTable } from '../../../../electron/host/tables/read-table';
import { Refusal } from '../../../../shared/record/refusal';
import { createWords } from '../../../../shared/text/words';

const read = (content, columns = figureColumns) => readTable(Buffer.from(content), columns);
const places = ({ problems }) => problems.map(({ row, column, key }) => [row, column, key]);

describe('files as people save them', () => {
  const persian = 'نام\tفوتی\tبزرگی\tگستره\r\nبم\t۱۲\t۶/۶\tیک شهرستان\r\n';
  const english = 'name,deaths,magnitude,extent\nBam,12,6.6,county\n';

  it.each([
    ['a byte-order mark', `\ufeff${english}`, 2],
    ['UTF-16 with a mark', iconv.encode(persian, 'utf16le', { addBOM: true }), 2],
    ['UTF-16 without a mark', iconv.encode(persian, 'utf16le'), 2],
    ['big-endian UTF-16', iconv.encode(english, 'utf16be'), 2],
    ['Windows-1256', iconv.encode('فوتي;بزرگي;گستره\n12;6,6;يك شهرستان', 'windows-1256'), 2],
    ['old Mac line endings', english.replaceAll('\n', '\r'), 2],
    ['Persian commas', english.replaceAll(',', '،'), 2],
    ['a sep= line', `sep=:\n${english.replaceAll(',', ':')}`, 3],
    ['a title and empty rows', `"Deaths", by town; 1402\n\n${english.replace('\n', '\n,,,\n \n')},,,`, 6],
    ['other order, case and spacing', ' EXTENT | Mag |Deaths \nA County|٦٫٦|\u200f١٢\u00a0', 2],
    ['quotes after spaces', 'name, deaths, mag, extent\n "Bam, old town", "12" , 6.6, county', 2],
    ['a code fence', `\`\`\`csv\n${english}\`\`\``, 3],
    ['a quote inside a cell', english.replace('Bam', '5" pipe'), 2],
    ['a separator ending each data row', english.replace('county', 'county,'), 2],
  ])('reads %s', async (_, content, row) => {
    expect(await read(content)).toMatchObject({
      rows: [{ row, values: { deaths: 12, injured: null, magnitude: 6.6, extent: 'county' } }],
      problems: [],
      notices: [],
    });
  });

  it('keeps empty cells between tabs in their places', async () => {
    const { rows } = await read('deaths\tinjured\taffected\n\t\t7\n"1"\t\t"3"');
    expect(rows.map(({ values }) => [values.deaths, values.injured, values.affected])).toEqual([
      [null, null, 7],
      [1, null, 3],
    ]);
  });

  it('numbers a row by the line on which it starts', async () => {
    const { rows } = await read('name,deaths\r\n"two\r\nlines",1\r\n\r\nnext,2');
    expect(rows.map(({ row }) => row)).toEqual([2, 5]);
  });

  it('prefers the header to a detail above it', async () => {
    expect((await read('Magnitude,7.3\nname,deaths\nBam,5')).headers).toEqual({ deaths: 'deaths' });
  });

  it('does not mistake similar headers for its own', async () => {
    const table = await read('Total Deaths,Deaths,Deaths (%),Damage\n9,1,3,4');
    expect(table.rows[0].values).toMatchObject({ deaths: 1, damage_usd: null });
    expect(table.ignoredHeaders).toEqual(['Total Deaths', 'Deaths (%)', 'Damage']);
  });

  it('leaves out a totals row, and says so', async () => {
    const table = await read('نام,فوتی\nبم,1\nخوی,2\nجمع کل,3');
    expect(table.rows).toHaveLength(2);
    expect(table.notices).toMatchObject([{ key: 'table.totalsRow' }]);
  });
});

describe('problems', () => {
  it('reports rows whose cells have shifted, and warns of short ones', async () => {
    const table = await read('name,deaths,injured\nBam,12,900,5\nKhoy,1,200,\nRey;1;2\nQom,1\nYazd,1,2');
    expect(places(table)).toEqual([
      [2, null, 'table.tooManyCells'],
      [3, null, 'table.tooManyCells'],
      [4, null, 'table.tooFewCells'],
    ]);
    expect(table.rows.map(({ row }) => row)).toEqual([5, 6]);
    expect(table.notices).toMatchObject([{ key: 'table.shortRows' }]);
  });

  it('demands a required column and its values', async () => {
    const columns = { ...figureColumns, deaths: { ...figureColumns.deaths, required: true } };
    await expect(read('injured\n1', columns)).rejects.toMatchObject({ code: 'table.missingColumns' });
    expect(places(await read('deaths,injured\n,1', columns))).toEqual([[2, 'deaths', 'table.valueRequired']]);
  });

  it('words a problem in Persian', async () => {
    const { problems } = await read('فوتی\nزیاد');
    expect(describeProblem(problems[0], createWords('fa'))).toEqual({
      row: 2,
      column: 'فوتی',
      message: expect.stringContaining('«زیاد» عدد نیست'),
    });
  });

  it('caps the list', async () => {
    const { message } = refusalListing((await read(`deaths\n${'x\n'.repeat(25)}`)).problems);
    expect(message).toMatch(/Row 21, column deaths.*\n…and 5 more\.$/);
  });
});

describe('refusals', () => {
  it.each([
    ['table.empty', '', /empty/],
    ['table.empty', '\ufeff \r\n,,\r\n', /empty/],
    ['table.binary', Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex'), /binary/],
    ['table.oldExcel', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
    ['table.damagedWorkbook', 'PK\x03\x04cut short', /damaged/],
    ['table.noHeader', 'town;year\nBam;2003', /deaths, injured.*town \| year/],
    ['table.duplicateColumn', 'deaths,فوتی\n1,2', /column 1.*column 2/],
    ['table.duplicateColumn', 'damage_usd,Damage ($Mil)\n1,2', /damage_usd/],
    ['table.unclosedQuote', 'name,deaths\nRey,1\n"Bam,1\nKhoy,2', /Row 3/],
    ['table.unclosedQuote', 'name,deaths\n"Bam,1\n"Khoy",2', /Row 2/],
    ['table.mixedEncoding', Buffer.concat([Buffer.from('نام,فوتی\ncaf'), Buffer.from([0xe9])]), /Row 2/],
  ])('%s', async (code, content, message) => {
    await expect(read(content)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it('table.tooLarge', async () => {
    await expect(read(Buffer.alloc(21 * 1024 * 1024))).rejects.toMatchObject({ code: 'table.tooLarge' });
  });

  it('throws nothing but refusals', async () => {
    const piece = fc.constantFrom(
      'deaths',
      'mag',
      ',',
      ';',
      '\t',
      '"',
      '\n',
      '\r',
      ' ',
      '1',
      '.',
      '\0',
      'sep=',
    );
    const content = fc.oneof(
      fc.uint8Array(),
      fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join('')),
    );
    await fc.assert(
      fc.asyncProperty(content, async (bytes) => {
        await read(bytes).catch((error) => expect(error).toBeInstanceOf(Refusal));
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
