import { findUniversity } from '../coding/scheme';
import { byId, type State } from '../record/entities';
import { indexAreas } from './area-index';
import { locate, SNAP_KM, universityAreas, type Whereabouts } from './areas';
import { countyKind, type County } from './county';
import type { Point } from './point';
import { towns } from './towns';

/** A harbour town can lie just off an outline that was clipped to the coast. */
const TOWN_MARGIN_KM = 5;

/** The provinces whose counties are all there, judged by every shipped town lying in one. */
export function coveredProvinces(counties: readonly County[]): Set<string> {
  const countyAt = indexAreas(counties, TOWN_MARGIN_KM);
  const touched = [...new Set(counties.map(({ province }) => province))];
  return new Set(touched.filter((id) => towns.every((town) => town.province !== id || countyAt(town))));
}

type Locator = (point: Point) => Whereabouts | undefined;

const shippedAreas = universityAreas.features.map(({ geometry, properties: { id } }) => ({
  geometry,
  university: id,
  province: findUniversity(id)?.province ?? '',
}));

function locatorOf(unordered: readonly County[]): Locator {
  const counties = [...unordered].sort(byId);
  const covered = coveredProvinces(counties);
  const rest = shippedAreas.filter(({ province }) => !covered.has(province));
  const countyAt = indexAreas(counties, 0);
  const landAt = indexAreas(shippedAreas, 0);
  const restNear = indexAreas(rest, SNAP_KM);
  const anyNear = indexAreas([...counties, ...rest], SNAP_KM);
  return (point) => {
    // Land outside every county is a neighbour's, even where the shipped outline says otherwise.
    const found = countyAt(point) ?? (landAt(point) && restNear(point)) ?? anyNear(point);
    const university = findUniversity(found?.university ?? null);
    if (!found || !university) return locate(point);
    return { macroRegion: university.macroRegion, province: found.province, university: university.id };
  };
}

const locators = new WeakMap<readonly County[], Locator>();

/** Who answers for a point: by the imported counties where there are any, and the shipped outlines elsewhere. */
export function locateIn(state: State, point: Point): Whereabouts | undefined {
  const counties = state.all(countyKind);
  if (counties.length === 0) return locate(point);
  let locator = locators.get(counties);
  if (!locator) locators.set(counties, (locator = locatorOf(counties)));
  return locator(point);
}
