import { z } from 'zod';
import { findMacroRegion } from '../coding/scheme';
import { requireChange } from '../record/changed-fields';
import { defineCommand, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';

export const watchLimits = { marginKm: 300, magnitude: 9 } as const;

const watchSchema = z.object({
  /** Null for all of Iran. */
  macroRegion: z.int().nullable(),
  marginKm: z.number().min(0).max(watchLimits.marginKm),
  leastMagnitude: z.number().min(0).max(watchLimits.magnitude),
});

/** What the centre wants to hear of. */
export type Watch = z.infer<typeof watchSchema>;

const WATCH_ID = 'record';
const watchKind: EntityKind<Watch & { id: string }> = { name: 'warning-watch', revision: 1, isLocal: true };
const usualWatch: Watch = { macroRegion: null, marginKm: 100, leastMagnitude: 0 };

export function watchOf(state: State): Watch {
  return state.get(watchKind, WATCH_ID) ?? usualWatch;
}

export function describeWatch({ macroRegion, marginKm, leastMagnitude }: Watch, words: Words): string {
  const area = findMacroRegion(macroRegion)?.name ?? words.t('warnings.watch.iran');
  const within = words.t('warnings.watch.within', { area, km: marginKm });
  return leastMagnitude > 0
    ? words.list([within, words.t('warnings.watch.from', { leastMagnitude })])
    : within;
}

export const watchSet = defineOpening(watchKind, {
  type: 'warning.watchSet',
  data: watchSchema,
  apply: (_, watch) => ({ id: WATCH_ID, ...watch }),
  describe: (watch, { words }) => words.t('warnings.log.watch', { watch: describeWatch(watch, words) }),
});

export const setWatch = defineCommand('warning.watch', watchSchema.shape, (watch, { state }) => {
  if (watch.macroRegion !== null && !findMacroRegion(watch.macroRegion))
    throw new Refusal('centre.macroRegion');
  requireChange(watchOf(state), watch);
  return [watchSet.on(WATCH_ID, watch)];
});
