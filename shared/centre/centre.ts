import { z } from 'zod';
import { findMacroRegion, findUniversity } from '../coding/scheme';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { DEFAULT_TIME_ZONE, isTimeZone } from '../text/dates';
import { announcing } from '../tiers/directory';
import { centreSchema, centreTitle, tiers, type Centre } from './identity';

export { centreSchema, centreTitle, tiers, type Centre, type Tier } from './identity';

export type RecordMode = 'live' | 'sample' | 'exercise';

/** What this record says of itself. There is one, under `SETUP_ID`. */
export interface Setup {
  id: string;
  centre: Centre | null;
  mode: RecordMode;
}
export const setupKind: EntityKind<Setup> = { name: 'setup', revision: 1, isLocal: true };
export const SETUP_ID = 'record';
const blankSetup: Setup = { id: SETUP_ID, centre: null, mode: 'live' };

export function setupOf(state: State): Setup {
  return state.get(setupKind, SETUP_ID) ?? blankSetup;
}

const centreConfigured = defineOpening(setupKind, {
  type: 'centre.configured',
  data: centreSchema,
  apply: (setup = blankSetup, centre) => ({ ...setup, centre }),
  describe: (centre, { words }) => words.t('log.centreConfigured', { centre: centreTitle(centre, words) }),
});

export const markedAsSample = defineOpening(setupKind, {
  type: 'record.markedAsSample',
  data: z.object({ seed: z.number() }),
  apply: (setup = blankSetup) => ({ ...setup, mode: 'sample' as const }),
  describe: ({ seed }, { words }) => words.t('log.markedAsSample', { seed }),
});

export const markedAsExercise = defineOpening(setupKind, {
  type: 'record.markedAsExercise',
  data: z.object({}),
  apply: (setup = blankSetup) => ({ ...setup, mode: 'exercise' as const }),
  describe: (_, { words }) => words.t('log.markedAsExercise'),
});

export const configureCentre = defineCommand(
  'centre.configure',
  {
    tier: z.enum(tiers),
    macroRegion: z.int().nullable().default(null),
    university: reference.nullable().default(null),
    name: optionalLine,
    timeZone: reference.default(DEFAULT_TIME_ZONE),
  },
  (centre, { state, id }) => {
    if (!isTimeZone(centre.timeZone)) throw new Refusal('centre.timeZone', { name: centre.timeZone });
    const macroRegion = centre.tier === 'national' ? null : findMacroRegion(centre.macroRegion)?.number;
    if (macroRegion === undefined) throw new Refusal('centre.macroRegion');
    const hasUniversity = centre.tier === 'university' || centre.tier === 'county';
    if (hasUniversity && findUniversity(centre.university)?.macroRegion !== macroRegion) {
      throw new Refusal('centre.university');
    }
    const settled = { ...centre, macroRegion, university: hasUniversity ? centre.university : null };
    return [centreConfigured.on(SETUP_ID, settled), announcing(state, id, settled)];
  },
);

export const centreDomain: Domain = {
  events: [centreConfigured, markedAsSample, markedAsExercise],
  commands: [configureCentre],
};
