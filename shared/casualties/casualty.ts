import { z } from 'zod';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { supersedes } from '../record/event';
import { Refusal } from '../record/refusal';
import { placeKind, placeTitle } from './place';
import { categories, type Category } from './triage';

export interface Casualty {
  id: string;
  incidentId: string;
  tag: string;
  category: Category;
  taggedAt: string;
  triagedAt: string;
  /** Null while at the scene but in none of its areas. */
  placeId: string | null;
  placedAt: string;
}

export const casualtyKind: EntityKind<Casualty> = {
  name: 'casualty',
  revision: 1,
  table: {
    name: 'casualties',
    columns: ['incident_id', 'tag', 'category', 'tagged_at', 'place_id'],
    row: ({ incidentId, tag, category, taggedAt, placeId }) => [incidentId, tag, category, taggedAt, placeId],
  },
};

const category = z.enum(categories);
const placeId = z.string().nullable();

function requireAreaStillThere(corrected: Casualty, current: Casualty, state: State): void {
  if (corrected.placeId !== current.placeId && state.get(placeKind, corrected.placeId ?? '')?.removed) {
    throw new Refusal('casualty.areaRemoved', { tag: corrected.tag });
  }
}

export const casualtyTagged = defineOpening(casualtyKind, {
  type: 'casualty.tagged',
  data: z.object({ incidentId: z.string(), tag: z.string(), category, placeId }),
  correctable: 'strike',
  apply: (_, data, { entityId, at }) => ({
    id: entityId,
    ...data,
    taggedAt: at,
    triagedAt: at,
    placedAt: at,
  }),
  describe: (data, { words, state }) =>
    words.t('log.tagged', {
      tag: data.tag,
      colour: words.t(`category.${data.category}`),
      place: placeTitle(state.get(placeKind, data.placeId ?? ''), words),
    }),
});

export const casualtyRetriaged = defineChange(casualtyKind, {
  type: 'casualty.retriaged',
  data: z.object({ category }),
  correctable: 'strike',
  checkCorrected: requireAreaStillThere,
  apply: (casualty, data, event) =>
    supersedes(event, casualty.triagedAt) ? { ...casualty, ...data, triagedAt: event.at } : casualty,
  describe: (data, { words, entity }) =>
    words.t('log.retriaged', { tag: entity?.tag ?? '—', colour: words.t(`category.${data.category}`) }),
});

export const casualtyMoved = defineChange(casualtyKind, {
  type: 'casualty.moved',
  data: z.object({ placeId }),
  correctable: 'strike',
  checkCorrected: requireAreaStillThere,
  apply: (casualty, data, event) =>
    supersedes(event, casualty.placedAt) ? { ...casualty, ...data, placedAt: event.at } : casualty,
  describe: (data, { words, state, entity }) =>
    words.t('log.casualtyMoved', {
      tag: entity?.tag ?? '—',
      place: placeTitle(state.get(placeKind, data.placeId ?? ''), words),
    }),
});

export const casualtyEvents = [casualtyTagged, casualtyRetriaged, casualtyMoved];
