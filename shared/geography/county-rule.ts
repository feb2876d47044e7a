import type { MultiPolygon } from 'geojson';
import { scheme } from '../coding/scheme';
import { locate, provinces } from './areas';
import { holderTest, innerPoint } from './outline';
import { distanceKm } from './point';
import { towns } from './towns';

/** It serves a city, so the counties that the city spills into stay with the province. */
const CITY_ONLY = 'tehran-city';
/** In the desert the shipped outlines are wrong by tens of kilometres. */
const PROVINCE_MARGIN_KM = 60;

/** For a county whose file does not say: the province of its largest town, or else of its middle. */
export function provinceAround(geometry: MultiPolygon): string | undefined {
  return (towns.find(holderTest(geometry)) ?? locate(innerPoint(geometry)))?.province;
}

export function canBeInProvince(geometry: MultiPolygon, province: string): boolean {
  const shipped = provinces.features.find(({ properties }) => properties.id === province);
  if (!shipped) return false;
  return (
    provinceAround(geometry) === province ||
    holderTest(shipped.geometry, PROVINCE_MARGIN_KM)(innerPoint(geometry))
  );
}

/** The university seated in the county; failing that, the one whose shipped area holds its largest town. */
export function firstUniversity(geometry: MultiPolygon, province: string): string | undefined {
  const holds = holderTest(geometry);
  const seated = scheme.universities.find((each) => each.province === province && holds(each.seat));
  if (seated) return seated.id;
  const candidates = towns.filter((town) => town.province === province && town.university !== CITY_ONLY);
  const largest = candidates.find(holds);
  if (largest) return largest.university;
  const middle = innerPoint(geometry);
  return candidates.sort((a, b) => distanceKm(a, middle) - distanceKm(b, middle))[0]?.university;
}
