import type { Geometry } from 'geojson';
import type { Topology } from 'topojson-specification';
import { Refusal } from '../../../shared/record/refusal';
import { decodeText, startsWith } from '../tables/decode';
import { MEGABYTE } from '../tables/limits';
import { plainNumber } from '../tables/problems';
import { isKmz, kmlFeatures, unpackKmz } from './kml';
import { geoLimits } from './limits';
import { topoFeatures } from './topojson';

export interface GeoFeature {
  /** Its place in the file, from 1. */
  row: number;
  geometry: Geometry | null;
  properties: Record<string, unknown>;
}

export interface GeoOptions {
  /** Picks, by name, one of a TopoJSON file's several objects. */
  layer?: RegExp;
}

const ZIP = '504b0304';
const SNIFFED_BYTES = 4096;

/** How many lists lie between a geometry's `coordinates` and one position. */
const nesting = new Map<unknown, number>([
  ['Point', 0],
  ['MultiPoint', 1],
  ['LineString', 1],
  ['MultiLineString', 2],
  ['Polygon', 2],
  ['MultiPolygon', 3],
]);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Whether this is a map file rather than a table. It may still prove unreadable. */
export function isGeoFile(bytes: Uint8Array): boolean {
  const file = asBuffer(bytes);
  if (startsWith(file, ZIP)) return isKmz(file);
  // Dropping zero bytes leaves the markup of UTF-16 readable too.
  const start = file.toString('latin1', 0, SNIFFED_BYTES).replaceAll('\0', '');
  return /^[\xef\xbb\xbf\xfe\xff\s]*(\{\s*"|\[\s*\{\s*"type"\s*:\s*"Feature"|<[^]*\bkml[\s>])/.test(start);
}

function requireShallow(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > geoLimits.depth) throw new Refusal('geo.tooDeep', geoLimits);
  for (const inner of Array.isArray(value) ? value : Object.values(value)) requireShallow(inner, depth + 1);
}

/** A JSON export lists records, each with its geometry among its fields. */
function asFeature(item: unknown): unknown {
  if (!isObject(item) || item.type === 'Feature') return item;
  const { geometry, ...properties } = item;
  return { type: 'Feature', geometry, properties };
}

function jsonFeatures(text: string, { layer }: GeoOptions): unknown[] {
  const json: unknown = JSON.parse(text);
  requireShallow(json);
  if (Array.isArray(json)) return json.map(asFeature);
  if (!isObject(json)) throw new Refusal('geo.unknownFormat');
  if (json.type === 'Topology') return topoFeatures(json as unknown as Topology, layer);
  if (json.type === 'FeatureCollection' && Array.isArray(json.features)) return json.features;
  if (json.type === 'Feature') return [json];
  if (nesting.has(json.type)) return [{ type: 'Feature', geometry: json }];
  throw new Refusal('geo.unknownFormat');
}

function countPositions(value: unknown, depth: number, row: number): number {
  if (!Array.isArray(value)) throw new Refusal('geo.badFeature', { row: plainNumber(row) });
  if (depth > 0) return value.reduce<number>((sum, part) => sum + countPositions(part, depth - 1, row), 0);
  const [lon, lat]: unknown[] = value;
  if (typeof lon !== 'number' || typeof lat !== 'number' || isNaN(lon + lat)) {
    throw new Refusal('geo.badFeature', { row: plainNumber(row) });
  }
  if (Math.abs(lon) > 180 || Math.abs(lat) > 90)
    throw new Refusal('geo.projected', { row: plainNumber(row) });
  return 1;
}

/** Checks the geometry's form on the way. */
function countCorners(geometry: unknown, row: number): number {
  if (!isObject(geometry)) throw new Refusal('geo.badFeature', { row: plainNumber(row) });
  if (geometry.type === 'GeometryCollection' && Array.isArray(geometry.geometries)) {
    return geometry.geometries.reduce<number>((sum, part) => sum + countCorners(part, row), 0);
  }
  const depth = nesting.get(geometry.type);
  if (depth === undefined) throw new Refusal('geo.badFeature', { row: plainNumber(row) });
  return countPositions(geometry.coordinates, depth, row);
}

function checked(features: unknown[]): GeoFeature[] {
  if (features.length === 0) throw new Refusal('geo.empty');
  if (features.length > geoLimits.features) throw new Refusal('geo.tooMany', geoLimits);
  let corners = 0;
  return features.map((feature, index) => {
    const row = index + 1;
    if (!isObject(feature) || feature.type !== 'Feature') {
      throw new Refusal('geo.badFeature', { row: plainNumber(row) });
    }
    const { geometry, properties } = feature;
    // GIS programs write "no shape" as null or as an empty list of coordinates.
    const isBlank =
      !geometry ||
      (isObject(geometry) && Array.isArray(geometry.coordinates) && !geometry.coordinates.length);
    if (!isBlank) corners += countCorners(geometry, row);
    if (corners > geoLimits.corners) throw new Refusal('geo.tooMany', geoLimits);
    return {
      row,
      geometry: isBlank ? null : (geometry as Geometry),
      properties: isObject(properties) ? properties : {},
    };
  });
}

/** The features of a GeoJSON, TopoJSON, KML or KMZ file, in WGS 84 degrees. */
export async function readFeatures(bytes: Uint8Array, options: GeoOptions = {}): Promise<GeoFeature[]> {
  if (bytes.length > geoLimits.megabytes * MEGABYTE) throw new Refusal('geo.tooLarge', geoLimits);
  const file = asBuffer(bytes);
  try {
    const text = decodeText(startsWith(file, ZIP) ? unpackKmz(file) : file).trim();
    if (text === '') throw new Refusal('geo.empty');
    if (!/^[<[{]/.test(text)) throw new Refusal('geo.unknownFormat');
    return checked(text.startsWith('<') ? kmlFeatures(text) : jsonFeatures(text, options));
  } catch (error) {
    if (!(error instanceof Refusal)) throw new Refusal('geo.damaged');
    throw error.code === 'table.binary' ? new Refusal('geo.unknownFormat') : error;
  }
}
