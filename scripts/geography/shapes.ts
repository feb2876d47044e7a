import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { destination } from '@turf/destination';
import { Delaunay } from 'd3-delaunay';
import type { Feature, FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { setPrecision, union } from 'polyclip-ts';
import polylabel from 'polylabel';
import type { Point } from '../../shared/geography/point';

export type Ring = [lon: number, lat: number][];
export type Shape = Ring[][];

// In square degrees, about 0.3 km²: below the smallest island, above the cracks that clipping leaves.
const SLIVER = 3e-5;
// A degree of longitude is this much shorter than one of latitude in the middle of Iran.
const LON_SCALE = 0.84;
// About 10 m.
const DECIMALS = 4;

// Without a tolerance, a cut across a shared border opens a hairline crack along it.
setPrecision(1e-9);

export function shapeOf(geometry: Polygon | MultiPolygon): Shape {
  return (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates) as Shape;
}

export function contains(shape: Shape, { lat, lon }: Point): boolean {
  return booleanPointInPolygon([lon, lat], { type: 'MultiPolygon', coordinates: shape });
}

export function merge(shapes: Shape[]): Shape {
  return union([], ...shapes);
}

export function disc({ lat, lon }: Point, radiusKm: number): Shape {
  const corners = Array.from(
    { length: 12 },
    (_, hour) => destination([lon, lat], radiusKm, hour * 30).geometry.coordinates,
  );
  return [[corners as Ring]];
}

/** The land that is nearer to each site than to any other, in the order of the sites. */
export function catchments(sites: Point[]): Shape[] {
  const cells = Delaunay.from(sites.map(({ lat, lon }) => [lon * LON_SCALE, lat])).voronoi([0, 0, 90, 90]);
  // Rounded so that two cells name their shared corner alike.
  return sites.map((_, index) => [
    [cells.cellPolygon(index).map(([x, y]) => [round(x / LON_SCALE, 6), round(y, 6)])],
  ]);
}

export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

function areaOf(ring: Ring = []): number {
  const twice = ring.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = ring[index + 1] ?? [x, y];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

export function withoutSlivers(shape: Shape): Shape {
  return shape
    .filter(([outline]) => areaOf(outline) > SLIVER)
    .map((rings) => rings.filter((ring) => areaOf(ring) > SLIVER));
}

/** The point deepest inside the largest part; a centroid can fall outside a bent shape. */
export function labelPoint(shape: Shape): Point {
  const largest = shape.reduce((best, part) => (areaOf(part[0]) > areaOf(best[0]) ? part : best));
  const [lon, lat] = polylabel(largest, 0.01);
  return { lat: round(lat, 2), lon: round(lon, 2) };
}

export function toFeature<Properties>(
  shape: Shape,
  properties: Properties,
): Feature<MultiPolygon, Properties> {
  const roundRing = (ring: Ring): Ring =>
    ring
      .map(([lon, lat]): Ring[number] => [round(lon, DECIMALS), round(lat, DECIMALS)])
      .filter((corner, index, corners) => String(corner) !== String(corners[index - 1]));
  const coordinates = withoutSlivers(shape.map((rings) => rings.map(roundRing)));
  return { type: 'Feature', properties, geometry: { type: 'MultiPolygon', coordinates } };
}

export function toCollection(features: Feature[]): FeatureCollection {
  return { type: 'FeatureCollection', features };
}
