import { z } from 'zod';
import type { Casualty } from '../casualties/casualty';
import { transfer } from '../casualties/transfer';
import { requireHospital } from '../fleet/hospital';
import { defineCommand, type Draft, type Situation } from '../record/define';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { MINUTE, toInstant } from '../text/dates';
import { hospitalConcerns, seatConcerns, withTaken } from './concerns';
import { loadKind, loadMade, type Load } from './load';
import { overriding, requireFreeUnit, requireWaiting, summon } from './load-rules';
import { sentColours } from './places';
import { roomAt, type Room } from './room';
import { MOST_SEATS } from './seats';
import { MOST_TRAVEL_MINUTES } from './travel-time';

export const MOST_LOADS_AT_ONCE = 60;

export const casualtyIds = z.array(reference).max(MOST_SEATS);

const orderSchema = z.strictObject({
  casualtyIds,
  hospitalId: reference,
  unit: reference.nullish(),
  leavesInMinutes: z.number().min(0).max(MOST_TRAVEL_MINUTES).default(0),
});
type Order = z.output<typeof orderSchema> & { vehicleName?: string; reason?: string };

export function promise(casualty: Casualty, { id, hospitalId }: Pick<Load, 'id' | 'hospitalId'>): Draft {
  return transfer(casualty, { status: 'at-scene', placeId: casualty.placeId, loadId: id, hospitalId });
}

/** Each order is judged as though those before it were already made. */
function makeLoads(
  orders: readonly Order[],
  idOf: (index: number) => string,
  { state, at }: Situation,
): Draft[] {
  const rooms = new Map<string, Room>();
  const seated = new Set<string>();
  const busy = new Map<string, number>();
  return orders.flatMap(({ hospitalId, vehicleName = '', reason = '', ...order }, index) => {
    const casualties = requireWaiting(state, order.casualtyIds);
    const [{ incidentId, sceneId }] = casualties;
    const number = state.where(loadKind, 'incidentId', incidentId).length + index + 1;
    for (const { id, tag } of casualties) {
      if (seated.has(id)) throw new Refusal('load.promised', { tag });
      seated.add(id);
    }
    if (order.unit && vehicleName) throw new Refusal('load.twoVehicles');
    const unit = order.unit ? requireFreeUnit(state, order.unit, incidentId) : undefined;
    const taken = unit && busy.get(unit.id);
    if (unit && taken) throw new Refusal('load.unitTaken', { code: unit.id, number: taken });
    if (unit) busy.set(unit.id, number);
    const room = rooms.get(hospitalId) ?? roomAt(state, requireHospital(state, hospitalId));
    rooms.set(hospitalId, withTaken(room, casualties));

    const load = { id: idOf(index), incidentId, hospitalId };
    const carrier = { unit: unit?.id ?? null, vehicle: unit?.vehicle ?? null, vehicleName };
    const leavesAt = toInstant(Date.parse(at) + order.leavesInMinutes * MINUTE);
    const concerns = [
      ...hospitalConcerns(state, room, casualties),
      ...seatConcerns(state, carrier.vehicle, casualties),
    ];
    return [
      loadMade.on(load.id, { incidentId, sceneId, number, hospitalId, leavesAt, ...carrier }, incidentId),
      ...overriding(load, concerns, reason),
      ...casualties.map((casualty) => promise(casualty, load)),
      ...(unit ? summon(unit, incidentId) : []),
    ];
  });
}

/** With no vehicle yet, the load holds its places and is given one before it leaves. */
export const makeLoad = defineCommand(
  'load.make',
  { ...orderSchema.shape, vehicleName: optionalLine, reason: optionalLine },
  (order, situation) => makeLoads([order], () => situation.id, situation),
);

/** All or none. The plan may be seconds old, so every rule is checked again, and none can be overridden. */
export const acceptPlan = defineCommand(
  'plan.accept',
  {
    loads: z
      .array(orderSchema.extend({ colour: z.enum(sentColours) }))
      .min(1)
      .max(MOST_LOADS_AT_ONCE),
  },
  ({ loads }, situation) => {
    for (const { casualtyIds: ids, colour } of loads) {
      const changed = requireWaiting(situation.state, ids).find(({ category }) => category !== colour);
      if (changed) throw new Refusal('plan.retriaged', { tag: changed.tag });
    }
    return makeLoads(loads, (index) => `${situation.id}.${index + 1}`, situation);
  },
);
