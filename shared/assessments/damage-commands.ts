import { z } from 'zod';
import { requireCode } from '../coding/parse-code';
import { requireHospital } from '../fleet/hospital';
import { requireStation } from '../fleet/station';
import { pointSchema } from '../geography/point';
import { requireInServiceArea } from '../geography/service-area';
import { requireIncident } from '../incidents/incident';
import { requireChange } from '../record/changed-fields';
import { defineCommand, type Domain } from '../record/define';
import type { State } from '../record/entities';
import { line, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { searchKey } from '../text/normalize';
import {
  damageKind,
  damageOf,
  damageRecorded,
  damageRemoved,
  facilityTypes,
  harmSchema,
  type Damage,
} from './facility';

const namingSchema = z.object({
  hospitalId: reference.optional(),
  station: reference.optional(),
  facility: pointSchema.extend({ type: z.enum(facilityTypes), name: line }).optional(),
});

type Facility = Pick<Damage, 'type' | 'facilityId' | 'name' | 'nameEn' | 'lat' | 'lon'>;

function facilityNamed(
  state: State,
  { hospitalId, station, facility }: z.output<typeof namingSchema>,
): Facility {
  if ([hospitalId, station, facility].filter(Boolean).length !== 1) throw new Refusal('damage.oneFacility');
  if (facility) {
    requireInServiceArea(facility);
    return { ...facility, nameEn: '', facilityId: null };
  }
  const { id, name, nameEn, lat, lon } = hospitalId
    ? requireHospital(state, hospitalId)
    : requireStation(state, requireCode(station ?? '', 'station').code);
  return { type: hospitalId ? 'hospital' : 'station', facilityId: id, name, nameEn, lat, lon };
}

function requireRow(state: State, id: string): Damage {
  const row = state.get(damageKind, id);
  if (!row || row.removed) throw new Refusal('damage.missing');
  return row;
}

const likenessOf = ({ facilityId, type, name, county }: Facility & { county: string }): string =>
  facilityId ?? [type, searchKey(name), searchKey(county)].join('/');

function refuseSecondRow(state: State, row: Facility & Pick<Damage, 'id' | 'incidentId' | 'county'>): void {
  const likeness = likenessOf(row);
  if (damageOf(state, row.incidentId).some((other) => other.id !== row.id && likenessOf(other) === likeness))
    throw new Refusal('damage.listed', { name: row.name });
}

/** Surveys and repairs go on after the emergency, so an ended incident takes these too. */
export const recordDamage = defineCommand(
  'damage.record',
  { incidentId: reference, ...namingSchema.shape, ...harmSchema.shape },
  ({ hospitalId, station, facility, ...harm }, { state, id }) => {
    const { id: incidentId } = requireIncident(state, harm.incidentId);
    const row = { ...harm, ...facilityNamed(state, { hospitalId, station, facility }) };
    refuseSecondRow(state, { ...row, id });
    // Two cut-off consoles that list one registered facility write one row, so form B counts it once.
    return [damageRecorded.on(row.facilityId ? `${incidentId}:${row.facilityId}` : id, row, incidentId)];
  },
);

/** Gives the row's figures again. Only a facility outside the registers can be renamed or moved here. */
export const editDamage = defineCommand(
  'damage.edit',
  { damageId: reference, facility: namingSchema.shape.facility, ...harmSchema.shape },
  ({ damageId, facility, ...harm }, { state }) => {
    const { id, at, serviceAt, removed, ...before } = requireRow(state, damageId);
    if (facility && before.facilityId) throw new Refusal('damage.oneFacility');
    const row = { ...before, ...harm, ...(facility && facilityNamed(state, { facility })) };
    requireChange(before, row);
    refuseSecondRow(state, { ...row, id });
    return [damageRecorded.on(id, row, row.incidentId)];
  },
);

export const removeDamage = defineCommand(
  'damage.remove',
  { damageId: reference },
  ({ damageId }, { state }) => [damageRemoved.on(damageId, {}, requireRow(state, damageId).incidentId)],
);

export const damageDomain: Domain = {
  events: [damageRecorded, damageRemoved],
  commands: [recordDamage, editDamage, removeDamage],
};
