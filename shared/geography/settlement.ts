import { z } from 'zod';
import { requireChange } from '../record/changed-fields';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind } from '../record/entities';
import { namedShape, nameOf, reference, type Named } from '../record/fields';
import { Refusal } from '../record/refusal';
import { pointShape, type Point } from './point';
import { requireInServiceArea } from './service-area';

/** A town or village that the centre imported. The screen and `eoc import` call these places. */
export interface Settlement extends Named, Point {
  id: string;
  population: number | null;
}

export const MOST_PEOPLE = 50_000_000;

export const settlementKind: EntityKind<Settlement> = { name: 'settlement', revision: 1 };

const settlementSaved = defineOpening(settlementKind, {
  type: 'settlement.saved',
  data: z.object({
    name: z.string(),
    nameEn: z.string(),
    lat: z.number(),
    lon: z.number(),
    population: z.int().nullable(),
  }),
  apply: (_, data, { entityId }) => ({ id: entityId, ...data }),
  describe: (data, { words }) => words.t('log.settlementSaved', { name: nameOf(data) }),
});

export const saveSettlement = defineCommand(
  'settlement.save',
  {
    settlement: reference.optional(),
    ...namedShape,
    ...pointShape,
    population: z.int().min(0).max(MOST_PEOPLE).nullable().default(null),
  },
  ({ settlement, ...details }, { state, id }) => {
    requireInServiceArea(details);
    if (settlement) {
      const current = state.get(settlementKind, settlement);
      if (!current) throw new Refusal('settlement.unknown');
      requireChange(current, details);
    }
    return [settlementSaved.on(settlement ?? id, details)];
  },
);

export const settlementDomain: Domain = { events: [settlementSaved], commands: [saveSettlement] };
