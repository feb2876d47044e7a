import type { GeoJSON, Position } from 'geojson';
import { Bounds, LineUtil, Point, PolyUtil } from 'leaflet';
import { cornersInView, projectRing, type Box, type Corner, type ProjectedRing } from './projected-ring';

interface Ink {
  colour: string;
  opacity?: number;
}

export interface OutlineStyle {
  fill?: Ink;
  line?: Ink & { width: number; dashes?: number[] };
  /** Further out than this, it is not drawn. */
  fromZoom?: number;
}

/** Areas that are drawn alike. Each is a list of rings. */
export interface Outline extends OutlineStyle {
  areas: ProjectedRing[][];
}

/** How far, in pixels, a drawn line may stray from the true one. */
const TOLERANCE = 0.8;
/** Room for a line's width, so that the edge where a shape is cut off does not show. */
const MARGIN = 4;

function areasOf(shape: GeoJSON): Position[][][] {
  if (shape.type === 'FeatureCollection') return shape.features.flatMap(areasOf);
  if (shape.type === 'Feature') return areasOf(shape.geometry);
  if (shape.type === 'GeometryCollection') return shape.geometries.flatMap(areasOf);
  if (shape.type === 'MultiPolygon') return [shape.coordinates.flat()];
  return shape.type === 'Polygon' ? [shape.coordinates] : [];
}

export function outline(shape: GeoJSON, style: OutlineStyle): Outline {
  return { ...style, areas: areasOf(shape).map((rings) => rings.map(projectRing)) };
}

const pointOf = ({ x, y }: Corner): Point => new Point(x, y);

function traceInside(pen: CanvasPath, corners: Corner[], bounds: Bounds, left: number, top: number): void {
  const isCut = corners.some(({ sides }) => sides !== 0);
  const inside = isCut ? PolyUtil.clipPolygon(corners.map(pointOf), bounds) : corners;
  inside.forEach(({ x, y }, index) =>
    index === 0 ? pen.moveTo(x - left, y - top) : pen.lineTo(x - left, y - top),
  );
}

/** Only the stretches in view: a dashed line costs by its length, seen or not. */
function traceEdge(pen: CanvasPath, corners: Corner[], bounds: Bounds, left: number, top: number): void {
  let from: Corner | undefined;
  for (const to of corners) {
    if (!from || (from.sides | to.sides) === 0) {
      if (from) pen.lineTo(to.x - left, to.y - top);
      else if (to.sides === 0) pen.moveTo(to.x - left, to.y - top);
    } else {
      const [start, end] = LineUtil.clipSegment(pointOf(from), pointOf(to), bounds) || [];
      if (start && from.sides !== 0) pen.moveTo(start.x - left, start.y - top);
      if (end) pen.lineTo(end.x - left, end.y - top);
    }
    from = to;
  }
}

/** `view` is what the pen's canvas covers, in pixels at `scale` times zoom 0. */
export function paintOutline(
  pen: CanvasRenderingContext2D,
  { areas, fill, line }: Outline,
  scale: number,
  [left, top, right, bottom]: Box,
): void {
  const reach: Box = [left - MARGIN, top - MARGIN, right + MARGIN, bottom + MARGIN];
  const bounds = new Bounds([reach[0], reach[1]], [reach[2], reach[3]]);
  if (fill) pen.fillStyle = fill.colour;
  if (line) {
    // A round corner costs several times as much, and on a thin line it looks the same.
    const lineJoin = line.width < 1.5 ? 'bevel' : 'round';
    Object.assign(pen, { strokeStyle: line.colour, lineWidth: line.width, lineJoin, lineCap: 'round' });
    pen.setLineDash(line.dashes ?? []);
  }
  for (const area of areas) {
    const rings = area
      .map((ring) => cornersInView(ring, scale, reach, TOLERANCE))
      .filter((corners) => corners.length > 2);
    if (rings.length === 0) continue;
    if (fill) {
      pen.beginPath();
      for (const corners of rings) traceInside(pen, corners, bounds, left, top);
      pen.globalAlpha = fill.opacity ?? 1;
      pen.fill('evenodd');
    }
    if (line) {
      pen.beginPath();
      for (const corners of rings) traceEdge(pen, corners, bounds, left, top);
      pen.globalAlpha = line.opacity ?? 1;
      pen.stroke();
    }
  }
}
