import { z } from 'zod';
import { pointShape } from '../geography/point';
import { defineChange, defineOpening } from '../record/define';
import { perList } from '../record/derived';
import { byId, type EntityKind, type State } from '../record/entities';
import { supersedes } from '../record/event';
import { nameOf, optionalLine } from '../record/fields';
import type { Words } from '../text/words';

/** In the order of form B. */
export const facilityTypes = [
  'hospital',
  'station',
  'health-house',
  'rural-centre',
  'health-post',
  'urban-rural-centre',
  'urban-centre',
  'county-centre',
  'provincial-centre',
] as const;
export type FacilityType = (typeof facilityTypes)[number];

export const MOST_STAFF = 100_000;
const percent = z.number().min(0).max(100).nullable().default(null);
const staff = z.int().min(0).max(MOST_STAFF).nullable().default(null);

/** Null is not yet known: that a hospital cannot serve is heard long before anyone has surveyed it. */
export const harmSchema = z.object({
  county: optionalLine,
  structural: percent,
  nonStructural: percent,
  staffDead: staff,
  staffInjured: staff,
  canServe: z.boolean(),
});

const rowSchema = harmSchema.extend({
  incidentId: z.string(),
  type: z.enum(facilityTypes),
  /** A hospital's id or a station's code, if it is in a register. */
  facilityId: z.string().nullable(),
  name: z.string(),
  nameEn: z.string(),
  ...pointShape,
});

/** A row of form A. */
export type Damage = z.output<typeof rowSchema> & {
  id: string;
  at: string;
  /** When `canServe` took its present value. */
  serviceAt: string;
  removed: boolean;
};

export const damageKind: EntityKind<Damage> = { name: 'damage', revision: 1 };

export const isDamaged = ({ structural, nonStructural, canServe }: Damage): boolean =>
  !canServe || Boolean(structural) || Boolean(nonStructural);

const listed = perList((all: readonly Damage[]) =>
  all
    .filter(({ removed }) => !removed)
    .sort(
      (a, b) =>
        facilityTypes.indexOf(a.type) - facilityTypes.indexOf(b.type) ||
        a.name.localeCompare(b.name) ||
        byId(a, b),
    ),
);

export function damageOf(state: State, incidentId: string): readonly Damage[] {
  return listed(state.where(damageKind, 'incidentId', incidentId));
}

/** Ending an incident repairs nothing, so this is the last word on whether it can serve, in any incident. */
export function facilityDamage(state: State, facilityId: string): Damage | undefined {
  const last = listed(state.where(damageKind, 'facilityId', facilityId))
    .toSorted((a, b) => a.serviceAt.localeCompare(b.serviceAt))
    .at(-1);
  return last && isDamaged(last) ? last : undefined;
}

export function describeHarm(
  { structural, nonStructural, canServe }: z.output<typeof harmSchema>,
  words: Words,
): string {
  return words.list([
    ...(structural === null ? [] : [words.t('damage.structuralIs', { value: structural })]),
    ...(nonStructural === null ? [] : [words.t('damage.nonStructuralIs', { value: nonStructural })]),
    words.t(canServe ? 'damage.serving' : 'damage.notServing'),
  ]);
}

export const damageRecorded = defineOpening(damageKind, {
  type: 'damage.recorded',
  data: rowSchema,
  correctable: 'strike',
  apply: (row, data, event) => {
    if (!supersedes(event, row?.at)) return row;
    const serviceAt = row && !row.removed && row.canServe === data.canServe ? row.serviceAt : event.at;
    return { id: event.entityId, ...data, at: event.at, serviceAt, removed: false };
  },
  describe: (data, { words }) =>
    words.t('log.damageRecorded', { name: nameOf(data), harm: describeHarm(data, words) }),
});

export const damageRemoved = defineChange(damageKind, {
  type: 'damage.removed',
  data: z.object({}),
  correctable: 'strike',
  apply: (row) => ({ ...row, removed: true }),
  describe: (_, { words, entity }) => words.t('log.damageRemoved', { name: entity ? nameOf(entity) : '—' }),
});
