import type { Figures } from '../incidents/figures';
import { perList } from '../record/derived';
import type { State } from '../record/entities';
import { casualtiesOf, type Casualty } from './casualty';
import { placeKind } from './place';
import { countByCategory, type CategoryCount } from './triage';

/** Everyone is at exactly one of these. */
export const stages = [
  'collection',
  'treatment',
  'evacuation',
  'in-transit',
  'at-hospital',
  'released',
  'left',
  'dead',
] as const;
export type Stage = (typeof stages)[number];

const treatmentPlaces: readonly string[] = [
  'red-area',
  'yellow-area',
  'green-area',
  'medical-post',
  'field-hospital',
];
const evacuationPlaces: readonly string[] = ['evacuation', 'helipad'];

export function stageOf({ category, status, placeId, loadId }: Casualty, state: State): Stage {
  if (category === 'black') return 'dead';
  if (status !== 'at-scene') return status;
  const type = state.get(placeKind, placeId ?? '')?.type ?? '';
  if (loadId || evacuationPlaces.includes(type)) return 'evacuation';
  return treatmentPlaces.includes(type) ? 'treatment' : 'collection';
}

export interface StageCount extends CategoryCount {
  /** When whoever has been waiting longest here was tagged. */
  earliest: string | undefined;
}

export function flowOf(casualties: readonly Casualty[], state: State): Record<Stage, StageCount> {
  const blank = (): StageCount => ({ red: 0, yellow: 0, green: 0, black: 0, earliest: undefined });
  const flow = Object.fromEntries(stages.map((stage) => [stage, blank()])) as Record<Stage, StageCount>;
  for (const casualty of casualties) {
    const count = flow[stageOf(casualty, state)];
    count[casualty.category] += 1;
    if (!count.earliest || casualty.taggedAt < count.earliest) count.earliest = casualty.taggedAt;
  }
  return flow;
}

export interface Totals extends CategoryCount {
  living: number;
  /** In a vehicle or at a hospital, whatever their colour is now. */
  transported: number;
}

const totalsIn = perList((casualties: readonly Casualty[]): Totals => {
  const count = countByCategory(casualties);
  const transported = casualties.reduce(
    (sum, { status }) => sum + Number(status === 'in-transit' || status === 'at-hospital'),
    0,
  );
  return { ...count, living: casualties.length - count.black, transported };
});

export const totalsOf = (state: State, incidentId: string): Totals =>
  totalsIn(casualtiesOf(state, incidentId));

/** What the classifier grades: an estimate, but never less than has already been counted. The two are not added. */
export function withCounted(figures: Figures, { black, living }: Totals): Figures {
  return {
    ...figures,
    ...(black > (figures.deaths ?? 0) && { deaths: black }),
    ...(living > (figures.injured ?? 0) && { injured: living }),
  };
}
