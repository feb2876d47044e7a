import type { MultiPolygon } from 'geojson';
import { z } from 'zod';
import { findUniversity } from '../coding/scheme';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind } from '../record/entities';
import { nameOf, type Named } from '../record/fields';
import { searchKey } from '../text/normalize';

export interface County extends Named {
  id: string;
  province: string;
  university: string;
  /** An operator chose the university, so no import changes it. */
  isAssigned: boolean;
  geometry: MultiPolygon;
}

export const countyKind: EntityKind<County> = { name: 'county', revision: 1 };

/** Files differ on whether "county" is part of the name. */
export function countyKey(name: string): string {
  return searchKey(name).replace(/^شهرستان(?=.)|(?<=.)county$/, '');
}

export const geometrySchema = z.object({
  type: z.literal('MultiPolygon'),
  coordinates: z.array(z.array(z.array(z.array(z.number()).length(2)).min(4)).min(1)).min(1),
});

export const countySaved = defineOpening(countyKind, {
  type: 'county.saved',
  data: z.object({
    name: z.string(),
    nameEn: z.string(),
    province: z.string(),
    university: z.string(),
    geometry: geometrySchema,
  }),
  apply: (county, data, { entityId }) => {
    const isAssigned = county !== undefined && county.isAssigned && county.province === data.province;
    return {
      id: entityId,
      ...data,
      isAssigned,
      university: isAssigned ? county.university : data.university,
    };
  },
  describe: (data, { words }) => words.t('log.countySaved', { name: nameOf(data) }),
});

export const countyAssigned = defineChange(countyKind, {
  type: 'county.assigned',
  data: z.object({ name: z.string(), nameEn: z.string(), university: z.string() }),
  apply: (county, { university }) => ({ ...county, university, isAssigned: true }),
  describe: (data, { words }) =>
    words.t('log.countyAssigned', {
      name: nameOf(data),
      university: findUniversity(data.university)?.name ?? data.university,
    }),
});

export const countyRemoved = defineOpening(countyKind, {
  type: 'county.removed',
  data: z.object({ name: z.string(), nameEn: z.string() }),
  correctable: 'strike',
  apply: () => undefined,
  describe: (data, { words }) => words.t('log.countyRemoved', { name: nameOf(data) }),
});
