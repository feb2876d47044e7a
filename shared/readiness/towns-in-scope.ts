import { findUniversity, zoneOf } from '../coding/scheme';
import type { Scope } from '../fleet/scope';
import { settlementsOf } from '../geography/settlements';
import type { Town } from '../geography/towns';
import type { State } from '../record/entities';
import { Nearby } from './coverage';

const indexes = new WeakMap<readonly Town[], Nearby<Town>>();

function isTownInScope({ university }: Town, scope: Scope): boolean {
  if (scope.kind === 'country') return true;
  if (scope.kind === 'macro-region') return findUniversity(university)?.macroRegion === scope.number;
  return zoneOf(scope.id)?.universities.some(({ id }) => id === university) ?? false;
}

export function townIndex(state: State): Nearby<Town> {
  const towns = settlementsOf(state);
  let index = indexes.get(towns);
  if (!index) indexes.set(towns, (index = new Nearby(towns)));
  return index;
}

/** Every town, ready to be searched, and those that a scope answers for. */
export function townsInService(state: State, scope: Scope): { all: Nearby<Town>; inScope: Town[] } {
  const all = townIndex(state);
  return { all, inScope: all.items.filter((town) => isTownInScope(town, scope)) };
}
