import type { FeatureCollection, MultiPolygon } from 'geojson';
import macroRegionData from '../../resources/geography/macro-regions.json' with { type: 'json' };
import neighbourData from '../../resources/geography/neighbours.json' with { type: 'json' };
import provinceData from '../../resources/geography/provinces.json' with { type: 'json' };
import seaData from '../../resources/geography/seas.json' with { type: 'json' };
import universityData from '../../resources/geography/universities.json' with { type: 'json' };
import { findUniversity } from '../coding/scheme';
import type { Bilingual } from '../text/language';
import { indexAreas } from './area-index';
import type { Point } from './point';

type Areas<Properties> = FeatureCollection<MultiPolygon, Properties>;

export const provinces = provinceData as Areas<{ id: string; name: Bilingual; macroRegion: number }>;
export const macroRegionAreas = macroRegionData as Areas<{ number: number; label: Point }>;
export const universityAreas = universityData as Areas<{ id: string; approximate: boolean; label: Point }>;
/** Draw these under the provinces: the first is Iran itself, which hides cracks along the border. */
export const neighbours = neighbourData as Areas<{ name: Bilingual; label: Point | null }>;
export const seas: (Point & { name: Bilingual })[] = seaData;

export interface Whereabouts {
  macroRegion: number;
  province: string;
  university: string;
}

// The outlines are simplified, so a real jetty or border post can lie outside them.
export const SNAP_KM = 20;
const universityAreaAt = indexAreas(universityAreas.features, SNAP_KM);

/** Who answers for a point; undefined abroad and on the open sea. */
export function locate(point: Point): Whereabouts | undefined {
  const university = findUniversity(universityAreaAt(point)?.properties.id ?? null);
  if (!university) return undefined;
  return { macroRegion: university.macroRegion, province: university.province, university: university.id };
}

/** An unknown id is shown as it is. */
export function provinceName(id: string): Bilingual {
  return (
    provinces.features.find(({ properties }) => properties.id === id)?.properties.name ?? { en: id, fa: id }
  );
}
