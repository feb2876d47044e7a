import { z } from 'zod';

export const extents = [
  'site',
  'rural-district',
  'district',
  'county',
  'multi-county',
  'multi-province',
  'tehran-district',
  'tehran-multi-district',
] as const;
export type Extent = (typeof extents)[number];

export const figureLimits = { people: 1e9, damageUsd: 1e14, magnitude: 10 } as const;

const people = z.int().min(0).max(figureLimits.people);

/** A figure that is null or absent is unknown, which is never the same as zero. */
export const figuresSchema = z.strictObject({
  deaths: people.nullish(),
  injured: people.nullish(),
  affected: people.nullish(),
  damageUsd: z.number().min(0).max(figureLimits.damageUsd).nullish(),
  extent: z.enum(extents).nullish(),
  magnitude: z.number().min(0).max(figureLimits.magnitude).nullish(),
});
export type Figures = z.infer<typeof figuresSchema>;
export type FigureName = keyof Figures;

export const figureNames = figuresSchema.keyof().options;
