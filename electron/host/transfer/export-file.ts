import { fullSight, type Sight } from '../../../shared/access/sight';
import type { Point } from '../../../shared/geography/point';
import { Refusal } from '../../../shared/record/refusal';
import { catalogue, type TextKey } from '../../../shared/text/catalogue';
import { english, type Words } from '../../../shared/text/words';
import {
  fileKinds,
  type ExportFormat,
  type FileKind,
  type FileScope,
  type KindTraits,
} from '../../../shared/transfer/kinds';
import { bringBackNamed } from '../archive/incidents';
import type { RecordStore } from '../storage/record-store';
import { writeTable, type TableFormat } from '../tables/write-table';
import type { Exporter } from './kind';
import { kinds } from './kinds';

function toGeoJson(records: object[], { fields, geometry }: Exporter): object {
  const named = fields.filter((field) => field !== 'lat' && field !== 'lon');
  const pointOf = ({ lat, lon }: Point) => ({ type: 'Point', coordinates: [lon, lat] });
  const features = records.map((record) => ({
    type: 'Feature',
    geometry: geometry?.(record) ?? pointOf(record as Point),
    properties: Object.fromEntries(named.map((field) => [field, Reflect.get(record, field)])),
  }));
  return { type: 'FeatureCollection', features };
}

export async function exportFile(
  store: RecordStore,
  kind: FileKind,
  format: ExportFormat,
  words: Words = english,
  scope: FileScope = {},
  sight: Sight = fullSight,
): Promise<Buffer> {
  const { exports }: KindTraits = fileKinds[kind];
  if (!exports.includes(format))
    throw new Refusal('export.format', { kind, format, formats: exports.join(', ') });
  const { exporter } = kinds[kind];
  await bringBackNamed(store, scope.incident);
  const records = exporter.records(store, words, scope, sight);
  if (format === 'json' || format === 'geojson') {
    return Buffer.from(`${JSON.stringify(format === 'json' ? records : toGeoJson(records, exporter))}\n`);
  }
  const fields = exporter.fields.filter(
    (field) => scope.identities || !exporter.identityFields?.includes(field),
  );
  const rows = records.map((record) => fields.map((field): unknown => Reflect.get(record, field)));
  return writeTable(format, fields, rows, words.language);
}

/** An empty table, headed in the operator's language. */
export function templateFile(kind: FileKind, format: TableFormat, words: Words): Promise<Buffer> {
  const { importer, exporter } = kinds[kind];
  const { columns } = importer ?? {};
  if (!columns) throw new Refusal('request.notFound');
  const titles = exporter.fields
    .filter((field) => field in columns && field !== 'id' && field !== 'incidentId')
    .map((field) =>
      `files.column.${field}` in catalogue ? words.t(`files.column.${field}` as TextKey) : field,
    );
  return writeTable(format, titles, [], words.language);
}
