import rules from '../../resources/transport.json' with { type: 'json' };
import type { Point } from '../geography/point';
import { travelMinutes } from '../geography/travel';
import type { FreeVehicle } from './free-vehicles';
import { MOST_LOADS_AT_ONCE } from './make-loads';
import { minutesTo, type Arrival, type Destination, type PlanInputs, type Waiting } from './plan-inputs';

export interface Placement {
  casualty: Waiting;
  to: Destination;
}

export interface Trip {
  casualties: [Waiting, ...Waiting[]];
  to: Destination;
  /** Null when the fleet has none to spare. */
  vehicle: FreeVehicle | null;
  leavesInMinutes: number;
  minutes: number;
}

const isAmbulance = ({ vehicle }: FreeVehicle): boolean => !['air', 'bus', 'boat'].includes(vehicle);

/** The first arrival, from `earliest` on, that is clear of every other. */
function freeSlot(arrivals: readonly number[], earliest: number): number {
  return arrivals
    .toSorted((a, b) => a - b)
    .reduce(
      (slot, taken) =>
        Math.abs(slot - taken) < rules.arrivalGapMinutes ? Math.ceil(taken + rules.arrivalGapMinutes) : slot,
      earliest,
    );
}

/** `placements` come most urgent first, so that is who gets the first vehicles and the first arrival times. */
export function planTrips({ scenes, vehicles, seats }: PlanInputs, placements: readonly Placement[]): Trip[] {
  // One colour to a vehicle, and the contaminated never with the clean.
  const partyOf = ({ casualty, to }: Placement): string =>
    `${casualty.sceneId} ${casualty.colour} ${casualty.isContaminated} ${to.id}`;
  const parties = new Map<string, Waiting[]>();
  for (const placement of placements) {
    const party = parties.get(partyOf(placement));
    if (party) party.push(placement.casualty);
    else parties.set(partyOf(placement), [placement.casualty]);
  }

  const used = new Set<string>();
  const arrivals = new Map<Destination, Arrival[]>();
  const trips: Trip[] = [];
  for (const placement of placements) {
    const { casualty, to } = placement;
    const party = parties.get(partyOf(placement)) ?? [];
    if (party[0] !== casualty) continue;
    const { colour, sceneId } = casualty;
    const free = (vehicles[sceneId] ?? []).filter(
      ({ id, vehicle }) => !used.has(id) && seats[vehicle][colour] > 0,
    );
    const byRoad = minutesTo(to, sceneId);
    const byAir = Math.ceil(
      travelMinutes(scenes.find(({ id }) => id === sceneId) as Point, to.hospital, 'air'),
    );
    const ambulance = free.find(isAmbulance);
    const isFarRed = colour === 'red' && byRoad >= rules.airFromMinutes;
    const isCrowd = colour === 'green' && party.length > seats.ambulance.green;
    const aircraft = free.find(
      ({ vehicle, minutes }) =>
        isFarRed && vehicle === 'air' && minutes + byAir < (ambulance?.minutes ?? Infinity) + byRoad,
    );
    const bus = free.find(
      ({ vehicle }) => vehicle === 'bus' && colour === 'green' && (isCrowd || !ambulance),
    );
    const vehicle = aircraft ?? bus ?? ambulance ?? null;
    if (vehicle) used.add(vehicle.id);

    const size = Math.max(1, seats[vehicle?.vehicle ?? (isCrowd ? 'bus' : 'ambulance')][colour]);
    const minutes = aircraft ? byAir : byRoad;
    const others = arrivals.get(to) ?? to.arrivals;
    // A red is never held back for a less urgent load.
    const ahead = others.filter(({ hasRed }) => hasRed || colour !== 'red').map(({ inMinutes }) => inMinutes);
    const arrival = freeSlot(ahead, (vehicle?.minutes ?? 0) + minutes);
    arrivals.set(to, [...others, { inMinutes: arrival, hasRed: colour === 'red' }]);
    trips.push({
      casualties: party.splice(0, size) as Trip['casualties'],
      to,
      vehicle,
      minutes,
      leavesInMinutes: arrival - minutes,
    });
    if (trips.length === MOST_LOADS_AT_ONCE) break;
  }
  return trips;
}
