import { z } from 'zod';
import { hospitalKind } from '../fleet/hospital';
import { defineChange, type Draft } from '../record/define';
import { nameOf } from '../record/fields';
import { casualtyKind, casualtyStatuses, type Casualty } from './casualty';

const whereaboutsSchema = z.object({
  status: z.enum(casualtyStatuses),
  placeId: z.string().nullable(),
  loadId: z.string().nullable(),
  hospitalId: z.string().nullable(),
});
export type Whereabouts = z.infer<typeof whereaboutsSchema>;

const hasMoved = (from: Whereabouts, to: Whereabouts): boolean =>
  from.status !== to.status || (to.status === 'at-hospital' && from.hospitalId !== to.hospitalId);

/**
 * Replaces the whole of where a casualty is and is bound. Since one event in their own stream says all of it,
 * no order of events can put them in two places, or count them against two hospitals.
 */
export const casualtyTransferred = defineChange(casualtyKind, {
  type: 'casualty.transferred',
  data: whereaboutsSchema,
  apply: (casualty, data, { at }) =>
    casualty.mergedInto
      ? casualty
      : { ...casualty, ...data, placedAt: hasMoved(casualty, data) ? at : casualty.placedAt },
  describe: ({ status, hospitalId }, { words, state, entity }) => {
    const hospital = state.get(hospitalKind, hospitalId ?? '');
    const values = { tag: entity?.tag ?? '—', status: words.t(`whereabouts.${status}`) };
    if (!hospital) return words.t('log.transferred', values);
    return words.t(status === 'at-scene' ? 'log.promised' : 'log.transferredTo', {
      ...values,
      hospital: nameOf(hospital),
    });
  },
});

/** Whatever is left out of `to` is cleared. */
export function transfer(
  { id, incidentId }: Casualty,
  to: Pick<Whereabouts, 'status'> & Partial<Whereabouts>,
): Draft {
  return casualtyTransferred.on(id, { placeId: null, loadId: null, hospitalId: null, ...to }, incidentId);
}
