import { z } from 'zod';
import { casualtyKind } from '../casualties/casualty';
import { pointShape, type Point } from '../geography/point';
import { requireInServiceArea } from '../geography/service-area';
import { requireChange } from '../record/changed-fields';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line, nameOf, reference, singleLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireFreeCode, type Registered } from './register';

export const services = [
  'trauma',
  'burn',
  'neurosurgery',
  'paediatric',
  'obstetric',
  'toxicology',
  'decontamination',
  'cardiac',
  'stroke',
] as const;
export type Service = (typeof services)[number];

export const MOST_BEDS = 100_000;

export interface Hospital extends Registered, Point {
  beds: number | null;
  services: Service[];
}

export const hospitalKind: EntityKind<Hospital> = {
  name: 'hospital',
  revision: 2,
  table: {
    name: 'hospitals',
    columns: ['code', 'name', 'lat', 'lon', 'beds', 'retired'],
    row: ({ code, name, lat, lon, beds, retired }) => [code, name, lat, lon, beds, Number(retired)],
  },
};

export function requireHospital(state: State, id: string): Hospital {
  const hospital = state.get(hospitalKind, id);
  if (!hospital || hospital.retired) throw new Refusal('hospital.missing');
  return hospital;
}

const details = z
  .object({
    code: singleLine,
    name: line,
    nameEn: singleLine,
    ...pointShape,
    beds: z.int().min(0).max(MOST_BEDS).nullable(),
    phone: singleLine,
    services: z
      .array(z.enum(services))
      .transform((given) => services.filter((service) => given.includes(service))),
  })
  .partial();
const newDetails = details.required({ name: true, lat: true, lon: true });

const hospitalAdded = defineOpening(hospitalKind, {
  type: 'hospital.added',
  data: newDetails,
  apply: (_, data, { entityId: id }) => ({
    id,
    code: '',
    nameEn: '',
    beds: null,
    phone: '',
    services: [],
    ...data,
    retired: false,
  }),
  describe: (data, { words }) => words.t('log.hospitalAdded', { name: nameOf({ nameEn: '', ...data }) }),
});

const hospitalEdited = defineChange(hospitalKind, {
  type: 'hospital.edited',
  data: details,
  apply: (hospital, data) => ({ ...hospital, ...data }),
  describe: (data, { words, entity }) =>
    words.t('log.registerEdited', {
      name: entity ? nameOf(entity) : '—',
      fields: words.list(
        details.keyof().options.flatMap((field) => (field in data ? words.t(`register.${field}`) : [])),
      ),
    }),
});

const hospitalRetired = defineChange(hospitalKind, {
  type: 'hospital.retired',
  data: z.object({}),
  apply: (hospital) => ({ ...hospital, retired: true }),
  describe: (_, { words, entity }) => words.t('log.registerRetired', { name: entity ? nameOf(entity) : '—' }),
});

export const addHospital = defineCommand('hospital.add', newDetails.shape, (given, { id, state }) => {
  requireInServiceArea(given);
  requireFreeCode(state, hospitalKind, id, given.code);
  return [hospitalAdded.on(id, given)];
});

/** Fields that are left out stay as they are. */
export const editHospital = defineCommand(
  'hospital.edit',
  { hospitalId: reference, ...details.shape },
  ({ hospitalId, ...given }, { state }) => {
    const hospital = requireHospital(state, hospitalId);
    const point = { lat: given.lat ?? hospital.lat, lon: given.lon ?? hospital.lon };
    requireInServiceArea(point);
    requireFreeCode(state, hospitalKind, hospitalId, given.code);
    return [hospitalEdited.on(hospitalId, requireChange(hospital, { ...given, ...point }))];
  },
);

export const retireHospital = defineCommand(
  'hospital.retire',
  { hospitalId: reference },
  ({ hospitalId }, { state }) => {
    requireHospital(state, hospitalId);
    const bound = state.where(casualtyKind, 'hospitalId', hospitalId);
    const total = bound.filter(({ status }) => status !== 'at-hospital').length;
    if (total > 0) throw new Refusal('hospital.expecting', { total });
    return [hospitalRetired.on(hospitalId, {})];
  },
);

export const hospitalDomain: Domain = {
  events: [hospitalAdded, hospitalEdited, hospitalRetired],
  commands: [addHospital, editHospital, retireHospital],
};
