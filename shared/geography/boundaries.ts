import type { Feature, FeatureCollection, MultiPolygon } from 'geojson';
import { difference, union, type Geom } from 'polyclip-ts';
import { merge } from 'topojson-client';
import { topology } from 'topojson-server';
import type { GeometryCollection, MultiPolygon as TopoArea } from 'topojson-specification';
import { findMacroRegion, findUniversity, scheme, type University } from '../coding/scheme';
import { byId, type State } from '../record/entities';
import { macroRegionAreas, provinces, universityAreas } from './areas';
import { countyKind, type County } from './county';
import { coveredProvinces } from './county-lookup';
import { holderTest, innerPoint } from './outline';

export interface Boundaries {
  universities: typeof universityAreas;
  provinces: typeof provinces;
  macroRegions: typeof macroRegionAreas;
}

type Parts = MultiPolygon['coordinates'];
/** The counties that pass a test, with the borders between them dissolved. */
type Dissolve = (isMember: (county: County) => boolean) => Parts;

/** Clipping is too slow for every redrawing of surveyed outlines, which do share their corners. */
const MOST_SKETCHED_CORNERS = 500;

const shipped: Boundaries = { universities: universityAreas, provinces, macroRegions: macroRegionAreas };

const area = <Properties>(coordinates: Parts, properties: Properties): Feature<MultiPolygon, Properties> => ({
  type: 'Feature',
  properties,
  geometry: { type: 'MultiPolygon', coordinates },
});

const collection = <Properties>(
  features: Feature<MultiPolygon, Properties>[],
): FeatureCollection<MultiPolygon, Properties> => ({ type: 'FeatureCollection', features });

/** Clipping can fail on a tangled outline. Overlapping lines are better than no map. */
function clipped(clip: () => Parts, otherwise: Parts): Parts {
  try {
    return clip();
  } catch {
    return otherwise;
  }
}

function dissolver(counties: readonly County[]): Dissolve {
  const geometries = counties.map(({ geometry }) => geometry);
  const mesh = topology({
    counties: { type: 'GeometryCollection', geometries } as GeoJSON.GeometryCollection,
  });
  const shapes = (mesh.objects.counties as GeometryCollection).geometries as TopoArea[];
  return (isMember) => {
    const members = shapes.filter((_, index) => isMember(counties[index] as County));
    const parts = merge(mesh, members).coordinates;
    // Outlines drawn by hand touch or overlap without sharing corners, and only clipping joins them.
    const isSketch = parts.length > 1 && parts.flat(2).length <= MOST_SKETCHED_CORNERS;
    return isSketch ? clipped(() => union(parts as Geom), parts) : parts;
  };
}

/** A shipped outline, less the counties that are another's and with those that are its own. */
function patched(outline: Parts, own: Parts, others: Parts): Parts {
  if (own.length + others.length === 0) return outline;
  return clipped(() => union(difference(outline as Geom, others as Geom), own as Geom), [...outline, ...own]);
}

function universityArea(
  { id, province, seat }: University,
  dissolve: Dissolve,
  isCovered: boolean,
): Boundaries['universities']['features'] {
  const before = universityAreas.features.find(({ properties }) => properties.id === id);
  const own = dissolve((county) => county.university === id);
  const parts = isCovered
    ? own
    : patched(
        before?.geometry.coordinates ?? [],
        own,
        dissolve((county) => county.province === province && county.university !== id),
      );
  if (before && parts === before.geometry.coordinates) return [before];
  if (parts.length === 0) return [];
  const geometry: MultiPolygon = { type: 'MultiPolygon', coordinates: parts };
  // The shipped label and the seat are on land; the middle of an outline with its waters may not be.
  const label = [before?.properties.label ?? seat, seat].find(holderTest(geometry)) ?? innerPoint(geometry);
  return [area(parts, { id, approximate: !isCovered, label })];
}

function drawnFrom(counties: readonly County[]): Boundaries {
  const dissolve = dissolver([...counties].sort(byId));
  const covered = coveredProvinces(counties);
  return {
    universities: collection(
      scheme.universities.flatMap((each) => universityArea(each, dissolve, covered.has(each.province))),
    ),
    provinces: collection(
      provinces.features.map((feature) =>
        covered.has(feature.properties.id)
          ? area(
              dissolve(({ province }) => province === feature.properties.id),
              feature.properties,
            )
          : feature,
      ),
    ),
    macroRegions: collection(
      macroRegionAreas.features.map((feature) => {
        const { number } = feature.properties;
        const isInRegion = (county: County): boolean =>
          findUniversity(county.university)?.macroRegion === number;
        const isCovered = findMacroRegion(number)?.provinces.every((id) => covered.has(id));
        return isCovered ? area(dissolve(isInRegion), feature.properties) : feature;
      }),
    ),
  };
}

const cache = new WeakMap<readonly County[], Boundaries>();

/**
 * Borders from the imported counties where there are any, and the shipped ones elsewhere.
 * Counties may include their territorial sea, so draw these as lines and never fill them as land.
 */
export function boundariesOf(state: State): Boundaries {
  const counties = state.all(countyKind);
  if (counties.length === 0) return shipped;
  let boundaries = cache.get(counties);
  if (!boundaries) cache.set(counties, (boundaries = drawnFrom(counties)));
  return boundaries;
}

export function universityAreasOf(state: State): Boundaries['universities'] {
  return boundariesOf(state).universities;
}
