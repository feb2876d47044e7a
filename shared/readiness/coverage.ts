import { around, distance } from 'geokdbush';
import KDBush from 'kdbush';
import rules from '../../resources/readiness.json' with { type: 'json' };
import { startingPoint } from '../fleet/position';
import { unitKind, type Unit } from '../fleet/unit';
import type { Point } from '../geography/point';
import type { Town } from '../geography/towns';
import { kmWithin, minutesForKm } from '../geography/travel';
import type { State } from '../record/entities';

export interface ReadyUnit extends Point {
  unit: Unit;
}

/** Points that can be searched by distance. */
export class Nearby<Item extends Point> {
  private readonly index: KDBush;

  constructor(readonly items: readonly Item[]) {
    this.index = new KDBush(items.length);
    for (const { lon, lat } of items) this.index.add(lon, lat);
    this.index.finish();
  }

  /** Nearest first. */
  within({ lat, lon }: Point, km: number, most = Infinity): Item[] {
    return this.items.length === 0
      ? []
      : around(this.index, lon, lat, most, km).map((at) => this.items[at] as Item);
  }
}

export const minutesBetween = (from: Point, to: Point): number =>
  minutesForKm(distance(from.lon, from.lat, to.lon, to.lat));

/** Ready units that answer ordinary calls by road, wherever they belong: help crosses borders. */
export function readyUnits(state: State, now: number): ReadyUnit[] {
  return state.where(unitKind, 'status', 'ready').flatMap((unit) => {
    const point =
      !unit.retired && rules.coveringVehicles.includes(unit.vehicle) && startingPoint(unit, state, now);
    return point ? { unit, lat: point.lat, lon: point.lon } : [];
  });
}

export interface Gap {
  town: Town;
  /** The nearest ready unit, if there is any at all. */
  nearest: { code: string; minutes: number } | undefined;
}

export interface Coverage {
  towns: number;
  population: number;
  coveredPopulation: number;
  unknownPopulations: number;
  /** Largest first. */
  gaps: Gap[];
}

export function measureCoverage(towns: readonly Town[], ready: Nearby<ReadyUnit>, minutes: number): Coverage {
  const reach = kmWithin(minutes);
  const gaps = towns
    .filter((town) => ready.within(town, reach, 1).length === 0)
    .sort((a, b) => b.population - a.population)
    .map((town) => {
      const [nearest] = ready.within(town, Infinity, 1);
      return { town, nearest: nearest && { code: nearest.unit.id, minutes: minutesBetween(nearest, town) } };
    });
  const population = populationOf(towns);
  return {
    towns: towns.length,
    population,
    coveredPopulation: population - populationOf(gaps.map(({ town }) => town)),
    unknownPopulations: towns.filter((town) => town.population === 0).length,
    gaps,
  };
}

export function populationOf(towns: readonly Town[]): number {
  return towns.reduce((sum, town) => sum + town.population, 0);
}
