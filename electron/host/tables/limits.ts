import { Refusal } from '../../../shared/record/refusal';
import { importLimits } from '../../../shared/transfer/report';

export const MEGABYTE = 1024 * 1024;

export const tableLimits = {
  fileMegabytes: importLimits.megabytes,
  unpackedMegabytes: 100,
  rows: 250_000,
  /** The rectangle from A1 to a sheet's last value. */
  sheetCells: 10_000_000,
  /** As in Excel. */
  columns: 16_384,
  recordFields: 200,
  headerSearchRows: 100,
  listedProblems: 20,
  quotedCharacters: 60,
} as const;

export function tooManyRows(rows: number): Refusal {
  return new Refusal('table.tooManyRows', { rows });
}

export function requireColumnCount(count: number): void {
  const { columns } = tableLimits;
  if (count > columns) throw new Refusal('table.tooManyColumns', { columns });
}

export function requireFileSize(bytes: Uint8Array): void {
  if (bytes.length > tableLimits.fileMegabytes * MEGABYTE) {
    throw new Refusal('table.tooLarge', { megabytes: tableLimits.fileMegabytes });
  }
}
