import { z } from 'zod';
import { centreSchema, type Centre } from '../centre/centre';
import type { Point } from '../geography/point';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { consoleOf, instantSchema, supersedes } from '../record/event';
import { Refusal } from '../record/refusal';
import type { Bilingual } from '../text/language';
import type { Words } from '../text/words';
import { describeFigures } from './explanation';
import { figureNames, figuresSchema, type FigureName, type Figures } from './figures';
import { levels, type Level } from './levels';

export const hazards = [
  'earthquake',
  'flood',
  'road-crash',
  'rail-crash',
  'air-crash',
  'fire',
  'explosion',
  'collapse',
  'chemical',
  'radiological',
  'outbreak',
  'storm',
  'crowd',
  'attack',
  'other',
] as const;
export type Hazard = (typeof hazards)[number];

/** Why a person set a level other than the proposed one. */
export const overrideBases = ['judgement', 'order', 'special-incident'] as const;
export type OverrideBasis = (typeof overrideBases)[number];

/** The plan's older scale, 0 to 6. It is kept in words, since it too is written with an E. */
export const helpScopes = [
  'normal',
  'facilities',
  'county',
  'university',
  'macro-region',
  'national',
  'international',
] as const;

export interface Declaration {
  level: Level;
  proposed: Level;
  basis: OverrideBasis | null;
  reason: string;
  at: string;
  actor: string;
}

export interface Incident extends Point {
  id: string;
  /** Empty unless the operator gave one; see `incidentTitle`. */
  name: string;
  hazard: Hazard;
  town: Bilingual;
  startedAt: string;
  /** The centre that opened it. */
  centre: Centre | null;
  console: string;
  /** Consoles that opened it too, and gave theirs up for this one. */
  joinedBy?: string[];
  figures: Figures;
  figuresAt: Partial<Record<FigureName, string>>;
  /** Oldest first; the last one stands. */
  declarations: Declaration[];
  endedAt: string | null;
  reopenedAt: string | null;
  scope: (typeof helpScopes)[number] | null;
  /** The rate last given for this incident's damage. */
  tomanPerDollar: number | null;
}

export const incidentKind: EntityKind<Incident> = {
  name: 'incident',
  revision: 4,
  table: {
    name: 'incidents',
    columns: ['name', 'hazard', 'town', 'lat', 'lon', 'started_at', 'ended_at', 'level', 'deaths', 'injured'],
    row: ({ name, hazard, town, lat, lon, startedAt, endedAt, declarations, figures }) => [
      ...[name, hazard, town.en, lat, lon, startedAt, endedAt],
      ...[declarations.at(-1)?.level ?? null, figures.deaths ?? null, figures.injured ?? null],
    ],
  },
};

export function incidentTitle(
  { name, hazard, town }: Pick<Incident, 'name' | 'hazard' | 'town'>,
  words: Words,
): string {
  return name || words.t('incident.title', { hazard: words.t(`hazard.${hazard}`), town });
}

export function requireIncident(state: State, id: string): Incident {
  const incident = state.get(incidentKind, id);
  if (!incident) throw new Refusal('incident.missing');
  return incident;
}

export function requireOpenIncident(state: State, id: string): Incident {
  const incident = requireIncident(state, id);
  if (incident.endedAt) throw new Refusal('incident.ended');
  return incident;
}

const details = z.object({
  name: z.string(),
  hazard: z.enum(hazards),
  lat: z.number(),
  lon: z.number(),
  town: z.object({ fa: z.string(), en: z.string() }),
  startedAt: instantSchema,
});

export const incidentOpened = defineOpening(incidentKind, {
  type: 'incident.opened',
  data: details.extend({ centre: centreSchema.nullable() }),
  apply: (_, data, event) => ({
    id: event.entityId,
    console: consoleOf(event),
    ...data,
    figures: {},
    figuresAt: {},
    declarations: [],
    endedAt: null,
    reopenedAt: null,
    scope: null,
    tomanPerDollar: null,
  }),
  describe: (data, { words }) => words.t('log.incidentOpened', { title: incidentTitle(data, words) }),
});

export const incidentEdited = defineChange(incidentKind, {
  type: 'incident.edited',
  data: details.partial(),
  correctable: 'strike',
  apply: (incident, data) => ({ ...incident, ...data }),
  describe: ({ name, hazard, lat, lon, startedAt }, { words }) => {
    const changes = [
      name,
      hazard && words.t(`hazard.${hazard}`),
      lat,
      lon,
      startedAt && words.dateTime(startedAt),
    ];
    return words.t('log.incidentEdited', { details: words.list(changes.filter(Boolean).map(String)) });
  },
});

export const figuresReported = defineChange(incidentKind, {
  type: 'incident.figuresReported',
  data: figuresSchema,
  correctable: 'amend',
  apply: (incident, reported, event) => {
    const fresh = figureNames.filter(
      (name) => reported[name] !== undefined && supersedes(event, incident.figuresAt[name]),
    );
    return {
      ...incident,
      figures: { ...incident.figures, ...Object.fromEntries(fresh.map((name) => [name, reported[name]])) },
      figuresAt: { ...incident.figuresAt, ...Object.fromEntries(fresh.map((name) => [name, event.at])) },
    };
  },
  describe: (figures, { words }) => words.t('log.figures', { figures: describeFigures(figures, words) }),
});

export const levelDeclared = defineChange(incidentKind, {
  type: 'incident.levelDeclared',
  data: z.object({
    level: z.enum(levels),
    proposed: z.enum(levels),
    basis: z.enum(overrideBases).nullable(),
    reason: z.string(),
  }),
  correctable: 'strike',
  apply: (incident, data, event) => {
    const position = incident.declarations.findLastIndex(({ at }) => supersedes(event, at)) + 1;
    const declaration = { ...data, at: event.at, actor: event.actor };
    return { ...incident, declarations: incident.declarations.toSpliced(position, 0, declaration) };
  },
  describe: ({ level, proposed, basis, reason }, { words }) =>
    basis
      ? words.t('log.overridden', { level, proposed, basis: words.t(`basis.${basis}`), reason })
      : `${words.t('log.declared', { level })} ${reason}`.trim(),
});

export const incidentEnded = defineChange(incidentKind, {
  type: 'incident.ended',
  data: z.object({ reason: z.string() }),
  apply: (incident, _, { at }) => ({ ...incident, endedAt: at }),
  describe: ({ reason }, { words }) => `${words.t('log.ended')} ${reason}`.trim(),
});

export const incidentReopened = defineChange(incidentKind, {
  type: 'incident.reopened',
  data: z.object({ reason: z.string() }),
  apply: (incident, _, { at }) => ({ ...incident, endedAt: null, reopenedAt: at }),
  describe: ({ reason }, { words }) => `${words.t('log.reopened')} ${reason}`.trim(),
});

export const incidentEvents = [
  incidentOpened,
  incidentEdited,
  figuresReported,
  levelDeclared,
  incidentEnded,
  incidentReopened,
];
