import { z } from 'zod';
import { approverSchema, requireCommander, type Approver } from '../command/approval';
import { requireIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { instantSchema } from '../record/event';
import { line, nameOf, optionalLine, reference, textLimits, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { languages, type Language } from '../text/language';
import { factsOf, factsSchema, trendPoint, trendPointSchema } from './facts';
import { adoptUnitFigures, reportingEvents, setSitrepInterval } from './reporting';
import { fileUnitReport, unitReportFiled } from './unit-report';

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
  // Reports issued by the first release have none of what follows.
  /** In the other language, the items that stand as the record worded them. */
  translations: z.partialRecord(z.enum(sitrepItems), z.string()).optional(),
  facts: factsSchema.optional(),
  /** The earlier reports' figures as they stood at issue, oldest first. */
  trend: z.array(trendPointSchema).optional(),
  changedItems: z.array(z.enum(sitrepItems)).optional(),
});

export type Sitrep = z.infer<typeof issuedSchema> & {
  id: string;
  issuedAt: string;
  approval?: Approver & { at: string };
};

export const sitrepKind: EntityKind<Sitrep> = { name: 'sitrep', revision: 2 };

/** Oldest first. */
export function sitrepsOf(state: State, incidentId: string): Sitrep[] {
  return state
    .where(sitrepKind, 'incidentId', incidentId)
    .toSorted((a, b) => a.number - b.number || a.version - b.version || byId(a, b));
}

/** The newest version of each report, oldest first. */
export function standingSitreps(state: State, incidentId: string): Sitrep[] {
  return [...new Map(sitrepsOf(state, incidentId).map((sitrep) => [sitrep.number, sitrep])).values()];
}

type Wording = Pick<Sitrep, 'language' | 'items' | 'translations'>;

/** What an author wrote stays as it was written. */
export function answerIn(sitrep: Wording, item: SitrepItem, language: Language): string {
  const translation = language === sitrep.language ? undefined : sitrep.translations?.[item];
  return translation ?? sitrep.items[item] ?? '';
}

/** A report written in the other language has not changed for that alone. */
function changedItems(before: Wording, now: Wording): SitrepItem[] {
  return sitrepItems.filter((item) =>
    languages.every(
      (language) => answerIn(before, item, language).trim() !== answerIn(now, item, language).trim(),
    ),
  );
}

const sitrepIssued = defineOpening(sitrepKind, {
  type: 'sitrep.issued',
  data: issuedSchema,
  apply: (_, data, { entityId, at }) => ({ id: entityId, ...data, issuedAt: at }),
  describe: ({ number, version }, { words }) =>
    words.t(version > 1 ? 'log.sitrepCorrected' : 'log.sitrepIssued', { number, version }),
});

const sitrepApproved = defineChange(sitrepKind, {
  type: 'sitrep.approved',
  data: approverSchema,
  correctable: 'strike',
  apply: (sitrep, approver, { at }) => ({ ...sitrep, approval: sitrep.approval ?? { ...approver, at } }),
  describe: (approver, { words, entity }) =>
    words.t('log.sitrepApproved', {
      number: entity?.number ?? '—',
      version: entity?.version ?? '—',
      name: nameOf(approver),
    }),
});

const typedItems = z.partialRecord(z.enum(sitrepItems), z.string().max(textLimits.paragraph));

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
    items: typedItems,
    translations: typedItems.optional(),
    /** A correction keeps the tables, chart and map of the version before it, unless this is set. */
    refresh: z.boolean().default(false),
  },
  ({ corrects, refresh, ...report }, situation) => {
    const { id, at, state } = situation;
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
    const before = standingSitreps(state, incident.id).filter((sitrep) => sitrep.number < number);
    const previous = before.at(-1);
    const facts = corrected && !refresh ? corrected.facts : factsOf(incident, situation);
    const frozen = {
      ...(facts && { facts }),
      trend: before.flatMap((sitrep) => (sitrep.facts ? trendPoint(sitrep.number, sitrep.facts) : [])),
      ...(previous && { changedItems: changedItems(previous, report) }),
    };
    return [
      sitrepIssued.on(id, { ...report, number, version, periodFrom, periodTo, ...frozen }, incident.id),
    ];
  },
);

export const approveSitrep = defineCommand(
  'sitrep.approve',
  { sitrepId: reference },
  ({ sitrepId }, { state, at, isBackDated }) => {
    const sitrep = state.get(sitrepKind, sitrepId);
    if (!sitrep) throw new Refusal('sitrep.unknown');
    if (sitrep.approval) throw new Refusal('sitrep.approved');
    if (!standingSitreps(state, sitrep.incidentId).includes(sitrep)) throw new Refusal('sitrep.superseded');
    if (isBackDated && at < sitrep.issuedAt) throw new Refusal('sitrep.approvedEarly');
    return [sitrepApproved.on(sitrepId, requireCommander(state, sitrep.incidentId), sitrep.incidentId)];
  },
);

export const sitrepDomain: Domain = {
  events: [sitrepIssued, sitrepApproved, unitReportFiled, ...reportingEvents],
  commands: [issueSitrep, approveSitrep, setSitrepInterval, fileUnitReport, adoptUnitFigures],
};
