import { feature } from 'topojson-client';
import type { GeometryObject, Topology } from 'topojson-specification';
import { Refusal } from '../../../shared/record/refusal';
import { geoLimits } from './limits';

const membersOf = (object: GeometryObject): GeometryObject[] =>
  object.type === 'GeometryCollection' ? object.geometries : [object];

/** Arcs can be reused without end, so a small file may stand for a huge one. */
function cornersOf(object: GeometryObject, topology: Topology): number {
  const arcs = 'arcs' in object ? ([object.arcs].flat(3) as number[]) : [];
  const own = arcs.reduce((sum, arc) => sum + (topology.arcs[arc < 0 ? ~arc : arc]?.length ?? 0), 0);
  const members = object.type === 'GeometryCollection' ? object.geometries : [];
  return members.reduce((sum, member) => sum + cornersOf(member, topology), own);
}

export function topoFeatures(topology: Topology, layer: RegExp | undefined): unknown[] {
  const names = Object.keys(topology.objects);
  const fitting = names.length > 1 ? names.filter((name) => layer?.test(name)) : names;
  if (names.length > 1 && fitting.length !== 1) {
    throw new Refusal('geo.severalLayers', { names: names.slice(0, 10).join(', ') });
  }
  const object = topology.objects[fitting[0] ?? ''] as GeometryObject | undefined;
  if (!object) return [];
  if (cornersOf(object, topology) > geoLimits.corners) throw new Refusal('geo.tooMany', geoLimits);
  return membersOf(object).map((member) => feature(topology, member as GeometryObject & { type: 'Point' }));
}
