import { z } from 'zod';
import { describeSigns } from '../casualties/describe-signs';
import { signsSchema } from '../casualties/start';
import { services } from '../fleet/hospital';
import { pointSchema } from '../geography/point';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind } from '../record/entities';

const sightingSchema = z.object({
  injectId: z.string(),
  /** Where they should be tagged. */
  incidentId: z.string(),
  sceneId: z.string(),
  point: pointSchema,
  /** The code of the crew that reached them. */
  unit: z.string(),
  age: z.number(),
  sex: z.enum(['female', 'male']),
  need: z.enum(services).nullable(),
  /** As they are now. The colour is left for players to work out. */
  signs: signsSchema,
  triagedBy: z.enum(['players', 'crews']),
});

/** A casualty whom a crew has reached, as players hear of them. Its id is the tag. */
export interface Sighting extends z.infer<typeof sightingSchema> {
  id: string;
  tag: string;
  reachedAt: string;
  /** When the signs were taken; later than `reachedAt` once they have worsened. */
  seenAt: string;
}
export const sightingKind: EntityKind<Sighting> = { name: 'sighting', revision: 1, isLocal: true };

export const victimReached = defineOpening(sightingKind, {
  type: 'sighting.made',
  data: sightingSchema,
  apply: (_, data, { entityId: id, at }) => ({ id, tag: id, ...data, reachedAt: at, seenAt: at }),
  describe: ({ unit, signs }, { words, entityId: tag }) =>
    `${words.t('log.victimReached', { unit, tag })} ${describeSigns(signs, words)}`,
});

export const victimWorsened = defineChange(sightingKind, {
  type: 'sighting.changed',
  data: z.object({ signs: signsSchema }),
  apply: (sighting, { signs }, { at }) => ({ ...sighting, signs, seenAt: at }),
  describe: ({ signs }, { words, entityId: tag }) =>
    `${words.t('log.victimWorsened', { tag })} ${describeSigns(signs, words)}`,
});
