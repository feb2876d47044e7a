import type { Feature as Shape, MultiPolygon } from 'geojson';
import { create } from 'zustand';
import { zoneOf } from '../../../shared/coding/scheme';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { fixKind } from '../../../shared/fleet/position';
import type { Scope } from '../../../shared/fleet/scope';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import { boundariesOf } from '../../../shared/geography/boundaries';
import type { Point } from '../../../shared/geography/point';
import type { State } from '../../../shared/record/entities';
import { openPanel } from '../../app/preferences';
import { currentState } from '../../app/record';
import { IRAN, showOnMap } from '../../map/map-store';

/** What is picked, in the region panel and on the map alike. */
export type Focus = Scope | { kind: 'station' | 'unit' | 'hospital'; id: string };

export const useFocus = create<{ focus: Focus; isEditing: boolean; isAdding: boolean }>(() => ({
  focus: { kind: 'country' },
  isEditing: false,
  isAdding: false,
}));

export const UNITS_ZOOM = 11.5;

export function parentOf(focus: Focus, state: State): Focus | undefined {
  if (focus.kind === 'country') return undefined;
  if (focus.kind === 'macro-region' || focus.kind === 'hospital') return { kind: 'country' };
  const zone = zoneOf(focus.id);
  if (!zone) return { kind: 'country' };
  if (focus.kind === 'zone') return { kind: 'macro-region', number: zone.macroRegion };
  const station = focus.kind === 'unit' && state.get(unitKind, focus.id)?.station;
  return station ? { kind: 'station', id: station } : { kind: 'zone', id: zone.id };
}

export function shapesOf(focus: Focus, state: State): Shape<MultiPolygon>[] {
  if (focus.kind === 'macro-region') {
    return boundariesOf(state).macroRegions.features.filter(
      ({ properties }) => properties.number === focus.number,
    );
  }
  const universities = (focus.kind === 'zone' && zoneOf(focus.id)?.universities) || [];
  return boundariesOf(state).universities.features.filter(({ properties }) =>
    universities.some(({ id }) => id === properties.id),
  );
}

/** Where a unit is drawn: at its tracker's fix however old, or else its move-up post, or else its station. */
export function placeOfUnit(unit: Unit, state: State): Point | undefined {
  return state.get(fixKind, unit.id) ?? unit.post ?? state.get(stationKind, unit.station ?? '');
}

export function pointOf(focus: Focus, state: State): Point | undefined {
  if (focus.kind === 'hospital') return state.get(hospitalKind, focus.id);
  if (focus.kind === 'station') return state.get(stationKind, focus.id);
  const unit = focus.kind === 'unit' ? state.get(unitKind, focus.id) : undefined;
  return unit && placeOfUnit(unit, state);
}

/** Picks a thing without moving the map, as when it was clicked there. */
export function select(focus: Focus): void {
  useFocus.setState({ focus, isAdding: false, isEditing: false });
  openPanel('region');
}

export function frameOnMap(focus: Focus): void {
  const point = pointOf(focus, currentState());
  const points = shapesOf(focus, currentState()).flatMap(({ geometry }) =>
    geometry.coordinates.flat(2).map(([lon = 0, lat = 0]) => ({ lat, lon })),
  );
  if (point) showOnMap({ point, zoom: 12.5 });
  else if (points.length > 0) showOnMap({ points });
  else if (focus.kind === 'country') showOnMap(IRAN);
}

export function goTo(focus: Focus): void {
  select(focus);
  frameOnMap(focus);
}
