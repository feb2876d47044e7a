import { fixKind, type Fix } from '../../../shared/fleet/position';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import { distanceKm, KM_PER_DEGREE, type Point } from '../../../shared/geography/point';
import type { Entity, State } from '../../../shared/record/entities';
import { placeOfUnit } from './focus';

/** Nearer than this to its station, a tracked unit counts as being there. */
const AT_STATION_KM = 0.5;

export interface UnitPlace extends Point {
  unit: Unit;
  fix: Fix | undefined;
  isAtStation: boolean;
}

/** Most are ruled out by latitude alone, which is far quicker than a distance. */
const isNear = (a: Point, b: Point): boolean =>
  a === b || (Math.abs(a.lat - b.lat) * KM_PER_DEGREE <= AT_STATION_KM && distanceKm(a, b) <= AT_STATION_KM);

function placeOf(unit: Unit, fix: Fix | undefined, state: State): UnitPlace | undefined {
  const point = unit.retired ? undefined : placeOfUnit(unit, state);
  if (!point) return undefined;
  const station = state.get(stationKind, unit.station ?? '');
  const isAtStation = station !== undefined && isNear(station, point);
  return { lat: point.lat, lon: point.lon, unit, fix, isAtStation };
}

let last: Record<'units' | 'fixes' | 'stations', readonly Entity[]> & { places: (UnitPlace | undefined)[] } =
  {
    units: [],
    fixes: [],
    stations: [],
    places: [],
  };

/** Where each unit is drawn, if anywhere. Only what has changed since the last drawing is worked out again. */
export function unitPlaces(state: State): readonly (UnitPlace | undefined)[] {
  const [units, fixes, stations] = [state.all(unitKind), state.all(fixKind), state.all(stationKind)];
  const known = stations === last.stations ? last.places : [];
  const hasSameFixes = fixes === last.fixes;
  if (known === last.places && hasSameFixes && units === last.units) return known;
  const places = units.map((unit, index) => {
    const place = known[index];
    if (place?.unit === unit && hasSameFixes) return place;
    const fix = state.get(fixKind, unit.id);
    return place?.unit === unit && place.fix === fix ? place : placeOf(unit, fix, state);
  });
  last = { units, fixes, stations, places };
  return places;
}
