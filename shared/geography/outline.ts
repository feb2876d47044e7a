import type { MultiPolygon, Position } from 'geojson';
import polylabel from 'polylabel';
import { indexAreas } from './area-index';
import type { Point } from './point';

export type Corner = [lon: number, lat: number];

export function cornersOf({ coordinates }: MultiPolygon): Point[] {
  return (coordinates.flat(2) as Corner[]).map(([lon, lat]) => ({ lat, lon }));
}

/** In square degrees; positive if the ring runs anticlockwise. */
export function signedArea(ring: Position[] = []): number {
  const twice = (ring as Corner[]).reduce((sum, [x, y], index, corners) => {
    const [nextX, nextY] = corners[index + 1] ?? [x, y];
    return sum + x * nextY - nextX * y;
  }, 0);
  return twice / 2;
}

/** In square degrees, holes included. */
export function sizeOf({ coordinates }: Pick<MultiPolygon, 'coordinates'>): number {
  return coordinates.reduce((sum, [outer]) => sum + Math.abs(signedArea(outer)), 0);
}

/** The point deepest inside the largest part; a centroid can fall outside a bent shape. */
export function innerPoint({ coordinates }: MultiPolygon): Point {
  const size = (part: Position[][]): number => sizeOf({ coordinates: [part] });
  const largest = coordinates.reduce((best, part) => (size(part) > size(best) ? part : best));
  const [lon, lat] = polylabel(largest as Corner[][], 0.01);
  return { lat, lon };
}

/** A test of whether a point is in an outline, or within `km` of it. */
export function holderTest(geometry: MultiPolygon, km = 0): (point: Point) => boolean {
  const areaAt = indexAreas([{ geometry }], km);
  return (point) => areaAt(point) !== undefined;
}
