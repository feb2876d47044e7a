import { z } from 'zod';
import { placeTypes } from '../casualties/place';
import { vehicleTypes } from '../coding/scheme';
import { pointShape } from '../geography/point';
import { figureLimits } from '../incidents/figures';
import { hazards } from '../incidents/incident';
import { defineOpening } from '../record/define';
import { perList } from '../record/derived';
import { byId, type EntityKind, type State } from '../record/entities';
import { instantSchema } from '../record/event';
import { line, optionalLine, optionalParagraph } from '../record/fields';
import { shapeSchema } from '../scene/shape';
import { zoneTypes } from '../scene/zone';

export const specialHazards = ['biological', 'nuclear', 'chemical', 'other'] as const;
/** The least that a joint team draws on (M3). */
export const teamUnits = ['prehospital', 'diseases', 'environment', 'nutrition'] as const;
export const estimateNames = ['affected', 'injured', 'deaths'] as const;
export type EstimateName = (typeof estimateNames)[number];

export const MOST_RESOURCES = 10_000;
const people = z.int().min(0).max(figureLimits.people).nullable().default(null);
const resources = z.int().min(0).max(MOST_RESOURCES);
const isNeeded = z.boolean().nullable().default(null);

/** What the team writes. Null is unknown, which is never the same as zero or no. */
export const findingsSchema = z.object({
  leader: line,
  team: z.partialRecord(z.enum([...teamUnits, 'others']), line).default({}),
  place: optionalLine,
  specialHazards: z.array(z.enum(specialHazards)).default([]),
  extent: optionalParagraph,
  localServices: optionalParagraph,
  affected: people,
  injured: people,
  deaths: people,
  /** False keeps its estimates out of the incident's figures. */
  isCounted: z.boolean().default(true),
  ambulancesPresent: resources.nullable().default(null),
  ambulancesNeeded: z.partialRecord(z.enum(vehicleTypes), resources).default({}),
  needsAir: isNeeded,
  medicalPosts: resources.nullable().default(null),
  needsFieldHospital: isNeeded,
  otherNeeds: optionalParagraph,
  commandPost: optionalParagraph,
  staging: optionalParagraph,
  access: optionalParagraph,
  notes: optionalParagraph,
});

const sketchSchema = z.object({
  windFrom: z.number().nullable(),
  places: z.array(z.object({ type: z.enum(placeTypes), number: z.int(), radius: z.number(), ...pointShape })),
  zones: z.array(z.object({ type: z.enum(zoneTypes), number: z.int(), shape: shapeSchema })),
});
export type Sketch = z.infer<typeof sketchSchema>;

const fedSchema = z.object({
  value: z.number().nullable(),
  /** The figure as last entered by other means, which a correction may fall back to. */
  entered: z.object({ value: z.number().nullable(), at: instantSchema }).nullable(),
});

const filedSchema = findingsSchema.extend({
  incidentId: z.string(),
  sceneId: z.string(),
  /** The id of its first version. */
  firstId: z.string(),
  number: z.int(),
  version: z.int(),
  ...pointShape,
  hazard: z.enum(hazards),
  sentAt: instantSchema.nullable(),
  arrivedAt: instantSchema.nullable(),
  /** When its estimates were true. */
  assessedAt: instantSchema,
  /** The scene's layout as it stood on filing. */
  sketch: sketchSchema,
  /** The incident's figures that filing it changed. */
  fed: z.partialRecord(z.enum(estimateNames), fedSchema),
});

/** One version of an assessment. It never changes. */
export type RapidAssessment = z.output<typeof filedSchema> & { id: string; filedAt: string };

export const rapidKind: EntityKind<RapidAssessment> = { name: 'rapid-assessment', revision: 1 };

export const byAssessedTime = (a: RapidAssessment, b: RapidAssessment): number =>
  a.assessedAt.localeCompare(b.assessedAt) || a.number - b.number || byId(a, b);

const byVersion = (a: RapidAssessment, b: RapidAssessment): number =>
  a.version - b.version || a.filedAt.localeCompare(b.filedAt) || byId(a, b);

const standing = perList((all: readonly RapidAssessment[]) =>
  [...new Map(all.toSorted(byVersion).map((each) => [each.firstId, each])).values()].sort(byAssessedTime),
);

/** The latest version of each, oldest assessment first. The list keeps its identity until one is filed. */
export function rapidAssessmentsOf(state: State, incidentId: string): readonly RapidAssessment[] {
  return standing(state.where(rapidKind, 'incidentId', incidentId));
}

export function versionsOf(state: State, firstId: string): RapidAssessment[] {
  return state.where(rapidKind, 'firstId', firstId).toSorted(byVersion);
}

export const rapidFiled = defineOpening(rapidKind, {
  type: 'rapid.filed',
  data: filedSchema,
  apply: (_, data, { entityId, at }) => ({ id: entityId, filedAt: at, ...data }),
  describe: ({ number, version, leader }, { words }) =>
    words.t(version > 1 ? 'log.rapidCorrected' : 'log.rapidFiled', { number, version, leader }),
});
