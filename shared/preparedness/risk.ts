import { z } from 'zod';
import { hazards, type Hazard } from '../incidents/incident';
import { defineOpening, type Situation } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { namedShape, nameOf, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { searchKey } from '../text/normalize';
import { defineList, defineLiveCommand, type ItemOf } from './list';
import { showYear, yearAt } from './years';

// The formula is the plan's. It gives no scale and no bands: those are ours.
export const scale = [1, 2, 3, 4, 5] as const;
export const riskBands = [
  { band: 'low', from: 0 },
  { band: 'moderate', from: 2 },
  { band: 'high', from: 5 },
  { band: 'extreme', from: 10 },
] as const;
export type RiskBand = (typeof riskBands)[number]['band'];

const point = z.int().min(1).max(scale.length);
const scoresSchema = z.object({ hazardScore: point, vulnerability: point, capacity: point });
export type RiskScores = z.infer<typeof scoresSchema>;

export const riskOf = ({ hazardScore, vulnerability, capacity }: RiskScores): number =>
  (hazardScore * vulnerability) / capacity;
export const bandOf = (risk: number): RiskBand =>
  riskBands.findLast(({ from }) => risk >= from)?.band ?? 'low';

export const sites = defineList('riskSite', {
  noun: 'prep.site',
  shape: namedShape,
  titleOf: nameOf,
  check: ({ name }, { state }, before): void => {
    if (
      sites.all(state).some((other) => other.id !== before?.id && searchKey(other.name) === searchKey(name))
    )
      throw new Refusal('prep.alreadyListed', { name });
  },
});
export type Site = ItemOf<typeof sites>;

const ratingSchema = z.object({
  siteId: z.string(),
  year: z.int(),
  hazard: z.enum(hazards),
  /** Null where the hazard no longer applies, which stops older scores from being carried forward. */
  scores: scoresSchema.nullable(),
  note: z.string(),
});
type Rating = z.infer<typeof ratingSchema> & { id: string; at: string };
const ratingKind: EntityKind<Rating> = { name: 'risk', revision: 1, isLocal: true };

export const riskRated = defineOpening(ratingKind, {
  type: 'risk.rated',
  data: ratingSchema,
  correctable: 'strike',
  apply: (_, data, { entityId, at }) => ({ id: entityId, at, ...data }),
  describe: ({ siteId, year, hazard, scores }, { words, state }) => {
    const site = state.get(sites.kind, siteId);
    return words.t('log.riskRated', {
      site: site ? nameOf(site) : '—',
      year: showYear(year, words),
      hazard: words.t(`hazard.${hazard}`),
      band: words.t(scores ? `prep.band.${bandOf(riskOf(scores))}` : 'prep.notApplicable'),
    });
  },
});

export interface RiskCell extends RiskScores {
  hazard: Hazard;
  risk: number;
  note: string;
  /** When it was scored, and for which year. */
  at: string;
  year: number;
  isCarried: boolean;
}

/** A facility's scores for a year: that year's, or else the latest earlier ones. */
export function cellsOf(state: State, siteId: string, year: number): RiskCell[] {
  const ratings = state
    .where(ratingKind, 'siteId', siteId)
    .filter((rating) => rating.year <= year)
    .sort((a, b) => b.year - a.year);
  return hazards.flatMap((hazard) => {
    const rating = ratings.find((candidate) => candidate.hazard === hazard);
    if (!rating?.scores) return [];
    const { scores, note, at } = rating;
    return {
      ...scores,
      hazard,
      risk: riskOf(scores),
      note,
      at,
      year: rating.year,
      isCarried: rating.year < year,
    };
  });
}

export interface RiskRow {
  site: Site;
  cells: RiskCell[];
  isAssessed: boolean;
}

/** A facility stays in the years before the one in which it was removed. */
export function riskMatrix(state: State, year: number): RiskRow[] {
  return state
    .all(sites.kind)
    .filter(({ removedAt }) => !removedAt || yearAt(state, removedAt) > year)
    .sort((a, b) => a.at.localeCompare(b.at) || byId(a, b))
    .map((site) => {
      const cells = cellsOf(state, site.id, year);
      return { site, cells, isAssessed: cells.length > 0 && !cells.some(({ isCarried }) => isCarried) };
    })
    .filter(({ site, cells }) => cells.length > 0 || yearAt(state, site.at) <= year);
}

const yearShape = { siteId: reference, year: z.int().min(1300) };

function requireSiteAndYear(
  { siteId, year }: { siteId: string; year: number },
  { state, at }: Situation,
): void {
  sites.need(state, siteId);
  if (year > yearAt(state, at)) throw new Refusal('prep.yearNotBegun');
}

const rated = (rating: z.infer<typeof ratingSchema>) =>
  riskRated.on(`${rating.siteId}.${rating.year}.${rating.hazard}`, rating);

export const rateRisk = defineLiveCommand(
  'risk.rate',
  { ...yearShape, hazard: z.enum(hazards), scores: scoresSchema.strict().nullable(), note: optionalLine },
  (rating, situation) => {
    requireSiteAndYear(rating, situation);
    return [rated(rating)];
  },
);

/** Says that a facility's carried scores have been looked at, and stand for this year. */
export const confirmRisks = defineLiveCommand('risk.confirm', yearShape, (given, situation) => {
  requireSiteAndYear(given, situation);
  const carried = cellsOf(situation.state, given.siteId, given.year).filter(({ isCarried }) => isCarried);
  if (carried.length === 0) throw new Refusal('prep.nothingCarried');
  return carried.map(({ hazard, note, hazardScore, vulnerability, capacity }) =>
    rated({ ...given, hazard, note, scores: { hazardScore, vulnerability, capacity } }),
  );
});
