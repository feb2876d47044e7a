import type { Geometry, GeometryCollection, MultiPolygon, Position } from 'geojson';
import simplify from 'simplify-js';
import { feature } from 'topojson-client';
import { topology } from 'topojson-server';
import type { GeometryCollection as TopoCollection, MultiPolygon as TopoArea } from 'topojson-specification';
import { signedArea, type Corner } from '../../../shared/geography/outline';

/** About 220 m from north to south, and less from east to west. */
export const TOLERANCE_DEGREES = 0.002;
/** Four decimals, about 10 m. */
const GRID = 1e4;

const isArea = (ring: Position[]): boolean => ring.length >= 4 && Math.abs(signedArea(ring)) > 1e-9;

function partsOf(geometry: Geometry | null): Position[][][] {
  if (geometry?.type === 'GeometryCollection') return geometry.geometries.flatMap(partsOf);
  if (geometry?.type === 'Polygon') return [geometry.coordinates];
  return geometry?.type === 'MultiPolygon' ? geometry.coordinates : [];
}

/** Rounded and closed, and wound as GeoJSON asks: outlines anticlockwise, holes clockwise. */
function tidyRing(ring: Position[], index: number): Position[] {
  const corners = ([...ring, ...ring.slice(0, 1)] as Corner[])
    .map(([lon, lat]): Corner => [Math.round(lon * GRID) / GRID, Math.round(lat * GRID) / GRID])
    .filter(([lon, lat], at, all) => lon !== all[at - 1]?.[0] || lat !== all[at - 1]?.[1]);
  return signedArea(corners) > 0 === (index === 0) ? corners : corners.reverse();
}

/** The areas of any geometry; undefined if it has none. */
export function outlineOf(geometry: Geometry | null): MultiPolygon | undefined {
  const coordinates = partsOf(geometry)
    .map((rings) => rings.map(tidyRing))
    .filter(([outer = []]) => isArea(outer))
    .map((rings) => rings.filter(isArea));
  return coordinates.length > 0 ? { type: 'MultiPolygon', coordinates } : undefined;
}

function thinned(arc: Position[]): Position[] {
  const points = (arc as Corner[]).map(([x, y]) => ({ x, y }));
  return simplify(points, TOLERANCE_DEGREES, true).map(({ x, y }) => [x, y]);
}

/** Simplifies each shared border once, so that neighbours still meet. No island or enclave is lost. */
export function simplifyTogether(outlines: MultiPolygon[]): MultiPolygon[] {
  const mesh = topology({ all: { type: 'GeometryCollection', geometries: outlines } as GeometryCollection });
  const shapes = (mesh.objects.all as TopoCollection).geometries as TopoArea[];
  const simple = { ...mesh, arcs: mesh.arcs.map(thinned) };
  for (const ring of shapes.flatMap(({ arcs }) => arcs.flat())) {
    const [corners = []] = feature(simple, { type: 'Polygon', arcs: [ring] }).geometry.coordinates;
    if (isArea(corners)) continue;
    for (const arc of ring.map((index) => (index < 0 ? ~index : index)))
      simple.arcs[arc] = mesh.arcs[arc] ?? [];
  }
  return shapes
    .map((shape) => feature(simple, shape).geometry)
    .map((outline) => outlineOf(outline) ?? outline);
}
