import { z } from 'zod';
import { figureLimits } from '../incidents/figures';
import { requireIncident } from '../incidents/incident';
import { defineCommand, defineOpening } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { searchKey } from '../text/normalize';
import type { Words } from '../text/words';
import { areaNamer } from './areas';
import { countBy, countFields, countSchema, tolls, unknownAge, unknownSex } from './count';

export const reportingUnits = [
  'hospital',
  'pre-hospital',
  'communicable',
  'non-communicable',
  'environmental',
  'family',
  'nutrition',
  'mental',
  'education',
  'network',
  'laboratory',
] as const;
export type ReportingUnit = (typeof reportingUnits)[number];

/** Items 13, 14, 16 and 17, which the form wants unit by unit. */
export const unitItems = [
  'publicHealthActions',
  'treatmentActions',
  'publicHealthNeeds',
  'treatmentNeeds',
] as const;
export type UnitItem = (typeof unitItems)[number];

export const unitReportLimits = { areas: 100, text: 2000 } as const;

const areaSchema = z.object({
  area: z.string(),
  /** Found dead by this unit, or died in its care. */
  deaths: countSchema,
  /** Those whom this unit was the first to see, even if it has since passed them on. */
  injured: countSchema,
  /** Taken over alive from another unit, which counts them. Never added. */
  received: z.int(),
  /** Those of `received` who are now among this unit's deaths. */
  diedAfterHandover: z.int(),
  affected: z.int().nullable(),
});
export type ReportedArea = z.infer<typeof areaSchema>;

const filedSchema = z.object({
  incidentId: z.string(),
  unit: z.enum(reportingUnits),
  /** Tells apart reporters of one kind, such as two hospitals. */
  name: z.string(),
  author: z.string(),
  areas: z.array(areaSchema),
  items: z.partialRecord(z.enum(unitItems), z.string()),
});

export type UnitReport = z.infer<typeof filedSchema> & {
  id: string;
  at: string;
  /** Orders two reports that bear the same time. */
  clock: readonly [number, number];
};
export type Reporter = Pick<UnitReport, 'unit' | 'name'>;

export const unitReportKind: EntityKind<UnitReport> = { name: 'unitReport', revision: 1 };

export const reporterKey = ({ unit, name }: Reporter): string => `${unit}/${searchKey(name)}`;

export function reporterTitle({ unit, name }: Reporter, words: Words): string {
  const title = words.t(`reportingUnit.${unit}`);
  return name ? words.t('unitReport.named', { unit: title, name }) : title;
}

/** Each reporter's latest, in the form's order of units. A late entry of an older report does not displace it. */
export function standingReports(state: State, incidentId: string): UnitReport[] {
  const oldestFirst = state
    .where(unitReportKind, 'incidentId', incidentId)
    .toSorted(
      (a, b) => a.at.localeCompare(b.at) || a.clock[0] - b.clock[0] || a.clock[1] - b.clock[1] || byId(a, b),
    );
  return [...new Map(oldestFirst.map((report) => [reporterKey(report), report])).values()].sort(
    (a, b) => reportingUnits.indexOf(a.unit) - reportingUnits.indexOf(b.unit),
  );
}

export const unitReportFiled = defineOpening(unitReportKind, {
  type: 'unitReport.filed',
  data: filedSchema,
  correctable: 'strike',
  apply: (_, data, { entityId, at, clock }): UnitReport => ({ id: entityId, ...data, at, clock }),
  describe: (report, { words }) =>
    words.t('log.unitReportFiled', { reporter: reporterTitle(report, words), author: report.author }),
});

const people = z.int().min(0).max(figureLimits.people);
const typedCount = z
  .partialRecord(z.enum(countFields), people)
  .default({})
  .transform((given) => countBy((field) => given[field] ?? 0));

function requireSound({ received, diedAfterHandover, ...counts }: ReportedArea, row: number): void {
  if (tolls.some((toll) => unknownSex(counts[toll]) < 0 || unknownAge(counts[toll]) < 0))
    throw new Refusal('unitReport.overTotal', { row });
  if (diedAfterHandover > Math.min(received, counts.deaths.total))
    throw new Refusal('unitReport.handover', { row });
}

// Tolls go on changing after an emergency has ended, so this takes an ended incident too.
export const fileUnitReport = defineCommand(
  'unitReport.file',
  {
    incidentId: reference,
    unit: z.enum(reportingUnits),
    name: optionalLine,
    author: line,
    areas: z
      .array(
        z.strictObject({
          area: optionalLine,
          deaths: typedCount,
          injured: typedCount,
          received: people.default(0),
          diedAfterHandover: people.default(0),
          affected: people.nullable().default(null),
        }),
      )
      .max(unitReportLimits.areas)
      .default([]),
    items: z.partialRecord(z.enum(unitItems), z.string().max(unitReportLimits.text)).default({}),
  },
  (report, { id, state }) => {
    const { id: incidentId } = requireIncident(state, report.incidentId);
    // A nameless hospital would silently replace another's figures.
    if (report.unit === 'hospital' && !searchKey(report.name)) throw new Refusal('unitReport.nameNeeded');
    const nameOfArea = areaNamer(state, incidentId);
    const names = report.areas.map(({ area }) => nameOfArea(area));
    report.areas.forEach((area, index) => {
      requireSound(area, index + 1);
      if (names.indexOf(nameOfArea(area.area)) < index)
        throw new Refusal('unitReport.areaTwice', { row: index + 1 });
    });
    return [unitReportFiled.on(id, report, incidentId)];
  },
);
