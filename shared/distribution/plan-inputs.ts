import rules from '../../resources/transport.json' with { type: 'json' };
import { cardOf, needsDecontamination, needsOf } from '../casualties/card';
import { scenesOf, type Scene } from '../casualties/scene';
import { vehicleTypes, type VehicleType } from '../coding/scheme';
import { hospitalKind, type Service } from '../fleet/hospital';
import { inService } from '../fleet/listing';
import { byId, type State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { freeVehicles, type FreeVehicle } from './free-vehicles';
import { journeyOf } from './journey';
import { isOpen, loadKind } from './load';
import { membersOf, waitingOf } from './members';
import { placesBy, type Places, type SentColour } from './places';
import type { DistributionProblem } from './problem';
import { cannotServe, roomAt, type Room } from './room';
import { seatsOf } from './seats';
import { roadMinutes } from './travel-time';

export interface Waiting {
  id: string;
  tag: string;
  colour: SentColour;
  sceneId: string;
  needs: Service[];
  isContaminated: boolean;
  /** SAVE: will gain from care at the medical post. */
  gains: boolean;
}

export interface Arrival {
  inMinutes: number;
  hasRed: boolean;
}

export interface Destination extends Room {
  id: string;
  services: Service[];
  /** By scene. */
  minutes: Record<string, number>;
  /** Of the vehicles that are already bound for it. */
  arrivals: Arrival[];
}

export type Exclusion = 'damaged' | 'diversion' | 'unreported' | 'far';

/** All that a plan rests on, taken at one instant: the record moves on while the solver works. */
export interface PlanInputs {
  scenes: Scene[];
  /** Most urgent first. */
  waiting: Waiting[];
  destinations: Destination[];
  excluded: Record<Exclusion, string[]>;
  vehicles: Record<string, FreeVehicle[]>;
  seats: Record<VehicleType, Places>;
}

export const minutesTo = ({ minutes }: Destination, sceneId: string): number => minutes[sceneId] ?? 0;

export const serves = ({ services }: Destination, { needs }: Waiting): boolean =>
  needs.every((need) => services.includes(need));

/** Casualties with the same key can take each other's place in a plan. */
export const likenessOf = ({ colour, sceneId, needs }: Waiting): string =>
  `${colour} ${sceneId} ${needs.join()}`;

function arrivalsAt(state: State, hospitalId: string, now: number): Arrival[] {
  return state.where(loadKind, 'hospitalId', hospitalId).flatMap((load) => {
    const [worst] = isOpen(load) ? membersOf(state, load) : [];
    const journey = worst && journeyOf(state, load, now);
    return journey ? { inMinutes: (journey.arrives - now) / MINUTE, hasRed: worst.category === 'red' } : [];
  });
}

export function planInputs(state: State, incidentId: string, withinMinutes: number, now: number): PlanInputs {
  const allScenes = scenesOf(state, incidentId);
  const known = new Set(allScenes.map(({ id }) => id));
  const waiting = waitingOf(state, incidentId).map(({ id, tag, category, sceneId }): Waiting => {
    const card = cardOf(state, id);
    return {
      id,
      tag,
      colour: category as SentColour,
      sceneId: known.has(sceneId) ? sceneId : incidentId,
      needs: needsOf(card),
      isContaminated: needsDecontamination(card),
      gains: card.save === 'gains',
    };
  });
  const occupied = new Set(waiting.map(({ sceneId }) => sceneId));
  const scenes = allScenes.filter(({ id }) => occupied.has(id));

  const destinations: Destination[] = [];
  const excluded: PlanInputs['excluded'] = { damaged: [], diversion: [], unreported: [], far: [] };
  for (const hospital of scenes.length > 0 ? inService(state.all(hospitalKind)).sort(byId) : []) {
    const { id } = hospital;
    const room = roomAt(state, hospital);
    const minutes = Object.fromEntries(
      scenes.map((scene) => [scene.id, roadMinutes(state, scene, hospital)]),
    );
    if (Math.min(...Object.values(minutes)) > withinMinutes) {
      if (room.report && !room.isDiverting && !cannotServe(room)) excluded.far.push(id);
    } else if (cannotServe(room)) excluded.damaged.push(id);
    else if (room.isDiverting) excluded.diversion.push(id);
    else if (!room.report) excluded.unreported.push(id);
    else
      destinations.push({
        ...room,
        id,
        services: room.report.services,
        minutes,
        arrivals: arrivalsAt(state, id, now),
      });
  }
  return {
    scenes,
    waiting,
    destinations,
    excluded,
    vehicles: Object.fromEntries(scenes.map((scene) => [scene.id, freeVehicles(state, scene, now)])),
    seats: Object.fromEntries(
      vehicleTypes.map((type) => [type, seatsOf(state, type)]),
    ) as PlanInputs['seats'],
  };
}

/** Of casualties who are alike, no more can be placed than there are places, so the solver is spared the rest. */
export function problemOf({ waiting, destinations }: PlanInputs): DistributionProblem {
  const places = placesBy((colour) =>
    destinations.reduce((sum, { free }) => sum + Math.max(0, free[colour]), 0),
  );
  const seen = new Map<string, number>();
  return {
    handoverMinutes: rules.handoverMinutes,
    casualties: waiting.flatMap((casualty) => {
      const key = likenessOf(casualty);
      const ahead = seen.get(key) ?? 0;
      seen.set(key, ahead + 1);
      const { id, colour: category, needs, sceneId: origin } = casualty;
      return ahead < places[category] ? { id, category, needs, origin } : [];
    }),
    hospitals: destinations.map(({ id, minutes, free, promised, inbound, services }) => ({
      id,
      minutes: 0,
      minutesFrom: minutes,
      capacity: placesBy((colour) => Math.max(0, free[colour])),
      queued: placesBy((colour) => promised[colour] + inbound[colour]),
      services,
    })),
  };
}
