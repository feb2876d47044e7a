import { z } from 'zod';
import { pointShape, type Point } from '../geography/point';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import type { Category } from './triage';

export const placeTypes = [
  'collection',
  'red-area',
  'yellow-area',
  'green-area',
  'mortuary',
  'command-post',
  'evacuation',
  'staging',
  'field-hospital',
  'helipad',
] as const;
export type PlaceType = (typeof placeTypes)[number];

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
  removed: boolean;
}

export const placeKind: EntityKind<Place> = { name: 'place', revision: 2 };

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

export function requirePlace(state: State, id: string): Place {
  const place = state.get(placeKind, id);
  if (!place || place.removed) throw new Refusal('place.missing');
  requireOpenIncident(state, place.incidentId);
  return place;
}

const position = z.object({ lat: z.number(), lon: z.number() });

const placeSet = defineOpening(placeKind, {
  type: 'place.set',
  data: position.extend({ incidentId: z.string(), type: z.enum(placeTypes), number: z.int() }),
  apply: (_, data, { entityId }) => ({ id: entityId, sceneId: data.incidentId, ...data, removed: false }),
  describe: (place, { words }) => words.t('log.placeSet', { place: placeTitle(place, words) }),
});

const placeMoved = defineChange(placeKind, {
  type: 'place.moved',
  data: position,
  correctable: 'strike',
  apply: (place, point) => ({ ...place, ...point }),
  describe: (_, { words, entity }) => words.t('log.placeMoved', { place: placeTitle(entity, words) }),
});

export const placeRemoved = defineChange(placeKind, {
  type: 'place.removed',
  data: z.object({}),
  correctable: 'strike',
  checkCorrected: ({ incidentId, type, number, removed }, _, state) => {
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

export const setPlace = defineCommand(
  'place.set',
  { incidentId: reference, place: z.enum(placeTypes), ...pointShape },
  ({ place: type, ...data }, { id, state }) => {
    requireOpenIncident(state, data.incidentId);
    const alike = placesOf(state, data.incidentId).filter((place) => place.type === type);
    return [placeSet.on(id, { ...data, type, number: (alike.at(-1)?.number ?? 0) + 1 }, data.incidentId)];
  },
);

export const movePlace = defineCommand(
  'place.move',
  { placeId: reference, ...pointShape },
  ({ placeId, ...point }, { state }) => [
    placeMoved.on(placeId, point, requirePlace(state, placeId).incidentId),
  ],
);

export const placeDomain: Domain = {
  events: [placeSet, placeMoved, placeRemoved],
  commands: [setPlace, movePlace],
};
