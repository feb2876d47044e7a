import { z } from 'zod';
import { requireScene, type Scene } from '../casualties/scene';
import { requireHospital, type Hospital } from '../fleet/hospital';
import { travelMinutes } from '../geography/travel';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { hospitalName } from './capacity-report';

export const MOST_TRAVEL_MINUTES = 2880;

export const travelTimeKind: EntityKind<{ id: string; minutes: number | null }> = {
  name: 'travel-time',
  revision: 1,
};

const idOf = (sceneId: string, hospitalId: string): string => `${sceneId}:${hospitalId}`;

/** What an operator who knows the road has entered. */
export function ownMinutes(state: State, sceneId: string, hospitalId: string): number | null {
  return state.get(travelTimeKind, idOf(sceneId, hospitalId))?.minutes ?? null;
}

export function roadMinutes(state: State, scene: Scene, hospital: Hospital): number {
  return ownMinutes(state, scene.id, hospital.id) ?? Math.ceil(travelMinutes(scene, hospital));
}

const minutes = z.int().min(1).max(MOST_TRAVEL_MINUTES).nullable();

const travelTimeSet = defineOpening(travelTimeKind, {
  type: 'travelTime.set',
  data: z.object({ hospitalId: z.string(), minutes }),
  correctable: 'strike',
  apply: (_, data, { entityId }) => ({ id: entityId, minutes: data.minutes }),
  describe: (data, { words, state }) => {
    const hospital = hospitalName(state, data.hospitalId);
    return data.minutes === null
      ? words.t('log.travelEstimated', { hospital })
      : words.t('log.travelSet', { hospital, minutes: data.minutes });
  },
});

/** Null goes back to the estimate. */
export const setTravelTime = defineCommand(
  'hospital.setTravelTime',
  { incidentId: reference, sceneId: reference.optional(), hospitalId: reference, minutes },
  ({ incidentId, sceneId = incidentId, ...data }, { state }) => {
    requireScene(state, incidentId, sceneId);
    requireHospital(state, data.hospitalId);
    if (ownMinutes(state, sceneId, data.hospitalId) === data.minutes) throw new Refusal('command.noChange');
    return [travelTimeSet.on(idOf(sceneId, data.hospitalId), data, incidentId)];
  },
);

export const travelTimeDomain: Domain = { events: [travelTimeSet], commands: [setTravelTime] };
