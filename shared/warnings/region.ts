import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { indexAreas } from '../geography/area-index';
import { macroRegionAreas, provinces } from '../geography/areas';
import { distanceKm, type Point } from '../geography/point';
import type { State } from '../record/entities';
import type { Area, Bulletin, Content } from './bulletin';
import { relatedWarnings } from './chain';
import { watchOf, type Watch } from './watch';

const EDGE_STEP_KM = 10;
const MOST_EDGE_STEPS = 200;

const watchedAreas = ({ macroRegion }: Watch) =>
  macroRegionAreas.features.filter(({ properties }) => [null, properties.number].includes(macroRegion));

const indexes = new WeakMap<Watch, (point: Point) => unknown>();

export function isWatched(point: Point, watch: Watch): boolean {
  if (!indexes.has(watch)) indexes.set(watch, indexAreas(watchedAreas(watch), watch.marginKm));
  return Boolean(indexes.get(watch)?.(point));
}

/** A long edge can cross the region with both its ends outside. */
function alongEdge(from: Point, to: Point): Point[] {
  const length = Math.min(MOST_EDGE_STEPS, Math.ceil(distanceKm(from, to) / EDGE_STEP_KM));
  return Array.from({ length }, (_, step) => ({
    lat: from.lat + ((to.lat - from.lat) * step) / length,
    lon: from.lon + ((to.lon - from.lon) * step) / length,
  }));
}

function touches(area: Area, watch: Watch): boolean {
  const watched = watchedAreas(watch);
  if ('centre' in area) return Boolean(indexAreas(watched, watch.marginKm + area.km)(area.centre));
  const { corners } = area;
  const ring = [...corners, ...corners.slice(0, 1)].map(({ lat, lon }) => [lon, lat]);
  return (
    watched.some(({ properties: { label } }) =>
      booleanPointInPolygon([label.lon, label.lat], { type: 'Polygon', coordinates: [ring] }),
    ) ||
    corners.some((corner, index) =>
      alongEdge(corners.at(index - 1) as Point, corner).some((point) => isWatched(point, watch)),
    )
  );
}

const iranianNames = ['Iran', ...provinces.features.map(({ properties }) => properties.name.en)].map(
  (name) => ` ${name.toLowerCase()} `,
);

/** With nothing drawn there is no telling where it is, so any sign of Iran counts. */
function speaksOfIran({ wordings, isoCodes }: Content): boolean {
  return (
    isoCodes.length > 0 ||
    wordings.some(({ language, place }) => {
      const spaced = ` ${place.toLowerCase().replace(/[.,;:()/]/g, ' ')} `;
      return (
        /^fa\b/i.test(language) ||
        /[\u0600-\u06ff]/.test(place) ||
        iranianNames.some((name) => spaced.includes(name))
      );
    })
  );
}

const judged = new WeakMap<Content, { watch: Watch; isInside: boolean }>();

export function isInRegion(content: Content, watch: Watch): boolean {
  const known = judged.get(content);
  if (known?.watch === watch) return known.isInside;
  const { point, areas } = content;
  const isInside = point
    ? isWatched(point, watch) || areas.some((area) => touches(area, watch))
    : speaksOfIran(content);
  judged.set(content, { watch, isInside });
  return isInside;
}

/** What a feed may bring in. News of a warning that is held already always passes, or it would go stale. */
export function passesWatch(state: State, bulletin: Bulletin): boolean {
  if (relatedWarnings(state, bulletin).length > 0) return true;
  const watch = watchOf(state);
  const { magnitude } = bulletin.content;
  // An earthquake that is not measured yet may be a great one.
  const isTooSmall = magnitude !== null && watch.leastMagnitude > 0 && magnitude < watch.leastMagnitude;
  return !isTooSmall && isInRegion(bulletin.content, watch);
}
