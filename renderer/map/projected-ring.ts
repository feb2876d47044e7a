import type { Position } from 'geojson';

export type Box = [left: number, top: number, right: number, bottom: number];

/** A ring in the pixels of zoom 0, from which any other zoom is one multiplication. */
export interface ProjectedRing {
  xs: Float64Array;
  ys: Float64Array;
  /** The square of the coarsest tolerance at which each corner still matters. */
  weights: Float64Array;
  box: Box;
}

export interface Corner {
  x: number;
  y: number;
  /** One bit for each edge of the view that it lies beyond. */
  sides: number;
}

const WORLD = 256;

/** Web Mercator, as Leaflet has it, but without making three objects for each point. */
export const worldX = (lon: number): number => WORLD * (0.5 + lon / 360);
export function worldY(lat: number): number {
  const sine = Math.sin((Math.max(-85, Math.min(85, lat)) * Math.PI) / 180);
  return WORLD * (0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI));
}

/** Douglas and Peucker's simplification, run once to the end so that it serves every zoom. */
function weigh(xs: Float64Array, ys: Float64Array): Float64Array {
  const weights = new Float64Array(xs.length);
  weights[0] = weights[xs.length - 1] = Infinity;
  const spans = [0, xs.length - 1];
  while (spans.length > 0) {
    const last = spans.pop() ?? 0;
    const first = spans.pop() ?? 0;
    const fromX = xs[first] ?? 0;
    const fromY = ys[first] ?? 0;
    const dx = (xs[last] ?? 0) - fromX;
    const dy = (ys[last] ?? 0) - fromY;
    const length = dx * dx + dy * dy || 1;
    let furthest = 0;
    let most = 0;
    for (let index = first + 1; index < last; index += 1) {
      const x = (xs[index] ?? 0) - fromX;
      const y = (ys[index] ?? 0) - fromY;
      const along = Math.max(0, Math.min(1, (x * dx + y * dy) / length));
      const away = (x - along * dx) ** 2 + (y - along * dy) ** 2;
      if (away <= most) continue;
      most = away;
      furthest = index;
    }
    if (most === 0) continue;
    // A ring always keeps its far side, so that the smallest island is still a dot.
    const isWhole = last - first === xs.length - 1;
    weights[furthest] = Math.min(isWhole ? Infinity : most, weights[first] ?? 0, weights[last] ?? 0);
    spans.push(first, furthest, furthest, last);
  }
  return weights;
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
  const ring = { xs, ys, weights: weigh(xs, ys), box };
  projected.set(corners, ring);
  return ring;
}

/**
 * The corners that shape what is seen of a ring in `view`, at `scale` times zoom 0. It leaves out those that move the
 * line by less than `tolerance` pixels, and one that lies, like both its neighbours, beyond one edge.
 */
export function cornersInView(
  { xs, ys, weights, box }: ProjectedRing,
  scale: number,
  view: Box,
  tolerance: number,
): Corner[] {
  const corners: Corner[] = [];
  const [left, top, right, bottom] = view;
  if (box[2] * scale < left || box[0] * scale > right || box[3] * scale < top || box[1] * scale > bottom)
    return corners;
  const least = (tolerance / scale) ** 2;
  let [lastX, lastY, lastSides, sidesBefore] = [NaN, NaN, 0, 0];
  for (let index = 0; index < xs.length; index += 1) {
    if ((weights[index] ?? 0) < least) continue;
    const x = (xs[index] ?? 0) * scale;
    const y = (ys[index] ?? 0) * scale;
    const sides = (x < left ? 1 : x > right ? 2 : 0) | (y < top ? 4 : y > bottom ? 8 : 0);
    if (index > 0 && (sidesBefore & lastSides & sides) === 0) {
      corners.push({ x: lastX, y: lastY, sides: lastSides });
      sidesBefore = lastSides;
    }
    lastX = x;
    lastY = y;
    lastSides = sides;
  }
  corners.push({ x: lastX, y: lastY, sides: lastSides });
  return corners;
}
