import { z } from 'zod';
import { requireHospital } from '../fleet/hospital';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand } from '../record/define';
import type { State } from '../record/entities';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { cardDrafts, cardFieldsSchema } from './card';
import {
  casualtyKind,
  casualtyMoved,
  casualtyRetriaged,
  casualtyTagged,
  requireCasualty,
  type Casualty,
} from './casualty';
import {
  areaOfCategory,
  holdsCasualties,
  placeKind,
  placeRemoved,
  placesOf,
  requirePlace,
  type Place,
} from './place';
import { requireScene } from './scene';
import { signsSchema, triageBySigns, type Signs } from './start';
import { freeTag, highestOwnNumber, normalizeTag, ownTag } from './tags';
import { transfer } from './transfer';
import { categories, type Category } from './triage';

export const MOST_IN_A_BATCH = 1000;

type AtScene = Pick<Casualty, 'incidentId' | 'sceneId'>;

/** The area of a colour at a scene, or else its collection area. */
export function areaFor(state: State, { incidentId, sceneId }: AtScene, category: Category): string | null {
  const places = placesOf(state, incidentId).filter((place) => place.sceneId === sceneId);
  const area =
    places.find(({ type }) => type === areaOfCategory[category]) ??
    places.find(({ type }) => type === 'collection');
  return area?.id ?? null;
}

function requireArea(
  state: State,
  incidentId: string,
  placeId: string | null | undefined,
): Place | undefined {
  if (!placeId) return undefined;
  const place = requirePlace(state, placeId);
  if (place.incidentId !== incidentId) throw new Refusal('place.missing');
  if (!holdsCasualties(place.type)) throw new Refusal('place.notForCasualties');
  return place;
}

const siteShape = { incidentId: reference, sceneId: reference.optional(), placeId: reference.nullish() };

/** Where new casualties go. With no `placeId`, each goes to the area of their colour. */
function siteOf(state: State, { incidentId, sceneId, placeId }: z.output<z.ZodObject<typeof siteShape>>) {
  requireOpenIncident(state, incidentId);
  const scene =
    requireArea(state, incidentId, placeId)?.sceneId ??
    requireScene(state, incidentId, sceneId ?? incidentId).id;
  const site = { incidentId, sceneId: scene };
  return (category: Category) => ({
    ...site,
    category,
    placeId: placeId === undefined ? areaFor(state, site, category) : placeId,
  });
}

const findingShape = { category: z.enum(categories).optional(), signs: signsSchema.optional() };

/** A colour given outright stands, even against the signs: a person has the last word. */
function colourOf({ category, signs }: { category?: Category; signs?: Signs }): Category {
  if (category) return category;
  if (!signs) throw new Refusal('field.missing', { field: 'category' });
  const result = triageBySigns(signs);
  if (result.category === 'incomplete')
    throw new Refusal('triage.incomplete', { signs: result.missing.join(', ') });
  return result.category;
}

export const tagCasualty = defineCommand(
  'casualty.tag',
  {
    ...siteShape,
    ...findingShape,
    tag: optionalLine,
    /** The answer when a tag in use is queried: keep both, this one as "101/2". */
    isAnotherPerson: z.boolean().default(false),
    card: cardFieldsSchema.strict().default({}),
  },
  (command, { id, state }) => {
    const { incidentId, signs } = command;
    const site = siteOf(state, command)(colourOf(command));
    const typed = normalizeTag(command.tag) || ownTag(highestOwnNumber(state, incidentId) + 1);
    const tag = freeTag(state, incidentId, typed);
    if (tag !== typed && !command.isAnotherPerson) throw new Refusal('casualty.tagInUse', { tag: typed });
    return [
      casualtyTagged.on(id, { ...site, tag, ...(signs && { signs }) }, incidentId),
      ...cardDrafts(state, { id, incidentId }, { age: signs?.age ?? undefined, ...command.card }),
    ];
  },
);

