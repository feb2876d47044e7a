import data from '../../resources/geography/towns.json' with { type: 'json' };
import type { Bilingual } from '../text/language';
import { KM_PER_DEGREE, distanceKm, type Point } from './point';

export interface Town extends Point {
  /** The GeoNames id; negative where the source gives none. */
  id: number;
  en: string;
  fa?: string;
  /** Rough, and 0 where unknown: for ranking towns, not for counting people. */
  population: number;
  province: string;
  university: string;
}

/** Largest first. */
export const towns: Town[] = data;

export function townName(town: Town): Bilingual {
  return { en: town.en, fa: town.fa ?? town.en };
}

// No two points are closer than their difference in latitude, which is far cheaper to work out.

export function nearestTown(point: Point, among: readonly Town[] = towns): Town {
  let nearestKm = Infinity;
  return among.reduce((nearest, town) => {
    if (Math.abs(town.lat - point.lat) * KM_PER_DEGREE >= nearestKm) return nearest;
    const km = distanceKm(point, town);
    if (km >= nearestKm) return nearest;
    nearestKm = km;
    return town;
  }, among[0] as Town);
}
