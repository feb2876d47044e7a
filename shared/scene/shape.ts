import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { z } from 'zod';
import { pointSchema, pointShape, roundPoint, type Point } from '../geography/point';

export const radiusLimits = { min: 1, max: 20_000 } as const;
export const MOST_CORNERS = 100;
export const radiusSchema = z.number().min(radiusLimits.min).max(radiusLimits.max);

export const shapeSchema = z.union([
  z.strictObject({ ...pointShape, radius: radiusSchema }),
  z.strictObject({ corners: z.array(pointSchema).min(3).max(MOST_CORNERS) }),
]);
/** A circle, with its radius in metres, or a polygon. */
export type Shape = z.infer<typeof shapeSchema>;

/** Metres along a bearing, and to the right of it. A scene is small enough to be taken as flat. */
export type Offset = [along: number, across: number];

const METRES_A_DEGREE = 111_195;
const CIRCLE_CORNERS = 72;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function offsetOf(origin: Point, point: Point, bearing = 0): Offset {
  const north = (point.lat - origin.lat) * METRES_A_DEGREE;
  const east = (point.lon - origin.lon) * METRES_A_DEGREE * Math.cos(radians(origin.lat));
  const [cos, sin] = [Math.cos(radians(bearing)), Math.sin(radians(bearing))];
  return [north * cos + east * sin, east * cos - north * sin];
}

export function pointAt(origin: Point, [along, across]: Offset, bearing = 0): Point {
  const [cos, sin] = [Math.cos(radians(bearing)), Math.sin(radians(bearing))];
  return {
    lat: origin.lat + (along * cos - across * sin) / METRES_A_DEGREE,
    lon: origin.lon + (along * sin + across * cos) / (METRES_A_DEGREE * Math.cos(radians(origin.lat))),
  };
}

export const metresBetween = (from: Point, to: Point): number => Math.hypot(...offsetOf(from, to));

export function meanOf(points: readonly Point[]): Point {
  const mean = (axis: keyof Point): number => points.reduce((sum, at) => sum + at[axis], 0) / points.length;
  return { lat: mean('lat'), lon: mean('lon') };
}

export function centreOf(shape: Shape): Point {
  return 'corners' in shape ? meanOf(shape.corners) : { lat: shape.lat, lon: shape.lon };
}

export function outlineOf(shape: Shape, circleCorners = CIRCLE_CORNERS): Point[] {
  if ('corners' in shape) return shape.corners;
  return Array.from({ length: circleCorners }, (_, index) =>
    pointAt(shape, [shape.radius, 0], (360 * index) / circleCorners),
  );
}

export function edgesOf<Corner>(corners: readonly Corner[]): [Corner, Corner][] {
  return corners.map((from, index) => [from, corners[(index + 1) % corners.length] as Corner]);
}

export function movedTo(shape: Shape, to: Point): Shape {
  if (!('corners' in shape)) return { lat: to.lat, lon: to.lon, radius: shape.radius };
  const from = centreOf(shape);
  return { corners: shape.corners.map((corner) => roundPoint(pointAt(to, offsetOf(from, corner)))) };
}

function metresToEdge([[x, y], [endX, endY]]: [Offset, Offset]): number {
  const [dx, dy] = [endX - x, endY - y];
  const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x + share * dx, y + share * dy);
}

/** Zero for a point inside the shape. */
export function metresOutside(shape: Shape, point: Point): number {
  if (!('corners' in shape)) return Math.max(0, metresBetween(shape, point) - shape.radius);
  const ring = shape.corners.map((corner) => offsetOf(point, corner));
  if (booleanPointInPolygon([0, 0], { type: 'Polygon', coordinates: [[...ring, ...ring.slice(0, 1)]] }))
    return 0;
  return Math.min(...edgesOf(ring).map(metresToEdge));
}

/** A polygon whose sides cross, or which encloses nothing, has no clear inside. */
export function isTangled(corners: readonly Point[]): boolean {
  const centre = meanOf(corners);
  const edges = edgesOf(corners.map((corner) => offsetOf(centre, corner)));
  const turn = ([a, b]: [Offset, Offset], c: Offset): number =>
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const parts = (edge: [Offset, Offset], [from, to]: [Offset, Offset]): boolean =>
    turn(edge, from) * turn(edge, to) < 0;
  const squareMetres = Math.abs(edges.reduce((sum, edge) => sum + turn(edge, [0, 0]), 0)) / 2;
  return (
    squareMetres < 1 || edges.some((one) => edges.some((other) => parts(one, other) && parts(other, one)))
  );
}
