import { z } from 'zod';
import { services, type Service } from '../fleet/hospital';
import { changedFields } from '../record/changed-fields';
import { defineCommand, defineOpening, type Domain, type Draft } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { reference, singleLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { stripDirectionMarks, toLatinDigits } from '../text/normalize';
import { casualtyKind, requireCasualty, type Casualty } from './casualty';

/** DCAP-BTLS. */
export const injuryTypes = [
  'deformity',
  'contusion',
  'abrasion',
  'puncture',
  'burn',
  'tenderness',
  'laceration',
  'swelling',
] as const;
export const contaminants = ['chemical', 'biological', 'radiological'] as const;
export const sexes = ['female', 'male'] as const;
/** SAVE: a clinician's judgement of who will gain from care here, who will live anyway, and who will die anyway. */
export const saveJudgements = ['gains', 'survives', 'dies'] as const;

const text = z.string().max(4000);
const someOf = <const Value extends string>(values: readonly [Value, ...Value[]]) =>
  z.array(z.enum(values)).transform((given) => values.filter((value) => given.includes(value)));

const clinicalSchema = z.object({
  sex: z.enum(sexes).nullable(),
  age: z.number().min(0).max(130).nullable(),
  account: text,
  findings: text,
  treatment: text,
  injuries: someOf(injuryTypes),
  contamination: someOf(contaminants),
  decontaminated: z.boolean(),
  needs: someOf(services),
  save: z.enum(saveJudgements).nullable(),
});

const identitySchema = z.object({
  name: singleLine,
  nationalId: singleLine.transform((typed) =>
    toLatinDigits(stripDirectionMarks(typed)).replace(/[\s-]/g, ''),
  ),
  description: text,
  belongings: text,
});

export const vitalLimits = {
  systolic: [0, 300],
  pulse: [0, 300],
  breathing: [0, 200],
  gcs: [3, 15],
} as const;
const vital = (name: keyof typeof vitalLimits) =>
  z.int().min(vitalLimits[name][0]).max(vitalLimits[name][1]).optional();
const vitalsSchema = z.object({
  systolic: vital('systolic'),
  pulse: vital('pulse'),
  breathing: vital('breathing'),
  gcs: vital('gcs'),
});
export const vitalNames = vitalsSchema.keyof().options;

/** The national triage card, apart from who it is. It has its casualty's id. */
export type Card = z.output<typeof clinicalSchema> & {
  id: string;
  vitals: (z.output<typeof vitalsSchema> & { at: string })[];
};
/** A kind of its own, so that identities can be withheld whole. The log never quotes them. */
export type Identity = z.output<typeof identitySchema> & { id: string };

export const cardKind: EntityKind<Card> = { name: 'card', revision: 1 };
export const identityKind: EntityKind<Identity> = { name: 'identity', revision: 1, isPersonal: true };

export const blankCard: Card = {
  ...{
    id: '',
    sex: null,
    age: null,
    account: '',
    findings: '',
    treatment: '',
    injuries: [],
    contamination: [],
  },
  ...{ decontaminated: false, needs: [], save: null, vitals: [] },
};
export const blankIdentity: Identity = { id: '', name: '', nationalId: '', description: '', belongings: '' };

export const cardOf = (state: State, casualtyId: string): Card =>
  state.get(cardKind, casualtyId) ?? blankCard;
export const identityOf = (state: State, casualtyId: string): Identity =>
  state.get(identityKind, casualtyId) ?? blankIdentity;

export const needsDecontamination = ({ contamination, decontaminated }: Card): boolean =>
  contamination.length > 0 && !decontaminated;

/** The services that a clinician ticked, and decontamination while it is still owed. Nothing else is inferred. */
export function needsOf(card: Card): Service[] {
  return services.filter(
    (service) =>
      card.needs.includes(service) || (service === 'decontamination' && needsDecontamination(card)),
  );
}

const tagOf = (state: State, id: string): string => state.get(casualtyKind, id)?.tag ?? '—';

const cardFilled = defineOpening(cardKind, {
  type: 'card.filled',
  data: clinicalSchema.partial(),
  correctable: 'strike',
  apply: (card = blankCard, data, { entityId }) => ({ ...card, ...data, id: entityId }),
  describe: (data, { words, state, entityId }) => {
    const fields = clinicalSchema
      .keyof()
      .options.filter((field) => field in data)
      .map((field) => {
        if (field === 'save' && data.save) return words.t(`save.${data.save}`);
        return words.t(`card.${field}`);
      });
    return words.t('log.cardFilled', { tag: tagOf(state, entityId), fields: words.list(fields) });
  },
});

export const vitalsTaken = defineOpening(cardKind, {
  type: 'card.vitalsTaken',
  data: vitalsSchema,
  correctable: 'strike',
  apply: (card = blankCard, data, { entityId, at }) => ({
    ...card,
    id: entityId,
    vitals: [...card.vitals, { ...data, at }].sort((a, b) => a.at.localeCompare(b.at)),
  }),
  describe: (data, { words, state, entityId }) => {
    const values = vitalNames.flatMap((name) =>
      data[name] === undefined ? [] : `${words.t(`vital.${name}`)} ${words.number(data[name])}`,
    );
    return words.t('log.cardFilled', { tag: tagOf(state, entityId), fields: words.list(values) });
  },
});

const identityNoted = defineOpening(identityKind, {
  type: 'identity.noted',
  data: identitySchema.partial(),
  correctable: 'strike',
  apply: (identity = blankIdentity, data, { entityId }) => ({ ...identity, ...data, id: entityId }),
  describe: (_, { words, state, entityId }) => words.t('log.identityNoted', { tag: tagOf(state, entityId) }),
});

export const cardFieldsSchema = clinicalSchema.extend(identitySchema.shape).partial();
export type CardFields = z.output<typeof cardFieldsSchema>;

/** Events for the fields that differ from the card as it stands; none if none does. */
export function cardDrafts(
  state: State,
  { id, incidentId }: Pick<Casualty, 'id' | 'incidentId'>,
  fields: CardFields,
): Draft[] {
  const { name, nationalId, description, belongings, ...clinical } = fields;
  const card = changedFields(cardOf(state, id), clinical);
  const identity = changedFields(identityOf(state, id), { name, nationalId, description, belongings });
  return [
    ...(Object.keys(card).length > 0 ? [cardFilled.on(id, card, incidentId)] : []),
    ...(Object.keys(identity).length > 0 ? [identityNoted.on(id, identity, incidentId)] : []),
  ];
}

/** Fields that are left out stay as they are. People are often identified after an incident has ended. */
export const fillCard = defineCommand(
  'card.fill',
  { casualtyId: reference, ...cardFieldsSchema.shape },
  ({ casualtyId, ...fields }, { state }) => {
    const casualty = state.get(casualtyKind, casualtyId);
    const drafts = cardDrafts(
      state,
      casualty && !casualty.mergedInto ? casualty : requireCasualty(state, casualtyId),
      fields,
    );
    if (drafts.length === 0) throw new Refusal('command.noChange');
    return drafts;
  },
);

export const takeVitals = defineCommand(
  'card.takeVitals',
  { casualtyId: reference, ...vitalsSchema.shape },
  ({ casualtyId, ...vitals }, { state }) => {
    const { incidentId } = requireCasualty(state, casualtyId);
    const taken = changedFields({}, vitals);
    if (Object.keys(taken).length === 0) throw new Refusal('command.noChange');
    return [vitalsTaken.on(casualtyId, taken, incidentId)];
  },
);

export const cardDomain: Domain = {
  events: [cardFilled, vitalsTaken, identityNoted],
  commands: [fillCard, takeVitals],
};