/** As they come over the radio: so many of each colour, with no tag numbers yet. */
export const tagBatch = defineCommand(
  'casualty.tagBatch',
  { ...siteShape, counts: z.partialRecord(z.enum(categories), z.int().min(0).max(MOST_IN_A_BATCH)) },
  (command, { id, state }) => {
    const { incidentId, counts } = command;
    const siteFor = siteOf(state, command);
    const last = highestOwnNumber(state, incidentId);
    const sites = categories.flatMap((category) =>
      Array<ReturnType<typeof siteFor>>(counts[category] ?? 0).fill(siteFor(category)),
    );
    if (sites.length === 0) throw new Refusal('command.noChange');
    return sites.map((site, index) =>
      casualtyTagged.on(`${id}.${index + 1}`, { ...site, tag: ownTag(last + index + 1) }, incidentId),
    );
  },
);

/** A casualty lying in the area of their old colour moves to that of the new one. */
export const retriageCasualty = defineCommand(
  'casualty.retriage',
  { casualtyId: reference, ...findingShape },
  ({ casualtyId, ...finding }, { state, at, isBackDated }) => {
    const casualty = requireCasualty(state, casualtyId);
    const { incidentId, placeId, category: before, triagedAt } = casualty;
    const category = colourOf(finding);
    const isNews = category !== before && !(isBackDated && at < triagedAt);
    const drafts = [
      casualtyRetriaged.on(
        casualtyId,
        { category, ...(finding.signs && { signs: finding.signs }) },
        incidentId,
      ),
    ];
    // The dead are never sent to a hospital, so they give up a seat that was only promised.
    if (isNews && category === 'black' && casualty.status === 'at-scene' && casualty.loadId) {
      drafts.push(transfer(casualty, { status: 'at-scene', placeId }));
    }
    if (isNews && state.get(placeKind, placeId ?? '')?.type === areaOfCategory[before]) {
      drafts.push(casualtyMoved.on(casualtyId, { placeId: areaFor(state, casualty, category) }, incidentId));
    }
    return drafts;
  },
);

export const moveCasualty = defineCommand(
  'casualty.move',
  { casualtyId: reference, placeId: reference.nullable() },
  ({ casualtyId, placeId }, { state }) => {
    const { incidentId, tag, status, sceneId: from, loadId } = requireCasualty(state, casualtyId);
    if (status !== 'at-scene') throw new Refusal('casualty.notAtScene', { tag });
    const sceneId = requireArea(state, incidentId, placeId)?.sceneId ?? from;
    if (sceneId !== from && loadId) throw new Refusal('casualty.inLoad', { tag });
    return [casualtyMoved.on(casualtyId, { placeId, ...(sceneId !== from && { sceneId }) }, incidentId)];
  },
);

/** For what happens outside a vehicle load: released, left, reached a hospital by other means, or back at the scene. */
export const setWhereabouts = defineCommand(
  'casualty.setWhereabouts',
  {
    casualtyId: reference,
    status: z.enum(['at-scene', 'at-hospital', 'released', 'left']),
    hospitalId: reference.optional(),
  },
  ({ casualtyId, status, hospitalId }, { state }) => {
    const casualty = requireCasualty(state, casualtyId);
    if (casualty.category === 'black' && status !== 'at-scene')
      throw new Refusal('casualty.dead', { tag: casualty.tag });
    if (status === 'at-hospital')
      return [transfer(casualty, { status, hospitalId: requireHospital(state, hospitalId ?? '').id })];
    if (status === casualty.status) throw new Refusal('command.noChange');
    return [
      transfer(casualty, {
        status,
        placeId: status === 'at-scene' ? areaFor(state, casualty, casualty.category) : null,
      }),
    ];
  },
);

export const removePlace = defineCommand('place.remove', { placeId: reference }, ({ placeId }, { state }) => {
  const { incidentId } = requirePlace(state, placeId);
  const total = state.where(casualtyKind, 'placeId', placeId).length;
  if (total > 0) throw new Refusal('place.occupied', { total });
  return [placeRemoved.on(placeId, {}, incidentId)];
});

export const casualtyCommands = [
  tagCasualty,
  tagBatch,
  retriageCasualty,
  moveCasualty,
  setWhereabouts,
  removePlace,
];
