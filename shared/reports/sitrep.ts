import { z } from 'zod';
import { requireIncident } from '../incidents/incident';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { instantSchema } from '../record/event';
import { line, optionalLine, reference, textLimits, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { languages } from '../text/language';

/** The twenty items of the national form, in its order. */
export const sitrepItems = [
  'type',
  'area',
  'level',
  'deaths',
  'injured',
  'affected',
  'buildings',
  'facilityDamage',
  'hospitalDamage',
  'staffHarm',
  'infrastructure',
  'managementActions',
  'publicHealthActions',
  'treatmentActions',
  'otherActions',
  'publicHealthNeeds',
  'treatmentNeeds',
  'urgentNeeds',
  'furtherHazards',
  'other',
] as const;
export type SitrepItem = (typeof sitrepItems)[number];
export type SitrepAnswers = Partial<Record<SitrepItem, string>>;

const issuedSchema = z.object({
  incidentId: z.string(),
  number: z.int(),
  /** A correction keeps the number and takes the next version. */
  version: z.int(),
  language: z.enum(languages),
  assessor: z.string(),
  unit: z.string(),
  author: z.string(),
  phone: z.string(),
  mobile: z.string(),
  periodFrom: instantSchema,
  periodTo: instantSchema,
  items: z.partialRecord(z.enum(sitrepItems), z.string()),
});

export type Sitrep = z.infer<typeof issuedSchema> & { id: string; issuedAt: string };

export const sitrepKind: EntityKind<Sitrep> = { name: 'sitrep', revision: 1 };

/** Oldest first. */
export function sitrepsOf(state: State, incidentId: string): Sitrep[] {
  return state
    .where(sitrepKind, 'incidentId', incidentId)
    .toSorted((a, b) => a.number - b.number || a.version - b.version || byId(a, b));
}

const sitrepIssued = defineOpening(sitrepKind, {
  type: 'sitrep.issued',
  data: issuedSchema,
  apply: (_, data, { entityId, at }) => ({ id: entityId, ...data, issuedAt: at }),
  describe: ({ number, version }, { words }) =>
    words.t(version > 1 ? 'log.sitrepCorrected' : 'log.sitrepIssued', { number, version }),
});

export const issueSitrep = defineCommand(
  'sitrep.issue',
  {
    incidentId: reference,
    /** The number of the report that this one corrects. */
    corrects: z.int().optional(),
    language: z.enum(languages),
    assessor: optionalLine,
    unit: optionalLine,
    author: line,
    phone: optionalLine,
    mobile: optionalLine,
    periodFrom: typedInstant.optional(),
    periodTo: typedInstant.optional(),
    items: z.partialRecord(z.enum(sitrepItems), z.string().max(textLimits.paragraph)),
  },
  ({ corrects, ...report }, { id, at, state }) => {
    const incident = requireIncident(state, report.incidentId);
    const earlier = sitrepsOf(state, incident.id);
    const corrected = earlier.findLast(({ number }) => number === corrects);
    if (corrects !== undefined && !corrected) throw new Refusal('sitrep.missing', { number: corrects });

    const periodTo = report.periodTo ?? corrected?.periodTo ?? at;
    const sinceLast = earlier.at(-1)?.periodTo ?? incident.startedAt;
    const periodFrom =
      report.periodFrom ?? corrected?.periodFrom ?? (sinceLast < periodTo ? sinceLast : periodTo);
    if (periodFrom > periodTo) throw new Refusal('sitrep.period');
    const number = corrected?.number ?? (earlier.at(-1)?.number ?? 0) + 1;
    const version = (corrected?.version ?? 0) + 1;
    return [sitrepIssued.on(id, { ...report, number, version, periodFrom, periodTo }, incident.id)];
  },
);

export const sitrepDomain: Domain = { events: [sitrepIssued], commands: [issueSitrep] };
