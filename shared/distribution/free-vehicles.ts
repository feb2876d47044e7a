import rules from '../../resources/transport.json' with { type: 'json' };
import { scenesOf, type Scene } from '../casualties/scene';
import type { VehicleType } from '../coding/scheme';
import { missionOfUnit } from '../dispatch/mission';
import { hospitalKind } from '../fleet/hospital';
import { startingPoint } from '../fleet/position';
import { unitKind, type Unit } from '../fleet/unit';
import { travelMinutes } from '../geography/travel';
import { byId, type State } from '../record/entities';
import { stagedUnits } from '../scene/staging';
import { MINUTE } from '../text/dates';
import { modeOf } from './journey';
import { loadKind } from './load';
import { openLoadOf } from './load-rules';

export interface FreeVehicle {
  /** The unit's code. */
  id: string;
  vehicle: VehicleType;
  source: 'staging' | 'present' | 'incident' | 'ready';
  /** Until it can be at the scene. */
  minutes: number;
}

const isThere = ({ status }: Unit): boolean => status === 'on-scene';

function minutesAway(state: State, unit: Unit, scene: Scene, now: number): number {
  if (isThere(unit)) return 0;
  const delivery = state
    .where(loadKind, 'unit', unit.id)
    .find(({ closedAt }) => closedAt === unit.statusSince);
  const from = state.get(hospitalKind, delivery?.hospitalId ?? '') ?? startingPoint(unit, state, now);
  if (!from || unit.status === 'transporting') return Infinity;
  const driven = unit.status === 'en-route' ? (now - Date.parse(unit.statusSince)) / MINUTE : 0;
  return Math.ceil(Math.max(1, travelMinutes(from, scene, modeOf(unit.vehicle)) - driven));
}

/** Staging first, then the incident's own units, then the nearest ready ones, which leave a gap in cover. */
export function freeVehicles(state: State, scene: Scene, now: number): FreeVehicle[] {
  const staged = stagedUnits(state, scene.id);
  const anyStaged = new Set(scenesOf(state, scene.incidentId).flatMap(({ id }) => stagedUnits(state, id)));
  const offer = (units: readonly Unit[], source: FreeVehicle['source']): FreeVehicle[] =>
    units
      .filter(({ id, retired }) => !retired && !openLoadOf(state, id) && !missionOfUnit(state, id))
      .map((unit) => ({
        id: unit.id,
        vehicle: unit.vehicle,
        source,
        minutes: minutesAway(state, unit, scene, now),
      }))
      .filter(({ minutes }) => minutes <= rules.farthestVehicleMinutes);
  const rank = ({ source, minutes }: FreeVehicle): number =>
    minutes + (source === 'ready' ? rules.incidentUnitLeadMinutes : 0);
  const own = state.where(unitKind, 'incidentId', scene.incidentId).filter((unit) => !anyStaged.has(unit));
  return [
    ...offer(staged, 'staging'),
    ...[
      ...offer(own.filter(isThere), 'present'),
      ...offer(
        own.filter((unit) => !isThere(unit)),
        'incident',
      ),
      ...offer(state.where(unitKind, 'status', 'ready'), 'ready'),
    ].sort((a, b) => rank(a) - rank(b) || byId(a, b)),
  ];
}
