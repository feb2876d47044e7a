import { startingPoint } from '../fleet/position';
import { unitKind, type Unit } from '../fleet/unit';
import type { Town } from '../geography/towns';
import { kmWithin } from '../geography/travel';
import type { Incident } from '../incidents/incident';
import { minutesBetween, Nearby, readyUnits } from '../readiness/coverage';
import { townIndex } from '../readiness/towns-in-scope';
import { byId, type State } from '../record/entities';
import { Refusal } from '../record/refusal';
import type { KnownCentre } from './holdings';
import { lenderFinder } from './lending';

export const COVER_MINUTES = 15;

export interface Offer {
  unit: Unit;
  lender: KnownCentre;
  /** By road to the incident; Infinity for a unit with no known position. */
  minutes: number;
}

/** The nearest units that this centre can lend to an incident. */
export function offersFor(state: State, incident: Incident, now: number, most: number): Offer[] {
  const lenderOf = lenderFinder(state, incident);
  const nearestFirst = state
    .where(unitKind, 'status', 'ready')
    .filter(({ retired }) => !retired)
    .map((unit) => {
      const point = startingPoint(unit, state, now);
      return { unit, minutes: point ? minutesBetween(point, incident) : Infinity };
    })
    .sort((a, b) => a.minutes - b.minutes || byId(a.unit, b.unit));
  const offers: Offer[] = [];
  for (const { unit, minutes } of nearestFirst) {
    const lender = lenderOf(unit);
    if (!(lender instanceof Refusal) && offers.push({ unit, lender, minutes }) >= most) break;
  }
  return offers;
}

/** The towns that only these units cover, largest first. */
export function coverLost(state: State, codes: readonly string[], now: number): Town[] {
  const reach = kmWithin(COVER_MINUTES);
  const ready = readyUnits(state, now);
  const staying = new Nearby(ready.filter(({ unit }) => !codes.includes(unit.id)));
  const covered = ready
    .filter(({ unit }) => codes.includes(unit.id))
    .flatMap((leaving) => townIndex(state).within(leaving, reach));
  return [...new Set(covered)]
    .filter((town) => staying.within(town, reach, 1).length === 0)
    .sort((a, b) => b.population - a.population);
}
