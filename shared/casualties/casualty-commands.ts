import { z } from 'zod';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand } from '../record/define';
import type { State } from '../record/entities';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { stripDirectionMarks, toLatinDigits, toPersianLetters } from '../text/normalize';
import { casualtyKind, casualtyMoved, casualtyRetriaged, casualtyTagged, type Casualty } from './casualty';
import { areaOfCategory, holdsCasualties, placeKind, placeRemoved, placesOf, requirePlace } from './place';
import { categories, type Category } from './triage';

export function normalizeTag(typed: string): string {
  return toPersianLetters(toLatinDigits(stripDirectionMarks(typed)))
    .replace(/[\s\u200c]+/g, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .toUpperCase();
}

/** Tags that the console numbers begin with "#", so that they cannot collide with a printed card. */
function nextOwnTag(casualties: readonly Casualty[]): string {
  const highest = casualties.reduce(
    (max, { tag }) => Math.max(max, /^#\d{1,9}$/.test(tag) ? Number(tag.slice(1)) : 0),
    0,
  );
  return `#${highest + 1}`;
}

function areaFor(state: State, incidentId: string, category: Category): string | null {
  const places = placesOf(state, incidentId);
  const area =
    places.find(({ type }) => type === areaOfCategory[category]) ??
    places.find(({ type }) => type === 'collection');
  return area?.id ?? null;
}

function requireArea(state: State, incidentId: string, placeId: string | null): void {
  if (placeId === null) return;
  const place = requirePlace(state, placeId);
  if (place.incidentId !== incidentId) throw new Refusal('place.missing');
  if (!holdsCasualties(place.type)) throw new Refusal('place.notForCasualties');
}

function requireCasualty(state: State, id: string): Casualty {
  const casualty = state.get(casualtyKind, id);
  if (!casualty) throw new Refusal('casualty.missing');
  requireOpenIncident(state, casualty.incidentId);
  return casualty;
}

/** With no `placeId`, the casualty goes to the area of their colour, or else to the collection area. */
export const tagCasualty = defineCommand(
  'casualty.tag',
  { incidentId: reference, tag: optionalLine, category: z.enum(categories), placeId: reference.nullish() },
  ({ incidentId, category, ...command }, { id, state }) => {
    requireOpenIncident(state, incidentId);
    const tag = normalizeTag(command.tag) || nextOwnTag(state.where(casualtyKind, 'incidentId', incidentId));
    if (state.where(casualtyKind, 'tag', tag).some((other) => other.incidentId === incidentId)) {
      throw new Refusal('casualty.tagInUse', { tag });
    }
    const placeId = command.placeId === undefined ? areaFor(state, incidentId, category) : command.placeId;
    requireArea(state, incidentId, placeId);
    return [casualtyTagged.on(id, { incidentId, tag, category, placeId }, incidentId)];
  },
);

/** A casualty lying in the area of their old colour moves to that of the new one. */
export const retriageCasualty = defineCommand(
  'casualty.retriage',
  { casualtyId: reference, category: z.enum(categories) },
  ({ casualtyId, category }, { state, at, isBackDated }) => {
    const { incidentId, placeId, category: before, triagedAt } = requireCasualty(state, casualtyId);
    const isOutdated = isBackDated && at < triagedAt;
    const mustMove =
      !isOutdated &&
      category !== before &&
      state.get(placeKind, placeId ?? '')?.type === areaOfCategory[before];
    return [
      casualtyRetriaged.on(casualtyId, { category }, incidentId),
      ...(mustMove
        ? [casualtyMoved.on(casualtyId, { placeId: areaFor(state, incidentId, category) }, incidentId)]
        : []),
    ];
  },
);

export const moveCasualty = defineCommand(
  'casualty.move',
  { casualtyId: reference, placeId: reference.nullable() },
  ({ casualtyId, placeId }, { state }) => {
    const { incidentId } = requireCasualty(state, casualtyId);
    requireArea(state, incidentId, placeId);
    return [casualtyMoved.on(casualtyId, { placeId }, incidentId)];
  },
);

export const removePlace = defineCommand('place.remove', { placeId: reference }, ({ placeId }, { state }) => {
  const { incidentId } = requirePlace(state, placeId);
  const total = state.where(casualtyKind, 'placeId', placeId).length;
  if (total > 0) throw new Refusal('place.occupied', { total });
  return [placeRemoved.on(placeId, {}, incidentId)];
});

export const casualtyCommands = [tagCasualty, retriageCasualty, moveCasualty, removePlace];
