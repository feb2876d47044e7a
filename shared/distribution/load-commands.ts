import { casualtyKind, type Casualty } from '../casualties/casualty';
import { areaFor } from '../casualties/casualty-commands';
import { transfer } from '../casualties/transfer';
import { requireHospital } from '../fleet/hospital';
import { unitStatusChanged } from '../fleet/unit';
import { defineCommand, type Domain, type Draft } from '../record/define';
import type { State } from '../record/entities';
import { optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { closedDoors, hospitalConcerns, seatConcerns } from './concerns';
import { journeyOf, positionOn } from './journey';
import { loadClosed, loadDeparted, loadDiverted, loadEvents, loadVehicleSet } from './load';
import {
  overriding,
  requireAfterDeparture,
  requireFreeUnit,
  requireOpenLoad,
  requireWaiting,
  summon,
  unitFollows,
} from './load-rules';
import { acceptPlan, casualtyIds, makeLoad, promise } from './make-loads';
import { membersOf } from './members';
import { isSent } from './places';
import { roomAt } from './room';

function backToWaiting(state: State, casualty: Casualty): Draft {
  const placeId =
    casualty.status === 'at-scene' ? casualty.placeId : areaFor(state, casualty, casualty.category);
  return transfer(casualty, { status: 'at-scene', placeId });
}

const transporting = (code: string, incidentId: string): Draft =>
  unitStatusChanged.on(code, { status: 'transporting', incidentId }, incidentId);

export const addToLoad = defineCommand(
  'load.add',
  { loadId: reference, casualtyIds, reason: optionalLine },
  ({ loadId, reason, ...command }, { state }) => {
    const load = requireOpenLoad(state, loadId);
    if (load.status !== 'loading') throw new Refusal('load.gone', { number: load.number });
    const added = requireWaiting(state, command.casualtyIds, load);
    const concerns = [
      ...hospitalConcerns(state, roomAt(state, requireHospital(state, load.hospitalId)), added),
      ...seatConcerns(state, load.vehicle, [...membersOf(state, load), ...added]),
    ];
    return [...overriding(load, concerns, reason), ...added.map((casualty) => promise(casualty, load))];
  },
);

/** Back to waiting at the scene, giving up their place at the hospital. */
export const takeOffLoad = defineCommand(
  'load.takeOff',
  { casualtyId: reference },
  ({ casualtyId }, { state }) => {
    const casualty = state.get(casualtyKind, casualtyId);
    if (!casualty) throw new Refusal('casualty.missing');
    if (!casualty.loadId || casualty.status === 'at-hospital')
      throw new Refusal('load.notAboard', { tag: casualty.tag });
    return [backToWaiting(state, casualty)];
  },
);

/** Also on the road, as after a breakdown. */
export const setLoadVehicle = defineCommand(
  'load.setVehicle',
  { loadId: reference, unit: reference.nullish(), vehicleName: optionalLine, reason: optionalLine },
  ({ loadId, unit: code, vehicleName, reason }, { state }) => {
    const load = requireOpenLoad(state, loadId);
    const { incidentId } = load;
    if (code && vehicleName) throw new Refusal('load.twoVehicles');
    if (!code && !vehicleName) throw new Refusal('load.needsVehicle', { number: load.number });
    const unit = code ? requireFreeUnit(state, code, incidentId, loadId) : undefined;
    const carrier = { unit: unit?.id ?? null, vehicle: unit?.vehicle ?? null, vehicleName };
    if (carrier.unit === load.unit && vehicleName === load.vehicleName) throw new Refusal('command.noChange');
    const drafts = [
      loadVehicleSet.on(loadId, carrier, incidentId),
      ...overriding(load, seatConcerns(state, carrier.vehicle, membersOf(state, load)), reason),
    ];
    if (load.status === 'loading') return [...drafts, ...(unit ? summon(unit, incidentId) : [])];
    return [
      ...drafts,
      ...unitFollows(state, load, 'returning'),
      ...(unit ? [transporting(unit.id, incidentId)] : []),
    ];
  },
);

export const departLoad = defineCommand(
  'load.depart',
  { loadId: reference, reason: optionalLine },
  ({ loadId, reason }, { state }) => {
    const load = requireOpenLoad(state, loadId);
    const { incidentId, hospitalId, number } = load;
    if (load.status !== 'loading') throw new Refusal('load.gone', { number });
    const members = membersOf(state, load);
    if (!members.some(({ category }) => isSent(category))) throw new Refusal('load.empty', { number });
    if (!load.unit && !load.vehicleName) throw new Refusal('load.needsVehicle', { number });
    const unit = load.unit && requireFreeUnit(state, load.unit, incidentId, loadId);
    const concerns = hospitalConcerns(state, roomAt(state, requireHospital(state, hospitalId)), []);
    return [
      loadDeparted.on(loadId, {}, incidentId),
      ...overriding(load, closedDoors(load, concerns), reason),
      ...members.map((casualty) =>
        isSent(casualty.category)
          ? transfer(casualty, { status: 'in-transit', loadId, hospitalId })
          : backToWaiting(state, casualty),
      ),
      ...(unit ? [transporting(unit.id, incidentId)] : []),
    ];
  },
);

/** Before or after it leaves. */
export const divertLoad = defineCommand(
  'load.divert',
  { loadId: reference, hospitalId: reference, reason: optionalLine },
  ({ loadId, hospitalId, reason }, situation) => {
    const { state, at } = situation;
    const load = requireOpenLoad(state, loadId);
    const room = roomAt(state, requireHospital(state, hospitalId));
    if (hospitalId === load.hospitalId) throw new Refusal('command.noChange');
    requireAfterDeparture(load, situation);
    const members = membersOf(state, load);
    const journey = load.status === 'departed' && journeyOf(state, load, Date.parse(at));
    const from = journey ? positionOn(journey, Date.parse(at)) : null;
    return [
      loadDiverted.on(loadId, { hospitalId, from }, load.incidentId),
      ...overriding({ ...load, hospitalId }, hospitalConcerns(state, room, members), reason),
      ...members.map((casualty) =>
        transfer(casualty, { status: casualty.status, placeId: casualty.placeId, loadId, hospitalId }),
      ),
    ];
  },
);

/** Whoever is in it waits at the scene again. */
export const cancelLoad = defineCommand('load.cancel', { loadId: reference }, ({ loadId }, { state }) => {
  const load = requireOpenLoad(state, loadId);
  return [
    loadClosed.on(loadId, { status: 'cancelled' }, load.incidentId),
    ...membersOf(state, load).map((casualty) => backToWaiting(state, casualty)),
    ...(load.status === 'departed' ? unitFollows(state, load, 'en-route') : []),
  ];
});

/** A fact, so nothing about the hospital or the incident refuses it. Someone who died on the way takes no place. */
export const handOverLoad = defineCommand('load.handOver', { loadId: reference }, ({ loadId }, situation) => {
  const { state } = situation;
  const load = requireOpenLoad(state, loadId);
  const { incidentId, hospitalId, number } = load;
  if (load.status !== 'departed') throw new Refusal('load.notGone', { number });
  requireAfterDeparture(load, situation);
  const members = membersOf(state, load);
  if (members.length === 0) throw new Refusal('load.empty', { number });
  return [
    loadClosed.on(loadId, { status: 'delivered' }, incidentId),
    ...members.map((casualty) => transfer(casualty, { status: 'at-hospital', loadId, hospitalId })),
    ...unitFollows(state, load, 'at-hospital'),
  ];
});

export const loadDomain: Domain = {
  events: loadEvents,
  commands: [
    makeLoad,
    acceptPlan,
    addToLoad,
    takeOffLoad,
    setLoadVehicle,
    departLoad,
    divertLoad,
    cancelLoad,
    handOverLoad,
  ],
};
