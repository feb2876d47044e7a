import { zoneOf } from '../coding/scheme';
import type { State } from '../record/entities';
import { readinessOf, type ReadinessCount } from './readiness';
import type { Scope } from './scope';
import { stationKind, type Station } from './station';
import { unitKind, type Unit } from './unit';

export type Tally = ReadinessCount & { stations: number };

export const emptyTally = (): Tally => ({ stations: 0, ready: 0, busy: 0, out: 0 });

const keyOf = (scope: Scope): string | number =>
  scope.kind === 'country' ? '' : scope.kind === 'zone' ? scope.id : scope.number;

interface Count {
  units: readonly Unit[];
  stations: readonly Station[];
  tallies: Map<string | number, Tally>;
}

const made = new WeakMap<object, Count>();
let latest: Count = { units: [], stations: [], tallies: new Map() };

/** Right for any two fleets, and quick when most of their lists is the same, place by place. */
function recount(before: Count, units: Count['units'], stations: Count['stations']): Count {
  const tallies = new Map([...before.tallies].map(([key, tally]) => [key, { ...tally }]));
  const add = (code: string, field: keyof Tally, step: number): void => {
    const zone = zoneOf(code);
    for (const key of zone ? ['', zone.macroRegion, zone.id] : ['']) {
      let tally = tallies.get(key);
      if (!tally) tallies.set(key, (tally = emptyTally()));
      tally[field] += step;
    }
  };
  function follow<Item extends Unit | Station>(
    old: readonly Item[],
    now: readonly Item[],
    fieldOf: (item: Item) => keyof Tally,
  ): void {
    for (let index = Math.max(old.length, now.length) - 1; index >= 0; index -= 1) {
      const gone = old[index];
      const come = now[index];
      if (gone === come) continue;
      if (gone && !gone.retired) add(gone.id, fieldOf(gone), -1);
      if (come && !come.retired) add(come.id, fieldOf(come), 1);
    }
  }
  follow(before.stations, stations, () => 'stations');
  follow(before.units, units, ({ status }) => readinessOf(status));
  return { units, stations, tallies };
}

/** Counts every scope in one pass, and after that only what has changed. */
export function tallyOf(state: State, scope: Scope): Tally {
  const [units, stations] = [state.all(unitKind), state.all(stationKind)];
  let count = made.get(units);
  if (count?.stations !== stations) made.set(units, (count = latest = recount(latest, units, stations)));
  return count.tallies.get(keyOf(scope)) ?? emptyTally();
}
