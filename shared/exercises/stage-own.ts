import { callSetupOf, centrePack, configureCalls } from '../calls/call-setup';
import { remindersOf, setReminders } from '../casualties/reminders';
import { configureCentre, setupOf } from '../centre/centre';
import { vehicleTypes, zoneOf } from '../coding/scheme';
import { setShiftLimit, shiftLimitOf } from '../command/duty';
import { setUnitTeam, teamOf, unitTeamKind } from '../dispatch/teams';
import { seatsOf, setSeats } from '../distribution/seats';
import { addHospital, hospitalKind } from '../fleet/hospital';
import { addPerson, personKind } from '../fleet/person';
import { stationAdded, stationKind } from '../fleet/station';
import { unitAdded, unitEdited, unitKind, type Unit } from '../fleet/unit';
import { countyAssigned, countyKind, countySaved } from '../geography/county';
import { locateIn } from '../geography/county-lookup';
import { cornersOf } from '../geography/outline';
import { distanceKm, type Point } from '../geography/point';
import { saveSettlement, settlementKind } from '../geography/settlement';
import { ownStartsOf, setThresholds } from '../incidents/own-thresholds';
import { ownPackKind, packKey, packLoaded } from '../protocols/packs';
import { doubtsSettled, packSignedOff } from '../protocols/review';
import { byId, type Entity, type EntityKind, type State } from '../record/entities';
import { setWatch, watchOf } from '../warnings/watch';
import type { Scenario } from './scenario';
import { centreFor, prop, universitiesOf, type Prop, type StageProps } from './stage-props';

// This file is the whitelist: only a field that is named here leaves the live record.
// Telephone numbers stay behind, so that no player rings a real hospital about a made-up casualty.

const inUse = <E extends Entity & { retired?: boolean }>(live: State, kind: EntityKind<E>): E[] =>
  live
    .all(kind)
    .filter(({ retired }) => !retired)
    .sort(byId);

function settings(live: State, place: Point): Prop[] {
  const { centre } = setupOf(live);
  const { redWaits, red, yellow, green } = remindersOf(live);
  const { macroRegion, marginKm, leastMagnitude } = watchOf(live);
  return [
    centre ? prop(configureCentre, centre) : centreFor(place),
    prop(setThresholds, { starts: ownStartsOf(live) }),
    prop(setSeats, { seats: Object.fromEntries(vehicleTypes.map((type) => [type, seatsOf(live, type)])) }),
    prop(setReminders, { redWaits, red, yellow, green }),
    prop(setShiftLimit, { hours: shiftLimitOf(live) }),
    prop(setWatch, { macroRegion, marginKm, leastMagnitude }),
  ];
}

/** The pack in use, with the medical director's corrections in the order in which they were made. */
function protocolPack(live: State): Prop[] {
  const { id, version, review } = centrePack(live);
  const key = packKey({ id, version });
  const own = live.get(ownPackKind, key);
  const { standardMinutes, limitFrom } = callSetupOf(live);
  const verdicts = Object.entries(review.verdicts).sort(([, a], [, b]) => a.at.localeCompare(b.at));
  const { signOff } = review;
  return [
    { drafts: own ? [packLoaded.on(key, { file: { ...own.file } })] : [] },
    ...verdicts.map(([doubt, { at, ...verdict }]) => ({
      drafts: [doubtsSettled.on(key, { ...verdict, doubts: [doubt] })],
      at,
    })),
    { drafts: signOff ? [packSignedOff.on(key, { by: signOff.by })] : [], at: signOff?.at },
    prop(configureCalls, { pack: { id, version }, standardMinutes, limitFrom }),
  ];
}

/** Whole provinces, since a province with counties missing is looked up differently. */
function counties(live: State, place: Point, isInReach: (point: Point) => boolean): Prop {
  const all = live.all(countyKind).toSorted(byId);
  const provinces = new Set([
    locateIn(live, place)?.province,
    ...all.filter(({ geometry }) => cornersOf(geometry).some(isInReach)).map(({ province }) => province),
  ]);
  return {
    drafts: all
      .filter(({ province }) => provinces.has(province))
      .flatMap(({ id, name, nameEn, province, university, geometry, isAssigned }) => [
        countySaved.on(id, { name, nameEn, province, university, geometry }),
        ...(isAssigned ? [countyAssigned.on(id, { name, nameEn, university })] : []),
      ]),
  };
}

function unitProps(live: State, unit: Unit): Prop[] {
  const { id, vehicle, station, status, plate, crewSize } = unit;
  const team = live.get(unitTeamKind, id) && teamOf(live, centrePack(live), unit);
  return [
    {
      drafts: [
        unitAdded.on(id, { vehicle, station, status: status === 'out-of-service' ? status : 'ready' }),
        ...(plate || crewSize !== null ? [unitEdited.on(id, { plate, crewSize })] : []),
      ],
    },
    ...(team ? [prop(setUnitTeam, { code: id, team })] : []),
  ];
}

export function ownProps({ place, reachKm }: Scenario, live: State): StageProps {
  const isInReach = (point: Point): boolean => distanceKm(place, point) <= reachKm;
  const stations = inUse(live, stationKind).filter(isInReach);
  const codes = new Set(stations.map(({ id }) => id));
  const zones = new Set(stations.map(({ id }) => zoneOf(id)?.id));
  const universities = new Set(universitiesOf([...codes]));
  const units = inUse(live, unitKind).filter(({ id, station }) =>
    station ? codes.has(station) : zones.has(zoneOf(id)?.id),
  );
  const hospitals = inUse(live, hospitalKind).filter(isInReach);
  const staff = inUse(live, personKind).filter(({ station, university }) =>
    station && live.get(stationKind, station)
      ? codes.has(station)
      : !university || universities.has(university) || university === setupOf(live).centre?.university,
  );
  return {
    units: units.filter(({ status }) => status !== 'out-of-service').length,
    hospitals: hospitals.length,
    props: [
      ...settings(live, place),
      ...protocolPack(live),
      counties(live, place, isInReach),
      ...inUse(live, settlementKind)
        .filter(isInReach)
        .map(({ name, nameEn, lat, lon, population }) =>
          prop(saveSettlement, { name, nameEn, lat, lon, population }),
        ),
      {
        drafts: stations.map(({ id, name, nameEn, lat, lon }) =>
          stationAdded.on(id, { name, nameEn, lat, lon }),
        ),
      },
      ...units.flatMap((unit) => unitProps(live, unit)),
      ...hospitals.map(({ id, name, nameEn, lat, lon, beds, services }) =>
        prop(addHospital, { id, name, nameEn, lat, lon, beds, services }),
      ),
      // People keep their ids, by which the exercise is later entered in their training records.
      ...staff.map(({ id, name, nameEn, profession, university, station }) =>
        prop(addPerson, { id, name, nameEn, profession, university, station }),
      ),
    ],
  };
}
