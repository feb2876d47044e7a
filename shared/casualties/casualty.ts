import { z } from 'zod';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineOpening } from '../record/define';
import { perList } from '../record/derived';
import type { EntityKind, State } from '../record/entities';
import { supersedes } from '../record/event';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import { describeSigns } from './describe-signs';
import { placeKind, placeTitle } from './place';
import { signsSchema, type Signs } from './start';
import { categories, type Category } from './triage';

export const casualtyStatuses = ['at-scene', 'in-transit', 'at-hospital', 'released', 'left'] as const;
export type CasualtyStatus = (typeof casualtyStatuses)[number];

export interface Casualty {
  id: string;
  incidentId: string;
  /** An incident's first scene has the incident's own id. */
  sceneId: string;
  tag: string;
  category: Category;
  taggedAt: string;
  triagedAt: string;
  status: CasualtyStatus;
  /** Null unless at the scene and in one of its areas. */
  placeId: string | null;
  /** When they last moved, within the scene or beyond it. */
  placedAt: string;
  /** The vehicle load that they are promised to, are in, or came by. */
  loadId: string | null;
  /** The hospital that expects them or has them. */
  hospitalId: string | null;
  /** Set on a duplicate, which then counts nowhere. */
  mergedInto: string | null;
}

export const casualtyKind: EntityKind<Casualty> = {
  name: 'casualty',
  revision: 3,
  table: {
    name: 'casualties',
    columns: [
      'incident_id',
      'tag',
      'category',
      'tagged_at',
      'place_id',
      'status',
      'hospital_id',
      'merged_into',
    ],
    row: (casualty) => [
      ...[casualty.incidentId, casualty.tag, casualty.category, casualty.taggedAt, casualty.placeId],
      ...[casualty.status, casualty.hospitalId, casualty.mergedInto],
    ],
  },
};

const withoutDuplicates = perList((all: readonly Casualty[]) => all.filter(({ mergedInto }) => !mergedInto));

/** Each person once. The list keeps its identity until one of them changes. */
export function casualtiesOf(state: State, incidentId: string): readonly Casualty[] {
  return withoutDuplicates(state.where(casualtyKind, 'incidentId', incidentId));
}

export function requireCasualty(state: State, id: string): Casualty {
  const casualty = state.get(casualtyKind, id);
  if (!casualty) throw new Refusal('casualty.missing');
  if (casualty.mergedInto) throw new Refusal('casualty.merged', { tag: casualty.tag });
  requireOpenIncident(state, casualty.incidentId);
  return casualty;
}

const category = z.enum(categories);
const placeId = z.string().nullable();

function requireAreaStillThere(corrected: Casualty, current: Casualty, state: State): void {
  // That vehicle may have left, or filled the seat.
  if (corrected.loadId && corrected.loadId !== current.loadId)
    throw new Refusal('casualty.seatGone', { tag: corrected.tag });
  if (corrected.placeId !== current.placeId && state.get(placeKind, corrected.placeId ?? '')?.removed) {
    throw new Refusal('casualty.areaRemoved', { tag: corrected.tag });
  }
}

/** A tag may be a slip, but not once a vehicle has carried its wearer or a second record rests on it. */
function refuseLosingPerson({ id, tag, status }: Casualty, state: State): void {
  if (status === 'in-transit' || status === 'at-hospital') throw new Refusal('casualty.carried', { tag });
  const [duplicate] = state.where(casualtyKind, 'mergedInto', id);
  if (duplicate) throw new Refusal('casualty.hasDuplicate', { tag, duplicate: duplicate.tag });
}

const withSigns = (text: string, signs: Signs | undefined, words: Words): string =>
  signs ? `${text} ${describeSigns(signs, words)}` : text;

export const casualtyTagged = defineOpening(casualtyKind, {
  type: 'casualty.tagged',
  data: z.object({
    incidentId: z.string(),
    sceneId: z.string().optional(),
    tag: z.string(),
    category,
    placeId,
    signs: signsSchema.optional(),
  }),
  correctable: 'strike',
  checkRemoved: refuseLosingPerson,
  apply: (_, { signs, sceneId, ...data }, { entityId, at }) => ({
    ...{ id: entityId, ...data, sceneId: sceneId ?? data.incidentId, status: 'at-scene' as const },
    ...{ taggedAt: at, triagedAt: at, placedAt: at, loadId: null, hospitalId: null, mergedInto: null },
  }),
  describe: (data, { words, state }) => {
    const place = placeTitle(state.get(placeKind, data.placeId ?? ''), words);
    return withSigns(
      words.t('log.tagged', { tag: data.tag, colour: words.t(`category.${data.category}`), place }),
      data.signs,
      words,
    );
  },
});

export const casualtyRetriaged = defineChange(casualtyKind, {
  type: 'casualty.retriaged',
  data: z.object({ category, signs: signsSchema.optional() }),
  correctable: 'strike',
  checkCorrected: requireAreaStillThere,
  apply: (casualty, data, event) =>
    supersedes(event, casualty.triagedAt)
      ? { ...casualty, category: data.category, triagedAt: event.at }
      : casualty,
  describe: (data, { words, entity }) =>
    withSigns(
      words.t('log.retriaged', { tag: entity?.tag ?? '—', colour: words.t(`category.${data.category}`) }),
      data.signs,
      words,
    ),
});

export const casualtyMoved = defineChange(casualtyKind, {
  type: 'casualty.moved',
  data: z.object({ placeId, sceneId: z.string().optional() }),
  correctable: 'strike',
  checkCorrected: requireAreaStillThere,
  apply: (casualty, data, event) =>
    casualty.status === 'at-scene' && !casualty.mergedInto && supersedes(event, casualty.placedAt)
      ? { ...casualty, ...data, placedAt: event.at }
      : casualty,
  describe: (data, { words, state, entity }) =>
    words.t('log.casualtyMoved', {
      tag: entity?.tag ?? '—',
      place: placeTitle(state.get(placeKind, data.placeId ?? ''), words),
    }),
});

export const casualtyMerged = defineChange(casualtyKind, {
  type: 'casualty.merged',
  data: z.object({ into: z.string() }),
  correctable: 'strike',
  checkCorrected: requireAreaStillThere,
  apply: (casualty, { into }) => ({
    ...casualty,
    mergedInto: into,
    placeId: null,
    loadId: null,
    hospitalId: null,
  }),
  describe: ({ into }, { words, state, entity }) =>
    words.t('log.casualtyMerged', {
      tag: entity?.tag ?? '—',
      kept: state.get(casualtyKind, into)?.tag ?? '—',
    }),
});

export const casualtyEvents = [casualtyTagged, casualtyRetriaged, casualtyMoved, casualtyMerged];
