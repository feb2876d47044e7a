import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { Refusal } from '../../../shared/record/refusal';
import { cleanText, isFilled, type Cell, type Grid } from './grid';
import { MEGABYTE, tableLimits } from './limits';

function unpack(bytes: Uint8Array): Unzipped {
  let unpackedBytes = 0;
  return unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpackedBytes += originalSize;
      if (unpackedBytes > tableLimits.unpackedMegabytes * MEGABYTE) {
        throw new Refusal('table.tooLarge', { megabytes: tableLimits.unpackedMegabytes });
      }
      return true;
    },
  });
}

/** The library reads `#REF!` as an empty cell, which would pass for "unknown". As text it is reported. */
function withErrorsAsText(parts: Unzipped): Unzipped {
  const retype = (xml: Uint8Array) =>
    strToU8(strFromU8(xml).replace(/(<(?:\w+:)?c\s[^<>]*\bt=)["']e["']/g, '$1"str"'));
  return Object.fromEntries(
    Object.entries(parts).map(([name, xml]) => [name, name.includes('worksheets/') ? retype(xml) : xml]),
  );
}

function toCell(value: unknown): Cell {
  return typeof value === 'number' || value instanceof Date ? value : cleanText(String(value ?? ''));
}

/** One grid for each sheet of an XLSX workbook. */
export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const archive = zipSync(withErrorsAsText(unpack(bytes)), { level: 0 });
    const sheets = await readXlsxFile(new Uint8Array(archive).buffer);
    return sheets.map(({ sheet, data }) => ({
      sheet,
      rows: data
        .map((values, index) => ({ row: index + 1, cells: values.map(toCell) }))
        .filter(({ cells }) => cells.some(isFilled)),
    }));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('table.damagedWorkbook');
  }
}
