import { z } from 'zod';
import { pointShape, type Point } from '../geography/point';
import { requireInServiceArea } from '../geography/service-area';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind } from '../record/entities';
import { namedShape, nameOf, type Named } from '../record/fields';

export interface Hospital extends Named, Point {
  id: string;
  beds: number | null;
}

export const hospitalKind: EntityKind<Hospital> = { name: 'hospital', revision: 1 };

const hospitalAdded = defineOpening(hospitalKind, {
  type: 'hospital.added',
  data: z.object({
    name: z.string(),
    nameEn: z.string(),
    lat: z.number(),
    lon: z.number(),
    beds: z.int().nullable(),
  }),
  apply: (_, data, { entityId }) => ({ id: entityId, ...data }),
  describe: (data, { words }) => words.t('log.hospitalAdded', { name: nameOf(data) }),
});

export const addHospital = defineCommand(
  'hospital.add',
  { ...namedShape, ...pointShape, beds: z.int().min(0).max(100_000).nullable().default(null) },
  (details, { id }) => {
    requireInServiceArea(details);
    return [hospitalAdded.on(id, details)];
  },
);

export const hospitalDomain: Domain = { events: [hospitalAdded], commands: [addHospital] };
