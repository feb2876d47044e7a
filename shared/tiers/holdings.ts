import type { Centre } from '../centre/identity';
import { zoneOf } from '../coding/scheme';
import { unitKind, type Unit } from '../fleet/unit';
import { perList } from '../record/derived';
import type { State } from '../record/entities';
import { groupBy } from '../record/group-by';
import { directoryKind } from './directory';
import { centreKey, depthOf } from './relations';

/** One centre, with every console that says it belongs to it. */
export interface KnownCentre {
  id: string;
  centre: Centre;
  consoles: [string, ...string[]];
}

export function knownCentres(state: State): KnownCentre[] {
  const entries = state.all(directoryKind).toSorted((a, b) => a.console.localeCompare(b.console));
  return [...groupBy(entries, (entry) => centreKey(entry.centre, entry.console))].map(
    ([id, [first, ...rest]]) => ({
      id,
      centre: first.centre,
      consoles: [first.console, ...rest.map((entry) => entry.console)],
    }),
  );
}

/** A code places a unit in its university. It says nothing of counties, so a county has the units that it entered. */
export function holds({ centre, consoles }: KnownCentre, unit: Unit): boolean {
  if (centre.tier === 'county') return consoles.includes(unit.console);
  const zone = zoneOf(unit.id);
  if (centre.tier === 'university')
    return zone?.universities.some(({ id }) => id === centre.university) ?? false;
  return centre.tier === 'national' || zone?.macroRegion === centre.macroRegion;
}

/** The lowest centre that has the unit. */
export function holderOfUnit(centres: readonly KnownCentre[], unit: Unit): KnownCentre | undefined {
  return centres.filter((each) => holds(each, unit)).sort((a, b) => depthOf(b.centre) - depthOf(a.centre))[0];
}

/** Units of one zone that one console entered have the same holders. */
const batchesOf = perList((units: readonly Unit[]) => [
  ...groupBy(
    units.filter(({ retired }) => !retired),
    (unit) => `${zoneOf(unit.id)?.id} ${unit.console}`,
  ).values(),
]);

export function unitsOfCentre(state: State, known: KnownCentre): Unit[] {
  return batchesOf(state.all(unitKind)).flatMap((batch) => (holds(known, batch[0]) ? batch : []));
}
