import { byId, type State } from '../record/entities';
import { searchKey } from '../text/normalize';
import { locate } from './areas';
import { KM_PER_DEGREE, distanceKm, type Point } from './point';
import { settlementKind, type Settlement } from './settlement';
import { nearestTown, towns, type Town } from './towns';

const SAME_NAME_KM = 12;
const SAME_SPOT_KM = 2;
/** Below this share of a town's people, a place at its centre is a quarter of it and not another spelling. */
const SAME_SIZE_SHARE = 1 / 3;
/** Clear of the shipped towns' ids. */
const FIRST_IMPORTED_ID = -1_000_000;

const isWithin = (km: number, a: Point, b: Point): boolean =>
  Math.abs(a.lat - b.lat) * KM_PER_DEGREE < km && distanceKm(a, b) < km;

function shippedTwinOf(place: Settlement): Town | undefined {
  const names = [place.name, place.nameEn].filter(Boolean).map(searchKey);
  const near = towns.filter((town) => isWithin(SAME_NAME_KM, town, place));
  return (
    near.find(({ en, fa }) => names.includes(searchKey(en)) || (fa && names.includes(searchKey(fa)))) ??
    near.find(
      (town) =>
        isWithin(SAME_SPOT_KM, town, place) && (place.population ?? 0) >= town.population * SAME_SIZE_SHARE,
    )
  );
}

const twins = new WeakMap<Settlement, Town | undefined>();

function merged(places: readonly Settlement[]): Town[] {
  const replaced = new Set<Town>();
  const largestFirst = [...places].sort((a, b) => (b.population ?? 0) - (a.population ?? 0) || byId(a, b));
  const imported = largestFirst.map((place, index): Town => {
    if (!twins.has(place)) twins.set(place, shippedTwinOf(place));
    const found = twins.get(place);
    const twin = found && !replaced.has(found) ? found : undefined;
    if (twin) replaced.add(twin);
    const { province, university } = twin ?? locate(place) ?? nearestTown(place);
    const isPersian = /\p{Script=Arabic}/u.test(place.name);
    return {
      id: twin?.id ?? FIRST_IMPORTED_ID - index,
      en: place.nameEn || (isPersian && twin?.en) || place.name,
      fa: (!isPersian && twin?.fa) || place.name,
      lat: place.lat,
      lon: place.lon,
      population: place.population ?? twin?.population ?? 0,
      province,
      university,
    };
  });
  return [...imported, ...towns.filter((town) => !replaced.has(town))].sort(
    (a, b) => b.population - a.population,
  );
}

const cache = new WeakMap<readonly Settlement[], readonly Town[]>();

/**
 * The shipped towns and the centre's own places, largest first; a place replaces the town that it duplicates.
 * The list keeps its identity until a place changes.
 */
export function settlementsOf(state: State): readonly Town[] {
  const places = state.all(settlementKind);
  if (places.length === 0) return towns;
  let settlements = cache.get(places);
  if (!settlements) cache.set(places, (settlements = merged(places)));
  return settlements;
}

export const nearestSettlement = (state: State, point: Point): Town =>
  nearestTown(point, settlementsOf(state));
