import type { State } from '../record/entities';
import type { Words } from '../text/words';
import { distanceKm, type Point } from './point';
import { nearestSettlement } from './settlements';
import { nearestTown, townName } from './towns';

const IN_TOWN_KM = 2;

export function formatPoint({ lat, lon }: Point): string {
  return `${lat.toFixed(4)}, ${lon.toFixed(4)}`;
}

/** Given the record, it knows the centre's own places too. */
export function describePlace(point: Point, words: Words, state?: State): string {
  const town = state ? nearestSettlement(state, point) : nearestTown(point);
  const km = Math.round(distanceKm(point, town));
  return km < IN_TOWN_KM
    ? townName(town)[words.language]
    : words.t('where.near', { km, town: townName(town) });
}

export function describeDistance(metres: number, words: Words): string {
  return metres < 1000
    ? words.t('map.metres', { value: Math.round(metres) })
    : words.t('map.km', { value: Math.round(metres / 100) / 10 });
}
