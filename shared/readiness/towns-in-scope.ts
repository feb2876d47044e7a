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

/** Every town, ready to be searched, and those that a scope answers for. */
export function townsInService(state: State, scope: Scope): { all: Nearby<Town>; inScope: Town[] } {
  const towns = settlementsOf(state);
  let all = indexes.get(towns);
  if (!all) indexes.set(towns, (all = new Nearby(towns)));
  return { all, inScope: towns.filter((town) => isTownInScope(town, scope)) };
}
