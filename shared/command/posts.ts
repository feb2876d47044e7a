import { byId, type EntityKind, type State } from '../record/entities';
import { Refusal } from '../record/refusal';

/** Whose chart it is: a command post's, or that of another tier working on the same incident. */
export const chartTiers = ['post', 'national', 'macro-region', 'university', 'county', 'facility'] as const;
export type ChartTier = (typeof chartTiers)[number];

/** What the plan asks of a command post (M5). */
export const postEquipment = [
  'office',
  'telephones',
  'laptop',
  'fax',
  'internet',
  'rest',
  'toilet',
  'shower',
  'provisions',
] as const;
export type PostEquipment = (typeof postEquipment)[number];

/** A chart other than the centre's own, which every incident has without adding it. */
export interface Chart {
  id: string;
  incidentId: string;
  tier: ChartTier;
  name: string;
  area: string;
  /** In words. `placeId` is the scene's marker, if it has one. */
  place: string;
  placeId: string | null;
  equipment: PostEquipment[];
  openedAt: string;
  closedAt: string | null;
}

export const chartKind: EntityKind<Chart> = { name: 'ics-chart', revision: 1 };

/** Oldest first, closed ones too. */
export function chartsOf(state: State, incidentId: string): Chart[] {
  return state
    .where(chartKind, 'incidentId', incidentId)
    .toSorted((a, b) => a.openedAt.localeCompare(b.openedAt) || byId(a, b));
}

export function commandPostsOf(state: State, incidentId: string): Chart[] {
  return chartsOf(state, incidentId).filter(({ tier, closedAt }) => tier === 'post' && !closedAt);
}

export function requireOpenChart(state: State, incidentId: string, chartId: string): Chart {
  const chart = state.get(chartKind, chartId);
  if (chart?.incidentId !== incidentId) throw new Refusal('ics.noChart');
  if (chart.closedAt) throw new Refusal('ics.chartClosed', { name: chart.name });
  return chart;
}
