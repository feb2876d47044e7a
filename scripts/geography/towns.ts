import persianNames from '../../resources/geography/persian-town-names.json';
import type { Point } from '../../shared/geography/point';
import { searchKey } from '../../shared/text/normalize';
import { readPlaces, type Place } from './gazetteer';
import aliases from './geonames-aliases.json';
import corrections from './population-corrections.json';
import { readPopulations } from './populations';

export interface ChosenTown extends Point {
  id: number;
  en: string;
  fa: string;
  population: number;
  province: string;
  isCountySeat: boolean;
}

// Where the sources give a county's figure, a slip of the pen, or nothing for a large town.
const corrected: Partial<Record<string, number>> = corrections;

const keyOf = (province: string | undefined, name: string): string => searchKey(`${province}${name}`);

/** GeoNames lists some towns twice, and villages share the names of towns. */
function byLikelihood(a: Place, b: Place): number {
  return Number(b.isCountySeat) - Number(a.isCountySeat) || b.population - a.population;
}

/** Made from the position, so that it lasts between builds; negative, so that it is never a GeoNames id. */
function standInId({ lat, lon }: Point): number {
  return -(Math.round(lat * 100) * 10_000 + Math.round(lon * 100));
}

/** The list of Persian names is also the choice of towns, which leaves out GeoNames' districts and barracks. */
export function chooseTowns(): ChosenTown[] {
  const places = readPlaces().map((place) => ({ ...place, key: keyOf(place.province, place.name) }));
  const populationOf = readPopulations();

  const choose = (province: string, en: string, fa: string): ChosenTown => {
    const alias = (aliases as Record<string, string>)[`${province}/${en}`];
    const [listedUnder = province, listedAs = en] = alias?.split('/') ?? [];
    const key = keyOf(listedUnder, listedAs);
    const [place] = places
      .filter((candidate) => candidate.key === key)
      .map((candidate) => ({
        ...candidate,
        population: populationOf(candidate, [en, listedAs]) || candidate.population,
      }))
      .sort(byLikelihood);
    if (!place) throw new Error(`GeoNames has no ${listedAs} in ${listedUnder}.`);
    return {
      id: place.geoNamesId ?? standInId(place),
      en,
      fa,
      lat: Number(place.lat.toFixed(4)),
      lon: Number(place.lon.toFixed(4)),
      population: corrected[`${province}/${en}`] ?? place.population,
      province,
      isCountySeat: place.isCountySeat,
    };
  };

  return Object.entries(persianNames)
    .flatMap(([province, names]) => Object.entries(names).map(([en, fa]) => choose(province, en, fa)))
    .sort((a, b) => b.population - a.population || Number(b.isCountySeat) - Number(a.isCountySeat));
}
