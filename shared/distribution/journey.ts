import { scenesOf, type Scene } from '../casualties/scene';
import type { VehicleType } from '../coding/scheme';
import { hospitalKind } from '../fleet/hospital';
import type { Point } from '../geography/point';
import { travelMinutes, type TravelMode } from '../geography/travel';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import type { Load } from './load';
import { roadMinutes } from './travel-time';

export interface Journey {
  from: Point;
  to: Point;
  leaves: number;
  arrives: number;
}

export const modeOf = (vehicle: VehicleType | null): TravelMode => (vehicle === 'air' ? 'air' : 'road');

/** A scene that is no longer there gives way to the incident's first. */
export function sceneOfLoad(state: State, { incidentId, sceneId }: Load): Scene | undefined {
  const scenes = state.get(incidentKind, incidentId) ? scenesOf(state, incidentId) : [];
  return scenes.find(({ id }) => id === sceneId) ?? scenes[0];
}

/** An estimate. A load that is late in leaving is taken to leave now. */
export function journeyOf(state: State, load: Load, now: number): Journey | undefined {
  const [scene, to] = [sceneOfLoad(state, load), state.get(hospitalKind, load.hospitalId)];
  if (!scene || !to) return undefined;
  const [from, mode] = [load.turn ?? scene, modeOf(load.vehicle)];
  const minutes = load.turn || mode === 'air' ? travelMinutes(from, to, mode) : roadMinutes(state, scene, to);
  const stated = Date.parse(load.turn?.at ?? load.leavesAt);
  const leaves = load.status === 'loading' ? Math.max(now, stated) : stated;
  return { from, to, leaves, arrives: leaves + Math.ceil(minutes) * MINUTE };
}

/** Reckoned along the straight line, by the clock alone. */
export function positionOn({ from, to, leaves, arrives }: Journey, now: number): Point {
  const done = Math.min(1, Math.max(0, (now - leaves) / (arrives - leaves)));
  return { lat: from.lat + (to.lat - from.lat) * done, lon: from.lon + (to.lon - from.lon) * done };
}
