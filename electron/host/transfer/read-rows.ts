import { isGeoFile, readFeatures, type GeoFeature } from '../geo/read-features';
import type { Columns } from '../tables/columns';
import { encodingOf, startsWith } from '../tables/decode';
import { headerKey } from '../tables/header';
import { inBothLanguages, type Problem } from '../tables/problems';
import { readGrids, readTable, type TableOptions, type TableRow } from '../tables/read-table';
import { gridOfRecords } from '../tables/records';
import { importLimits } from '../../../shared/transfer/report';
import { pointColumns } from './common-columns';
import type { Reading } from './kind';

const positionHeaders = new Set(
  Object.entries(pointColumns).flatMap(([key, { headers }]) => [key, ...headers].map(headerKey)),
);

function pointOf({ geometry }: GeoFeature): number[] | undefined {
  if (geometry?.type === 'MultiPoint' && geometry.coordinates.length === 1) return geometry.coordinates[0];
  return geometry?.type === 'Point' ? geometry.coordinates : undefined;
}

async function readPoints(bytes: Buffer, columns: Columns, options: TableOptions) {
  const features = await readFeatures(bytes);
  const isMisshapen = (feature: GeoFeature): boolean => 'lat' in columns && !pointOf(feature);
  const records = features.map((feature) => {
    const [lon, lat] = pointOf(feature) ?? [];
    // Someone who moves a point on a map leaves its old coordinates behind in the properties.
    const properties = Object.entries(feature.properties).filter(
      ([name]) => !positionHeaders.has(headerKey(name)),
    );
    return { row: feature.row, fields: { ...Object.fromEntries(properties), lat, lon } };
  });
  const table = readGrids([gridOfRecords(records, importLimits.rows)], columns, options);
  const misshapen = new Set(features.filter(isMisshapen).map(({ row }) => row));
  const problems: Problem[] = [
    ...table.problems.filter(({ row }) => !misshapen.has(row)),
    ...Array.from(misshapen, (row): Problem => ({ row, column: null, key: 'import.notPoint' })),
  ];
  return { ...table, problems };
}

/** The rows of a table, or of a map file's points. A column that the file lacks is left out of the values. */
export async function readRows(
  bytes: Buffer,
  columns: Columns,
  options: TableOptions,
): Promise<Reading<unknown>> {
  const read = isGeoFile(bytes) ? readPoints : readTable;
  const table = await read(bytes, columns, { ...options, mostRows: importLimits.rows });
  const present = Object.keys(table.headers);
  const onlyPresent = ({ row, values }: TableRow<Record<string, unknown>>) => ({
    row,
    values: Object.fromEntries(present.map((key) => [key, values[key]])),
  });
  const notices = [...table.notices];
  if (!startsWith(bytes, '504b') && encodingOf(bytes) === 'windows-1256')
    notices.push({ key: 'import.codePage' });
  if (table.rows.length + table.problems.length === 0) notices.push({ key: 'table.classify.noRows' });
  if (table.ignoredHeaders.length > 0) {
    const ignored = inBothLanguages((words) => words.list(table.ignoredHeaders.slice(0, 50)));
    notices.push({ key: 'table.ignoredColumns', values: { columns: ignored } });
  }
  return { ...table, notices, rows: table.rows.map(onlyPresent), faulty: table.faulty.map(onlyPresent) };
}
