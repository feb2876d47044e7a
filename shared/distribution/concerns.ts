import { cardOf, needsOf } from '../casualties/card';
import type { Casualty } from '../casualties/casualty';
import type { VehicleType } from '../coding/scheme';
import { hospitalKind } from '../fleet/hospital';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { catalogue } from '../text/catalogue';
import type { TextValues } from '../text/words';
import { overriddenOn, type ConcernKind, type Load } from './load';
import { isSent, placesFor, sentColours } from './places';
import { cannotServe, roomAt, type Room } from './room';
import { fits, seatsOf } from './seats';

/** A reason not to send, which a person may override. `refusal.load.KIND` words it. */
export interface Concern {
  kind: ConcernKind;
  values: TextValues;
}

/** `room` is as it stands without these casualties. */
export function hospitalConcerns(state: State, room: Room, casualties: readonly Casualty[]): Concern[] {
  const { report, free, isDiverting } = room;
  const hospital = nameOf(room.hospital);
  const concerns: Concern[] = cannotServe(room) ? [{ kind: 'damaged', values: { hospital } }] : [];
  if (isDiverting) concerns.push({ kind: 'diversion', values: { hospital } });
  if (!report) concerns.push({ kind: 'unreported', values: { hospital } });
  const wanted = placesFor(casualties);
  for (const colour of sentColours) {
    const [total, left] = [wanted[colour], Math.max(0, free[colour])];
    if (report && total > left)
      concerns.push({
        kind: 'capacity',
        values: { hospital, colour: catalogue[`category.${colour}`], total, left },
      });
  }
  const offered = (report ?? room.hospital).services;
  for (const { id, tag } of casualties.filter(({ category }) => isSent(category))) {
    for (const need of needsOf(cardOf(state, id)).filter((service) => !offered.includes(service)))
      concerns.push({ kind: 'service', values: { hospital, tag, service: catalogue[`service.${need}`] } });
  }
  return concerns;
}

export function concernsAt(state: State, hospitalId: string, casualties: readonly Casualty[]): Concern[] {
  const hospital = state.get(hospitalKind, hospitalId);
  return hospital ? hospitalConcerns(state, roomAt(state, hospital), casualties) : [];
}

/** A hospital may close its doors between the promise and the departure. These are the closures not yet overridden. */
export const closedDoors = (load: Load, concerns: readonly Concern[]): Concern[] =>
  concerns.filter(
    ({ kind }) => (kind === 'diversion' || kind === 'damaged') && !overriddenOn(load).includes(kind),
  );

/** Nothing is known of the seats in a vehicle from outside the fleet. */
export function seatConcerns(
  state: State,
  vehicle: VehicleType | null,
  casualties: readonly Casualty[],
): Concern[] {
  return !vehicle || fits(placesFor(casualties), seatsOf(state, vehicle))
    ? []
    : [{ kind: 'seats', values: { vehicle: catalogue[`vehicle.${vehicle}`] } }];
}

export function withTaken(room: Room, casualties: readonly Casualty[], sign: 1 | -1 = 1): Room {
  const taken = placesFor(casualties);
  const free = { ...room.free };
  for (const colour of sentColours) free[colour] -= sign * taken[colour];
  return { ...room, free };
}
