import { z } from 'zod';
import { pointShape, type Point } from '../geography/point';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain, type Draft } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { radiusSchema } from '../scene/shape';
import type { Words } from '../text/words';
import { refuseRemovedScene, requireOpenScene, type Scene } from './scene';
import type { Category } from './triage';

export const placeTypes = [
  'collection',
  'red-area',
  'yellow-area',
  'green-area',
  'medical-post',
  'decontamination',
  'mortuary',
  'command-post',
  'evacuation',
  'staging',
  'field-hospital',
  'helipad',
] as const;
export type PlaceType = (typeof placeTypes)[number];

/** Radius in metres, until the place is resized. */
export function usualRadius(type: PlaceType): number {
  return type === 'staging' || type === 'field-hospital' || type === 'helipad' ? 40 : 20;
}

export const areaOfCategory: Record<Category, PlaceType> = {
  red: 'red-area',
  yellow: 'yellow-area',
  green: 'green-area',
  black: 'mortuary',
};

export function holdsCasualties(type: PlaceType): boolean {
  return type !== 'command-post' && type !== 'staging';
}

export interface Place extends Point {
  id: string;
  incidentId: string;
  sceneId: string;
  type: PlaceType;
  /** Tells apart places of one type at one incident. */
  number: number;
  /** In metres. */
  radius: number;
  removed: boolean;
}

export const placeKind: EntityKind<Place> = { name: 'place', revision: 3 };

export function placeTitle(place: Pick<Place, 'type' | 'number'> | undefined, words: Words): string {
  if (!place) return words.t('place.none');
  const title = words.t(`place.${place.type}`);
  return place.number > 1 ? `${title} ${words.number(place.number)}` : title;
}

export function placesOf(state: State, incidentId: string): Place[] {
  return state
    .where(placeKind, 'incidentId', incidentId)
    .filter((place) => !place.removed)
    .sort(
      (a, b) => placeTypes.indexOf(a.type) - placeTypes.indexOf(b.type) || a.number - b.number || byId(a, b),
    );
}

export function placesAt(state: State, scene: Pick<Scene, 'id' | 'incidentId'>): Place[] {
  return placesOf(state, scene.incidentId).filter(({ sceneId }) => sceneId === scene.id);
}

export function requirePlace(state: State, id: string): Place {
  const place = state.get(placeKind, id);
  if (!place || place.removed) throw new Refusal('place.missing');
  requireOpenIncident(state, place.incidentId);
  return place;
}

const position = z.object({ lat: z.number(), lon: z.number() });

const placeSet = defineOpening(placeKind, {
  type: 'place.set',
  data: position.extend({
    incidentId: z.string(),
    type: z.enum(placeTypes),
    number: z.int(),
    sceneId: z.string().optional(),
    radius: z.number().optional(),
  }),
  apply: (_, data, { entityId }) => ({
    id: entityId,
    ...data,
    sceneId: data.sceneId ?? data.incidentId,
    radius: data.radius ?? usualRadius(data.type),
    removed: false,
  }),
  describe: (place, { words }) => words.t('log.placeSet', { place: placeTitle(place, words) }),
});

export const placeMoved = defineChange(placeKind, {
  type: 'place.moved',
  data: position,
  correctable: 'strike',
  apply: (place, point) => ({ ...place, ...point }),
  describe: (_, { words, entity }) => words.t('log.placeMoved', { place: placeTitle(entity, words) }),
});

const placeResized = defineChange(placeKind, {
  type: 'place.resized',
  data: z.object({ radius: z.number() }),
  correctable: 'strike',
  apply: (place, { radius }) => ({ ...place, radius }),
  describe: ({ radius }, { words, entity }) =>
    words.t('log.placeResized', { place: placeTitle(entity, words), radius }),
});

export const placeRemoved = defineChange(placeKind, {
  type: 'place.removed',
  data: z.object({}),
  correctable: 'strike',
  checkCorrected: ({ incidentId, sceneId, type, number, removed }, _, state) => {
    if (!removed) refuseRemovedScene(state, sceneId);
    if (
      !removed &&
      placesOf(state, incidentId).some((other) => other.type === type && other.number === number)
    ) {
      throw new Refusal('place.replaced');
    }
  },
  apply: (place) => ({ ...place, removed: true }),
  describe: (_, { words, entity }) => words.t('log.placeRemoved', { place: placeTitle(entity, words) }),
});

export function newPlace(
  state: State,
  id: string,
  scene: Scene,
  place: Point & { type: PlaceType; radius?: number },
): Draft {
  const { id: sceneId, incidentId } = scene;
  const alike = placesOf(state, incidentId).filter(({ type }) => type === place.type);
  const radius = place.radius ?? usualRadius(place.type);
  return placeSet.on(
    id,
    { ...place, incidentId, sceneId, radius, number: (alike.at(-1)?.number ?? 0) + 1 },
    incidentId,
  );
}

export const setPlace = defineCommand(
  'place.set',
  {
    incidentId: reference,
    sceneId: reference.optional(),
    place: z.enum(placeTypes),
    ...pointShape,
    radius: radiusSchema.optional(),
  },
  ({ place: type, lat, lon, radius, ...site }, { id, state }) => [
    newPlace(state, id, requireOpenScene(state, site), { type, lat, lon, radius }),
  ],
);

export const resizePlace = defineCommand(
  'place.resize',
  { placeId: reference, radius: radiusSchema },
  ({ placeId, radius }, { state }) => [
    placeResized.on(placeId, { radius }, requirePlace(state, placeId).incidentId),
  ],
);

export const movePlace = defineCommand(
  'place.move',
  { placeId: reference, ...pointShape },
  ({ placeId, ...point }, { state }) => [
    placeMoved.on(placeId, point, requirePlace(state, placeId).incidentId),
  ],
);

export const placeDomain: Domain = {
  events: [placeSet, placeMoved, placeResized, placeRemoved],
  commands: [setPlace, movePlace, resizePlace],
};
