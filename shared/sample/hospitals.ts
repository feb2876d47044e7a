import { scenesOf, type Scene } from '../casualties/scene';
import { reportCapacity, setDiversion } from '../distribution/capacity-report';
import { freeVehicles } from '../distribution/free-vehicles';
import { loadKind, type Load } from '../distribution/load';
import { departLoad, handOverLoad } from '../distribution/load-commands';
import { makeLoad } from '../distribution/make-loads';
import { waitingOf } from '../distribution/members';
import { placesBy } from '../distribution/places';
import { roomAt } from '../distribution/room';
import { seatsOf } from '../distribution/seats';
import { hospitalKind, type Hospital } from '../fleet/hospital';
import { distanceKm } from '../geography/point';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { step, type Step } from './script';

/** Steps that can be worded only when their time comes, since they name what earlier steps made. */
export interface LateSteps {
  time: number;
  from(state: State): Step[];
}

const BEDS_PER_PLACE = { red: 50, yellow: 20, green: 10 };
const REPORT_AGES = [8, 14, 21, 47, 12, 26];

const sceneOf = (state: State): Scene => scenesOf(state, state.all(incidentKind)[0]?.id ?? '')[0] as Scene;

function nearestHospitals(state: State): Hospital[] {
  const scene = sceneOf(state);
  return state
    .all(hospitalKind)
    .toSorted((a, b) => distanceKm(scene, a) - distanceKm(scene, b))
    .slice(0, REPORT_AGES.length);
}

function report(time: number, { id, beds }: Hospital, rank: number): Step {
  return step(time, reportCapacity, {
    hospitalId: id,
    capacity: placesBy((colour) => Math.ceil((beds ?? 0) / BEDS_PER_PLACE[colour])),
    alert: rank === 0 ? 'orange' : 'yellow',
  });
}

function load(time: number, state: State, colour: 'red' | 'yellow'): Step[] {
  const scene = sceneOf(state);
  const unit = freeVehicles(state, scene, time).find(({ vehicle }) => seatsOf(state, vehicle).red > 0);
  if (!unit) return [];
  const casualtyIds = waitingOf(state, scene.incidentId)
    .filter(({ category }) => category === colour)
    .slice(0, seatsOf(state, unit.vehicle)[colour])
    .map(({ id }) => id);
  const room = nearestHospitals(state)
    .map((hospital) => roomAt(state, hospital))
    .find(({ free, isDiverting }) => !isDiverting && free[colour] >= casualtyIds.length);
  return room && casualtyIds.length > 0
    ? [step(time, makeLoad, { casualtyIds, hospitalId: room.hospital.id, unit: unit.id })]
    : [];
}

/** Made-up reports from the hospitals near the sample incident, and the first vehicles sent to them. */
export function hospitalsAtWork(now: number): LateSteps[] {
  const ago = (minutes: number, from: (time: number, state: State) => Step[]): LateSteps => {
    const time = now - minutes * MINUTE;
    return { time, from: (state) => from(time, state) };
  };
  const moveAll =
    (status: Load['status'], command: typeof departLoad | typeof handOverLoad) =>
    (time: number, state: State) =>
      state.where(loadKind, 'status', status).map(({ id }) => step(time, command, { loadId: id }));
  const loadOf = (colour: 'red' | 'yellow') => (time: number, state: State) => load(time, state, colour);
  const atRank =
    (rank: number, make: (time: number, hospital: Hospital) => Step) => (time: number, state: State) =>
      nearestHospitals(state)
        .slice(rank, rank + 1)
        .map((hospital) => make(time, hospital));
  return [
    ago(130, (time, state) => nearestHospitals(state).map((hospital, rank) => report(time, hospital, rank))),
    ...[113, 112, 111, 110].map((minutes) => ago(minutes, loadOf('red'))),
    ago(108, moveAll('loading', departLoad)),
    ago(52, moveAll('departed', handOverLoad)),
    ...REPORT_AGES.map((minutes, rank) =>
      ago(
        minutes,
        atRank(rank, (time, hospital) => report(time, hospital, rank)),
      ),
    ),
    ago(
      18,
      atRank(4, (time, { id }) => step(time, setDiversion, { hospitalId: id, isDiverting: true })),
    ),
    ...[11, 10].map((minutes) => ago(minutes, loadOf('red'))),
    ago(9, moveAll('loading', departLoad)),
    ago(1, loadOf('yellow')),
  ];
}
