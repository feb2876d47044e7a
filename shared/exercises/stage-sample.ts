import { addHospital } from '../fleet/hospital';
import { addPerson } from '../fleet/person';
import { addStation } from '../fleet/station-commands';
import { addUnit } from '../fleet/unit-commands';
import { locate } from '../geography/areas';
import { distanceKm, type Point } from '../geography/point';
import { nearestTown } from '../geography/towns';
import type { CommandInput } from '../record/define';
import { generateFleet, namedTowns } from '../sample/fleet';
import { seededRandom } from '../sample/random';
import { generateHospitals, generateStaff } from '../sample/registers';
import type { Scenario } from './scenario';
import { centreFor, prop, universitiesOf, type StageProps } from './stage-props';

type NewHospital = CommandInput<typeof addHospital>;

/** That of the console's own sample record, so that players meet the units that they practised with. */
const FLEET_SEED = 1;
/** A town gets a hospital if the nearest is farther than this. Unknown size counts as small, except at the scenario's place. */
const county = { townKm: 15, smallTownKm: 45, smallBelow: 5000, leastBeds: 32, peoplePerBed: 300 };

/** The sample has hospitals only in towns of 30,000, which leaves whole counties without one. */
function withCountyHospitals(
  sampled: readonly NewHospital[],
  place: Point,
  isInReach: (point: Point) => boolean,
) {
  const stricken = nearestTown(place, namedTowns);
  const hospitals = [...sampled];
  for (const { id, lat, lon, en, fa, population } of namedTowns.filter(isInReach)) {
    const km = population < county.smallBelow && id !== stricken.id ? county.smallTownKm : county.townKm;
    if (hospitals.some((hospital) => distanceKm(hospital, { lat, lon }) < km)) continue;
    hospitals.push({
      name: `بیمارستان ${fa} (ساختگی)`,
      nameEn: `${en} county hospital (generated)`,
      lat,
      lon,
      beds: Math.max(county.leastBeds, Math.round(population / county.peoplePerBed)),
      services: ['trauma', 'obstetric'],
    });
  }
  return hospitals.filter(isInReach);
}

function generateCountry() {
  const random = seededRandom(FLEET_SEED);
  return { ...generateFleet(random), staff: generateStaff(random), hospitals: generateHospitals(random) };
}
let country: ReturnType<typeof generateCountry> | undefined;

export function sampleProps({ place, reachKm }: Scenario): StageProps {
  const isInReach = (point: Point): boolean => distanceKm(place, point) <= reachKm;
  const { staff, ...fleet } = (country ??= generateCountry());
  const hospitals = withCountyHospitals(fleet.hospitals, place, isInReach);
  const stations = fleet.stations.filter(isInReach);
  const units = fleet.units.filter(({ station }) => isInReach(station));
  const universities = new Set([
    locate(place)?.university,
    ...universitiesOf(stations.map(({ code }) => code)),
  ]);
  // Their ids are dropped: a run with the same seed would draw them again, for its own commands.
  return {
    units: units.length,
    hospitals: hospitals.length,
    props: [
      centreFor(place),
      ...stations.map((station) => prop(addStation, station)),
      ...units.map(({ code, station }) => prop(addUnit, { code, station: station.code })),
      ...hospitals.map((hospital) => prop(addHospital, { ...hospital, id: undefined })),
      ...staff
        .filter(({ university }) => university && universities.has(university))
        .map((person) => prop(addPerson, { ...person, id: undefined })),
    ],
  };
}
