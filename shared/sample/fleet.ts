import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { destination } from '@turf/destination';
import { scheme, zonesOfUniversity } from '../coding/scheme';
import { universityAreas } from '../geography/areas';
import { roundPoint, type Point } from '../geography/point';
import { towns, type Town } from '../geography/towns';
import type { Named } from '../record/fields';
import { toPersianDigits } from '../text/normalize';
import type { Random } from './random';

export interface SampleStation extends Named, Point {
  code: string;
}

export interface SampleUnit {
  code: string;
  station: SampleStation;
}

const STATIONS = 3000;
const STATIONS_PER_ZONE = 99;

// Stations grow more slowly than population: a small town still needs its own.
const weightOf = (town: Town): number => Math.max(town.population, 5000) ** 0.55;

export const namedTowns = towns.filter((town) => town.fa);

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export function pointAround(centre: Point, km: number, bearing: number): Point {
  const [lon = 0, lat = 0] = destination([centre.lon, centre.lat], km, bearing).geometry.coordinates;
  return roundPoint({ lat, lon });
}

/** Somewhere within `km` of the town that is still in its university's area, and so not at sea or abroad. */
export function pointNear(town: Town, km: number, random: Random): Point {
  const area = universityAreas.features.find(({ properties }) => properties.id === town.university);
  for (let attempt = 0; area && attempt < 8; attempt += 1) {
    const point = pointAround(town, km * Math.sqrt(random.between(0.02, 1)), random.between(0, 360));
    if (booleanPointInPolygon([point.lon, point.lat], area)) return point;
  }
  return pointAround(town, random.between(0.1, 0.6), random.between(0, 360));
}

export const builtUpRadiusKm = (town: Town): number => 0.8 + Math.sqrt(town.population) / 260;

function sitesIn(town: Town, count: number, random: Random): (Named & Point)[] {
  return Array.from({ length: count }, (_, index) => {
    const isRoadside = index > 0 && town.population < 500_000 && random.chance(0.55);
    const number = String(index + 1);
    return {
      name: `${isRoadside ? 'جاده‌ای' : 'شهری'} ${town.fa} ${toPersianDigits(number)}`,
      nameEn: `${town.en} ${isRoadside ? 'road' : 'urban'} ${number}`,
      ...pointNear(town, isRoadside ? 38 : builtUpRadiusKm(town), random),
    };
  });
}

/** Each town's stations. Fractions carry over, since hundreds of towns weigh the same and would round alike. */
function allot(university: string, perWeight: number): { town: Town; count: number }[] {
  let owed = 0;
  return namedTowns
    .filter((town) => town.university === university)
    .map((town) => {
      owed += weightOf(town) * perWeight;
      const count = Math.max(1, Math.round(owed));
      owed -= count;
      return { town, count };
    });
}

/** Some zones run out of numbers, so the rest of the country is scaled up to make the total. */
function stationsPerWeight(): number {
  const totalAt = (perWeight: number): number =>
    sum(
      scheme.universities.map(({ id }) =>
        Math.min(
          zonesOfUniversity(id).length * STATIONS_PER_ZONE,
          sum(allot(id, perWeight).map(({ count }) => count)),
        ),
      ),
    );
  let perWeight = STATIONS / sum(namedTowns.map(weightOf));
  for (let round = 0; round < 4; round += 1) perWeight *= STATIONS / totalAt(perWeight);
  return perWeight;
}

function generateStations(random: Random): SampleStation[] {
  const perWeight = stationsPerWeight();
  const lastNumber = new Map<string, number>();
  return scheme.universities.flatMap(({ id }) => {
    const zones = zonesOfUniversity(id);
    const sites = allot(id, perWeight)
      .flatMap(({ town, count }) => sitesIn(town, count, random))
      .slice(0, zones.length * STATIONS_PER_ZONE)
      .sort((a, b) => a.lon - b.lon);
    // A university with several zones gets them as bands from west to east.
    return sites.flatMap((site, index) => {
      const zone = zones[Math.floor((index / sites.length) * zones.length)]?.id ?? '';
      const number = (lastNumber.get(zone) ?? 0) + 1;
      lastNumber.set(zone, number);
      return number > STATIONS_PER_ZONE
        ? []
        : [{ code: `${zone}${String(number).padStart(2, '0')}`, ...site }];
    });
  });
}

/** The chance that a station has the vehicle with each last digit. */
const stationVehicles = { 1: 0.08, 3: 1, 4: 0.5, 5: 0.08, 6: 0.1, 8: 0.04, 9: 0.15 };
const zoneVehicles = { 1: 0.9, 2: 0.3, 8: 0.45 };

export function generateFleet(random: Random): { stations: SampleStation[]; units: SampleUnit[] } {
  const stations = generateStations(random);
  const draw = (prefix: string, chances: Record<number, number>, station: SampleStation): SampleUnit[] =>
    Object.entries(chances).flatMap(([digit, chance]) =>
      random.chance(chance) ? [{ code: prefix + digit, station }] : [],
    );
  const units = stations.flatMap((station) => [
    ...draw(station.code, stationVehicles, station),
    ...(station.code.endsWith('01') ? draw(`${station.code.slice(0, -2)}00`, zoneVehicles, station) : []),
  ]);
  return { stations, units };
}
