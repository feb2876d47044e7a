import { zoneOf } from '../coding/scheme';
import type { State } from '../record/entities';
import { readinessOf, type ReadinessCount } from './readiness';
import type { Scope } from './scope';
import { stationKind } from './station';
import { unitKind } from './unit';

export type Tally = ReadinessCount & { stations: number };

export const emptyTally = (): Tally => ({ stations: 0, ready: 0, busy: 0, out: 0 });

const keyOf = (scope: Scope): string | number =>
  scope.kind === 'country' ? '' : scope.kind === 'zone' ? scope.id : scope.number;

const made = new WeakMap<object, { stations: object; tallies: Map<string | number, Tally> }>();

/** Counts every scope in one pass, and again only after the fleet has changed. */
export function tallyOf(state: State, scope: Scope): Tally {
  const [units, stations] = [state.all(unitKind), state.all(stationKind)];
  let cached = made.get(units);
  if (cached?.stations !== stations) {
    const tallies = new Map<string | number, Tally>();
    const count = (code: string, field: keyof Tally): void => {
      const zone = zoneOf(code);
      for (const key of zone ? ['', zone.macroRegion, zone.id] : ['']) {
        let tally = tallies.get(key);
        if (!tally) tallies.set(key, (tally = emptyTally()));
        tally[field] += 1;
      }
    };
    for (const station of stations) if (!station.retired) count(station.id, 'stations');
    for (const unit of units) if (!unit.retired) count(unit.id, readinessOf(unit.status));
    made.set(units, (cached = { stations, tallies }));
  }
  return cached.tallies.get(keyOf(scope)) ?? emptyTally();
}
