import { z } from 'zod';
import { findMacroRegion, findUniversity } from '../coding/scheme';
import type { Words } from '../text/words';

/** Highest first. */
export const tiers = ['national', 'macro-region', 'university', 'county'] as const;
export type Tier = (typeof tiers)[number];

export const centreSchema = z.object({
  tier: z.enum(tiers),
  macroRegion: z.int().nullable(),
  university: z.string().nullable(),
  name: z.string(),
  timeZone: z.string(),
});
export type Centre = z.infer<typeof centreSchema>;

export function centreTitle(centre: Centre, words: Words): string {
  const place = findUniversity(centre.university)?.name ?? findMacroRegion(centre.macroRegion)?.name ?? '';
  return centre.name || words.t(`centre.title.${centre.tier}`, { place });
}
