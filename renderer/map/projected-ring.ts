import type { Position } from 'geojson';

export type Box = [left: number, top: number, right: number, bottom: number];

/** A ring in the pixels of zoom 0, from which any other zoom is one multiplication. */
export interface ProjectedRing {
  xs: Float64Array;
  ys: Float64Array;
  box: Box;
}

const WORLD = 256;

/** Web Mercator, as Leaflet has it, but without making three objects for each point. */
export const worldX = (lon: number): number => WORLD * (0.5 + lon / 360);
export function worldY(lat: number): number {
  const sine = Math.sin((Math.max(-85, Math.min(85, lat)) * Math.PI) / 180);
  return WORLD * (0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI));
}

const projected = new WeakMap<Position[], ProjectedRing>();

export function projectRing(corners: Position[]): ProjectedRing {
  const known = projected.get(corners);
  if (known) return known;
  const [xs, ys] = [new Float64Array(corners.length), new Float64Array(corners.length)];
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  corners.forEach((corner, index) => {
    const x = (xs[index] = worldX(corner[0] ?? 0));
    const y = (ys[index] = worldY(corner[1] ?? 0));
    if (x < box[0]) box[0] = x;
    if (y < box[1]) box[1] = y;
    if (x > box[2]) box[2] = x;
    if (y > box[3]) box[3] = y;
  });
  projected.set(corners, { xs, ys, box });
  return { xs, ys, box };
}

/**
 * The whole pixels of the corners that shape what is seen of a ring in `view`, at `scale` times zoom 0.
 * It leaves out a corner on the same pixel as the last, and one that lies, like both its neighbours, beyond one edge.
 */
export function cornersInView<Corner>(
  { xs, ys, box }: ProjectedRing,
  scale: number,
  [left, top, right, bottom]: Box,
  make: (x: number, y: number) => Corner,
): Corner[] {
  const corners: Corner[] = [];
  if (box[2] * scale < left || box[0] * scale > right || box[3] * scale < top || box[1] * scale > bottom)
    return corners;
  let [lastX, lastY, lastSides, sidesBefore] = [NaN, NaN, 0, 0];
  for (let index = 0; index < xs.length; index += 1) {
    const x = Math.round((xs[index] ?? 0) * scale);
    const y = Math.round((ys[index] ?? 0) * scale);
    if (x === lastX && y === lastY) continue;
    const sides = (x < left ? 1 : x > right ? 2 : 0) | (y < top ? 4 : y > bottom ? 8 : 0);
    if (index > 0 && (sidesBefore & lastSides & sides) === 0) {
      corners.push(make(lastX, lastY));
      sidesBefore = lastSides;
    }
    lastX = x;
    lastY = y;
    lastSides = sides;
  }
  corners.push(make(lastX, lastY));
  return corners;
}
