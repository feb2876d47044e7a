import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { fromBuffer, type Entry, type Options, type ZipFile } from 'yauzl';
import { Refusal } from '../../../shared/record/refusal';
import { cleanText, isFilled, type Cell, type Grid } from './grid';
import { MEGABYTE, tableLimits, tooManyRows } from './limits';

const MOST_PARTS = 5000;
/** Excel's longest cell is 32,767 characters. The library's time grows with the square of one tag or text. */
const LONGEST_NODE_BYTES = MEGABYTE;
const TAG_START = 0x3c;

function entriesOf(archive: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    archive.on('entry', (entry: Entry) => entries.push(entry));
    archive.on('end', () => resolve(entries)).on('error', reject);
  });
}

/** Sizes are checked before unpacking, and unpacking stops at the first byte past a size that was a lie. */
async function unpack(bytes: Buffer): Promise<[name: string, xml: Buffer][]> {
  const archive = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, { validateEntrySizes: true });
  const entries = (await entriesOf(archive)).filter(({ fileName }) => /\.(xml|rels)$/.test(fileName));
  const size = entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
  if (size > tableLimits.unpackedMegabytes * MEGABYTE || entries.length > MOST_PARTS) {
    throw new Refusal('table.tooLarge', { megabytes: tableLimits.unpackedMegabytes });
  }
  const open = promisify<Entry, NodeJS.ReadableStream>(archive.openReadStream.bind(archive));
  const parts: [string, Buffer][] = [];
  for (const entry of entries) parts.push([entry.fileName, await buffer(await open(entry))]);
  return parts;
}

function requireShortNodes(xml: Buffer): void {
  for (let at = 0; at + LONGEST_NODE_BYTES < xml.length;) {
    const last = xml.lastIndexOf(TAG_START, at + LONGEST_NODE_BYTES);
    if (last <= at) throw new Refusal('table.damagedWorkbook');
    at = last;
  }
}

function tidySheet(xml: string): string {
  return (
    xml
      // The library reads `#REF!` as an empty cell, which would pass for "unknown". As text it is reported.
      .replace(/(<(?:\w+:)?c\s[^<>]*\bt=)["']e["']/g, '$1"str"')
      // Formatting alone can stretch a sheet to a million rows, all of which the library would build.
      .replace(/<(?:\w+:)?(?:dimension\s|c\s(?=[^<>]*\br=))[^<>]*\/>/g, '')
      .replace(/<(?:\w+:)?row\s(?=[^<>]*\br=)[^<>]*(?:\/>|>\s*<\/(?:\w+:)?row>)/g, '')
  );
}

/** Returns how many cells the library will build for the sheet. */
function measureSheet(xml: string, mostRows: number): number {
  let [rows, lastRow, lastColumn] = [0, 0, 0];
  for (const [, number] of xml.matchAll(/<(?:\w+:)?row\b(?:[^<>]*?\sr=["'](\d+))?/g)) {
    if (++rows > mostRows + tableLimits.headerSearchRows) throw tooManyRows(mostRows);
    lastRow = Math.max(lastRow, Number(number ?? rows));
  }
  for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]+)(\d+)/g)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    lastColumn = Math.max(lastColumn, column);
    lastRow = Math.max(lastRow, Number(row));
  }
  return lastRow * Math.max(1, lastColumn);
}

async function repack(bytes: Buffer, mostRows: number): Promise<Uint8Array> {
  let cells = 0;
  const parts = (await unpack(bytes)).map(([name, content]) => {
    if (/worksheets\/|sharedStrings|styles|workbook/.test(name)) requireShortNodes(content);
    if (!/worksheets\/[^/]+$/.test(name)) return [name, content] as const;
    const xml = tidySheet(content.toString());
    cells += measureSheet(xml, mostRows);
    if (cells > tableLimits.sheetCells)
      throw new Refusal('table.tooManyCells', { cells: tableLimits.sheetCells });
    return [name, Buffer.from(xml)] as const;
  });
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

function toCell(value: unknown): Cell {
  return typeof value === 'number' || value instanceof Date ? value : cleanText(String(value ?? ''));
}

/** One grid for each sheet of an XLSX workbook. */
export async function readWorkbook(bytes: Buffer, mostRows: number): Promise<Grid[]> {
  try {
    const archive = await repack(bytes, mostRows);
    const sheets = await readXlsxFile(new Uint8Array(archive).buffer);
    return sheets.map(({ sheet, data }) => ({
      sheet,
      rows: data
        .flatMap((values, index) =>
          values.some((value) => value !== null) ? { row: index + 1, cells: values.map(toCell) } : [],
        )
        .filter(({ cells }) => cells.some(isFilled)),
    }));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('table.damagedWorkbook');
  }
}
