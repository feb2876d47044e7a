import { difference, intersection } from 'polyclip-ts';
import { scheme } from '../../shared/coding/scheme';
import { distanceKm } from '../../shared/geography/point';
import { catchments, merge, type Ring, type Shape } from './shapes';
import type { ChosenTown } from './towns';
import reach from './university-reach.json';

export interface UniversityShape {
  id: string;
  shape: Shape;
  approximate: boolean;
}

const servedTowns: Partial<Record<string, string[]>> = reach.servedTowns;
const everyServedTown = Object.values(reach.servedTowns).flat();

/** County borders are not in the sources, so a county is taken as the land round the towns nearest its seat. */
function landAround(names: string[], towns: ChosenTown[]): Shape {
  const seats = towns.filter((town) => town.isCountySeat || everyServedTown.includes(town.en));
  const unknown = names.find((name) => !seats.some(({ en }) => en === name));
  if (unknown) throw new Error(`${unknown} is not a town of its university's province.`);
  const served = towns.map((town) => {
    const seat = seats.reduce((best, next) =>
      distanceKm(town, next) < distanceKm(town, best) ? next : best,
    );
    return names.includes(seat.en);
  });
  return merge(catchments(towns).filter((_, index) => served[index]));
}

function claimOf(university: string, towns: ChosenTown[]): Shape | undefined {
  if (university === 'tehran-city') return [[reach.tehranCityLimits as Ring]];
  const names = servedTowns[university];
  return names && landAround(names, towns);
}

/** Each smaller university takes the area round its seat, and the main one keeps the rest. */
export function divideProvince(province: string, outline: Shape, allTowns: ChosenTown[]): UniversityShape[] {
  const towns = allTowns.filter((town) => town.province === province);
  const claims = scheme.universities
    .filter((university) => university.province === province)
    .map(({ id }) => ({ id, claim: claimOf(id, towns) }));
  const claimed = merge(claims.map(({ claim }) => claim ?? []));
  return claims.map(({ id, claim }) => ({
    id,
    shape: claim ? intersection(outline, claim) : difference(outline, claimed),
    approximate: claims.length > 1,
  }));
}
