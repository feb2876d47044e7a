import type { Point } from '../geography/point';
import type { EntityKind, State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { stationKind } from './station';
import type { Unit } from './unit';

/** A tracker's latest position for a unit. It reaches windows as an entity, but is no part of the record. */
export interface Fix extends Point {
  /** The unit's code. */
  id: string;
  at: string;
}

export const fixKind: EntityKind<Fix> = { name: 'fix', revision: 1 };

export const FIX_FRESH_FOR = 5 * MINUTE;

/** Where a unit would set out from: the post it was moved up to, a fresh fix, or else its station. */
export function startingPoint(unit: Unit, state: State, now: number): Point | undefined {
  const fix = state.get(fixKind, unit.id);
  const freshFix = fix && now - Date.parse(fix.at) < FIX_FRESH_FOR ? fix : undefined;
  return unit.post ?? freshFix ?? state.get(stationKind, unit.station ?? '');
}
