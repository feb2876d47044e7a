import { z } from 'zod';
import { vehicleTypes, type VehicleType } from '../coding/scheme';
import { pointSchema, type Point } from '../geography/point';
import { defineChange, defineOpening, type Telling } from '../record/define';
import type { EntityKind } from '../record/entities';
import type { TextValues, Words } from '../text/words';
import { hospitalName } from './capacity-report';

export const concernKinds = ['unreported', 'diversion', 'capacity', 'service', 'seats', 'damaged'] as const;
export type ConcernKind = (typeof concernKinds)[number];

export interface Carrier {
  /** A fleet unit's code. */
  unit: string | null;
  /** A vehicle from outside the fleet. With neither this nor a unit, the load still needs one. */
  vehicleName: string;
  vehicle: VehicleType | null;
}

/** One vehicle's trip to one hospital. Who is in it is not kept here: each casualty names their own load. */
export interface Load extends Carrier {
  id: string;
  incidentId: string;
  sceneId: string;
  number: number;
  hospitalId: string;
  status: 'loading' | 'departed' | 'delivered' | 'cancelled';
  /** When it should leave, until it has; then when it did. */
  leavesAt: string;
  /** Where it is reckoned to have been when last diverted. */
  turn: (Point & { at: string }) | null;
  closedAt: string | null;
  overrides: { hospitalId: string; concerns: ConcernKind[]; reason: string }[];
}

export const loadKind: EntityKind<Load> = { name: 'load', revision: 1 };

export const isOpen = ({ status }: Load): boolean => status === 'loading' || status === 'departed';

/** What a person has overridden for its present hospital. */
export const overriddenOn = (load: Load): ConcernKind[] =>
  load.overrides.flatMap(({ hospitalId, concerns }) => (hospitalId === load.hospitalId ? concerns : []));

export function carrierTitle({ unit, vehicleName }: Carrier, words: Words): string {
  return unit ?? (vehicleName || words.t('load.noVehicle'));
}

const told = ({ entity, words }: Telling<Load>): TextValues => ({
  number: entity?.number ?? '—',
  vehicle: entity ? carrierTitle(entity, words) : '—',
});

const carrierShape = {
  unit: z.string().nullable(),
  vehicleName: z.string(),
  vehicle: z.enum(vehicleTypes).nullable(),
};

export const loadMade = defineOpening(loadKind, {
  type: 'load.made',
  data: z.object({
    incidentId: z.string(),
    sceneId: z.string(),
    number: z.int(),
    hospitalId: z.string(),
    leavesAt: z.string(),
    ...carrierShape,
  }),
  apply: (_, data, { entityId: id }) => ({
    id,
    ...data,
    status: 'loading' as const,
    turn: null,
    closedAt: null,
    overrides: [],
  }),
  describe: (data, { words, state }) =>
    words.t('log.loadMade', {
      number: data.number,
      vehicle: carrierTitle(data, words),
      hospital: hospitalName(state, data.hospitalId),
    }),
});

export const loadVehicleSet = defineChange(loadKind, {
  type: 'load.vehicleSet',
  data: z.object(carrierShape),
  apply: (load, data) => ({ ...load, ...data }),
  describe: (data, telling) =>
    telling.words.t('log.loadVehicle', { ...told(telling), vehicle: carrierTitle(data, telling.words) }),
});

export const loadDeparted = defineChange(loadKind, {
  type: 'load.departed',
  data: z.object({}),
  apply: (load, _, { at }): Load => ({ ...load, status: 'departed', leavesAt: at, closedAt: null }),
  describe: (_, telling) => telling.words.t('log.loadDeparted', told(telling)),
});

export const loadDiverted = defineChange(loadKind, {
  type: 'load.diverted',
  data: z.object({ hospitalId: z.string(), from: pointSchema.nullable() }),
  apply: (load, { hospitalId, from }, { at }) => ({ ...load, hospitalId, turn: from && { ...from, at } }),
  describe: ({ hospitalId }, telling) =>
    telling.words.t('log.loadDiverted', {
      ...told(telling),
      hospital: hospitalName(telling.state, hospitalId),
    }),
});

export const loadClosed = defineChange(loadKind, {
  type: 'load.closed',
  data: z.object({ status: z.enum(['delivered', 'cancelled']) }),
  apply: (load, { status }, { at }) => ({ ...load, status, closedAt: at }),
  describe: ({ status }, telling) =>
    telling.words.t(status === 'delivered' ? 'log.loadDelivered' : 'log.loadCancelled', told(telling)),
});

export const loadOverridden = defineChange(loadKind, {
  type: 'load.overridden',
  data: z.object({ hospitalId: z.string(), concerns: z.array(z.enum(concernKinds)), reason: z.string() }),
  apply: (load, data) => ({ ...load, overrides: [...load.overrides, data] }),
  describe: ({ hospitalId, concerns, reason }, telling) => {
    const { words, state } = telling;
    return words.t('log.loadOverridden', {
      ...told(telling),
      hospital: hospitalName(state, hospitalId),
      concerns: words.list(concerns.map((concern) => words.t(`concern.${concern}`))),
      reason,
    });
  },
});

export const loadEvents = [loadMade, loadVehicleSet, loadDeparted, loadDiverted, loadClosed, loadOverridden];
