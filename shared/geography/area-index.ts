import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import type { MultiPolygon, Position } from 'geojson';
import { KM_PER_DEGREE, type Point } from './point';

type Box = [west: number, south: number, east: number, north: number];
type Corner = [lon: number, lat: number];

function boxOf(corners: Position[]): Box {
  const lons = (corners as Corner[]).map(([lon]) => lon);
  const lats = (corners as Corner[]).map(([, lat]) => lat);
  return [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)];
}

function isInBox({ lat, lon }: Point, [west, south, east, north]: Box, margin: number): boolean {
  return lon >= west - margin && lon <= east + margin && lat >= south - margin && lat <= north + margin;
}

/** On a flat plane about the point, which is exact enough over tens of kilometres. */
function kmToRing({ lat, lon }: Point, ring: Position[]): number {
  const lonScale = Math.cos((lat * Math.PI) / 180);
  const corners = (ring as Corner[]).map(([x, y]): Corner => [(x - lon) * lonScale, y - lat]);
  const degrees = corners.map(([x, y], index) => {
    const [nextX, nextY] = corners[index + 1] ?? [x, y];
    const [dx, dy] = [nextX - x, nextY - y];
    const along = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x + along * dx, y + along * dy);
  });
  return Math.min(...degrees) * KM_PER_DEGREE;
}

/** Finds the area that holds a point or, failing that, the nearest one within `snapKm`. */
export function indexAreas<Area extends { geometry: MultiPolygon }>(
  areas: readonly Area[],
  snapKm: number,
): (point: Point) => Area | undefined {
  const parts = areas.flatMap((area) =>
    area.geometry.coordinates.map((rings) => ({ area, rings, box: boxOf(rings.flat()) })),
  );
  // Doubled, because a degree of longitude shrinks to half by 60° north.
  const margin = (2 * snapKm) / KM_PER_DEGREE;

  const holding = (point: Point): Area | undefined =>
    parts.find(
      ({ box, rings }) =>
        isInBox(point, box, 0) &&
        booleanPointInPolygon([point.lon, point.lat], { type: 'Polygon', coordinates: rings }),
    )?.area;

  const nearest = (point: Point): Area | undefined =>
    parts
      .filter(({ box }) => isInBox(point, box, margin))
      .map(({ area, rings }) => ({ area, km: Math.min(...rings.map((ring) => kmToRing(point, ring))) }))
      .filter(({ km }) => km <= snapKm)
      .sort((a, b) => a.km - b.km)[0]?.area;

  return (point) => holding(point) ?? nearest(point);
}
