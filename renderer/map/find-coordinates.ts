import { parsePoint } from '../../shared/geography/coordinates';
import { describePlace, formatPoint } from '../../shared/geography/describe';
import type { Point } from '../../shared/geography/point';
import type { Words } from '../../shared/text/words';
import type { SearchHit, SearchQuery } from '../app/feature';
import { currentState } from '../app/record';
import type { FinderOption } from '../ui/Finder';
import { isOnMap, showOnMap, useMapRequests } from './map-store';

const POINT_ZOOM = 13;

/** Iran's latitudes and longitudes do not overlap, so a pair that lands there when turned round was typed backwards. */
export function isBackwards({ lat, lon }: Point): boolean {
  return lat >= 44 && lat <= 64 && lon >= 24 && lon <= 40;
}

/** Typed coordinates as an option. A backwards pair is offered turned round, and says so. */
export function findCoordinates(typed: string, words: Words): (FinderOption & { point: Point })[] {
  const read = parsePoint(typed);
  if (!read) return [];
  const point = isBackwards(read) ? { lat: read.lon, lon: read.lat } : read;
  return [
    {
      id: 'coordinates',
      code: formatPoint(point),
      title: isOnMap(point) ? describePlace(point, words, currentState()) : words.t('map.outside'),
      detail: words.t(point === read ? 'map.coordinates' : 'map.swapped'),
      point,
    },
  ];
}

export function searchCoordinates({ typed, words }: SearchQuery): SearchHit[] {
  return findCoordinates(typed, words).map(({ point, ...option }) => ({
    ...option,
    rank: -1,
    open: () => {
      if (!isOnMap(point)) return;
      showOnMap({ point, zoom: POINT_ZOOM });
      useMapRequests.setState({ found: point });
    },
  }));
}
