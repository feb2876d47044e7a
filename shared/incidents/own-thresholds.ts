import { z } from 'zod';
import { totalsOf, withCounted } from '../casualties/flow';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { Refusal } from '../record/refusal';
import { catalogue } from '../text/catalogue';
import { classify, nationalBands, numericIndicators, type Bands, type Classification } from './classifier';
import { figureLimits, type Figures } from './figures';

const start = z.int().min(1).max(figureLimits.damageUsd);
/** For each indicator, the least figure in the E1, E2 and E3 bands. An indicator left out keeps the national bands. */
const startsSchema = z.partialRecord(z.enum(numericIndicators), z.tuple([start, start, start]));
export type BandStarts = z.infer<typeof startsSchema>;

const thresholdsKind: EntityKind<{ id: string; starts: BandStarts }> = {
  name: 'thresholds',
  revision: 1,
  isLocal: true,
};
const THRESHOLDS_ID = 'centre';
const NONE: BandStarts = {};

export const ownStartsOf = (state: State): BandStarts =>
  state.get(thresholdsKind, THRESHOLDS_ID)?.starts ?? NONE;

function bandsFrom(starts: BandStarts): Bands {
  const own = Object.entries(starts).map(([name, [E1, E2, E3]]) => [
    name,
    { E1: { over: E1 - 1 }, E2: { over: E2 - 1 }, E3: { over: E3 - 1 } },
  ]);
  return { ...nationalBands, ...Object.fromEntries(own) };
}

export interface Grading {
  /** By the centre's own thresholds, where it has any. */
  proposal: Classification;
  /** Beside it, the national level; absent if the centre has no thresholds of its own. */
  national: Classification | undefined;
}

export function grade(figures: Figures, starts: BandStarts): Grading {
  return {
    proposal: classify(figures, bandsFrom(starts)),
    national: Object.keys(starts).length > 0 ? classify(figures) : undefined,
  };
}

/** An incident as it stands: its figures, raised to what has been counted, by this centre's thresholds. */
export function gradeIncident(state: State, { id, figures }: { id: string; figures: Figures }): Grading {
  return grade(withCounted(figures, totalsOf(state, id)), ownStartsOf(state));
}

const thresholdsSet = defineOpening(thresholdsKind, {
  type: 'thresholds.set',
  data: z.object({ starts: startsSchema }),
  apply: (_, data, { entityId }) => ({ id: entityId, ...data }),
  describe: ({ starts }, { words }) => {
    const own = numericIndicators.flatMap((name) =>
      starts[name] ? `${words.t(`figure.${name}`)} ${starts[name].map(words.number).join(' / ')}` : [],
    );
    return own.length > 0
      ? words.t('log.thresholdsSet', { thresholds: words.list(own) })
      : words.t('log.thresholdsNational');
  },
});

export const setThresholds = defineCommand('thresholds.set', { starts: startsSchema }, ({ starts }) => {
  for (const name of numericIndicators) {
    const [E1 = 1, E2 = 2, E3 = 3] = starts[name] ?? [];
    if (E1 >= E2 || E2 >= E3)
      throw new Refusal('thresholds.order', { indicator: catalogue[`figure.${name}`] });
  }
  return [thresholdsSet.on(THRESHOLDS_ID, { starts })];
});

export const thresholdsDomain: Domain = { events: [thresholdsSet], commands: [setThresholds] };
