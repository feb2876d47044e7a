import { z } from 'zod';
import { vehicleTypes, type VehicleType } from '../coding/scheme';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { consoleOf, supersedes, type RecordEvent } from '../record/event';
import { Refusal } from '../record/refusal';

export const unitStatuses = [
  'ready',
  'en-route',
  'on-scene',
  'transporting',
  'at-hospital',
  'returning',
  'on-break',
  'out-of-service',
] as const;
export type UnitStatus = (typeof unitStatuses)[number];

export const missionStatuses: readonly UnitStatus[] = ['en-route', 'on-scene', 'transporting', 'at-hospital'];

export const postSchema = z.object({
  lat: z.number(),
  lon: z.number(),
  name: z.object({ fa: z.string(), en: z.string() }),
});
export type Post = z.infer<typeof postSchema>;

export interface Unit {
  /** Its national code. */
  id: string;
  vehicle: VehicleType;
  /** Where it is based. A bus, boat or aircraft belongs to its zone, and may have no station. */
  station: string | null;
  status: UnitStatus;
  statusSince: string;
  /** When the status was last reported, even if unchanged. */
  reportedAt: string;
  incidentId: string | null;
  /** Where it stands by instead of at its station, after a move-up. */
  post: Post | null;
  plate: string;
  crewSize: number | null;
  crew: string;
  retired: boolean;
  /** Where it was entered. */
  console: string;
}

export const unitKind: EntityKind<Unit> = {
  name: 'unit',
  revision: 5,
  table: {
    name: 'units',
    columns: ['code', 'vehicle', 'station', 'status', 'status_since', 'incident_id', 'retired'],
    row: (unit) => [
      unit.id,
      unit.vehicle,
      unit.station,
      unit.status,
      unit.statusSince,
      unit.incidentId,
      Number(unit.retired),
    ],
  },
};

export const canCarry = ({ vehicle }: Unit): boolean => vehicle !== 'motorlance';

export function requireUnit(state: State, code: string): Unit {
  const unit = state.get(unitKind, code);
  if (!unit || unit.retired) throw new Refusal('unit.missing', { code });
  return unit;
}

export const unitAdded = defineOpening(unitKind, {
  type: 'unit.added',
  data: z.object({
    vehicle: z.enum(vehicleTypes),
    station: z.string().nullable(),
    status: z.enum(unitStatuses),
  }),
  apply: (_, data, { entityId, at, origin }) => ({
    id: entityId,
    console: consoleOf({ origin }),
    ...data,
    statusSince: at,
    reportedAt: at,
    incidentId: null,
    post: null,
    plate: '',
    crewSize: null,
    crew: '',
    retired: false,
  }),
  describe: ({ vehicle }, { words, entityId }) =>
    words.t('log.unitAdded', { code: entityId, vehicle: words.t(`vehicle.${vehicle}`) }),
});

export function withStatus(
  unit: Unit,
  { status, incidentId }: Pick<Unit, 'status' | 'incidentId'>,
  event: RecordEvent,
): Unit {
  if (!supersedes(event, unit.reportedAt)) return unit;
  const statusSince = status === unit.status ? unit.statusSince : event.at;
  return {
    ...unit,
    status,
    incidentId,
    statusSince,
    reportedAt: event.at,
    post: status === 'out-of-service' ? null : unit.post,
  };
}

export function refuseRetiredOnMission({ id, retired, status }: Unit): void {
  if (retired && missionStatuses.includes(status)) throw new Refusal('unit.retiredOnMission', { code: id });
}

export const unitStatusChanged = defineChange(unitKind, {
  type: 'unit.statusChanged',
  data: z.object({ status: z.enum(unitStatuses), incidentId: z.string().nullable() }),
  correctable: 'strike',
  checkCorrected: refuseRetiredOnMission,
  apply: withStatus,
  describe: ({ status }, { words, entityId }) =>
    words.t('log.unitStatus', { code: entityId, status: words.t(`status.${status}`) }),
});

export const unitEdited = defineChange(unitKind, {
  type: 'unit.edited',
  data: z
    .object({
      station: z.string().nullable(),
      plate: z.string(),
      crewSize: z.int().nullable(),
      crew: z.string(),
    })
    .partial(),
  apply: (unit, data) => ({ ...unit, ...data }),
  describe: ({ station, plate, crewSize, crew }, { words, entityId }) => {
    const details = [
      station,
      plate,
      typeof crewSize === 'number' && words.t('fleet.crewOf', { total: crewSize }),
      crew,
    ];
    return words.t('log.unitEdited', {
      code: entityId,
      details: words.list(details.flatMap((detail) => detail || [])) || '—',
    });
  },
});

export const unitRetired = defineChange(unitKind, {
  type: 'unit.retired',
  data: z.object({}),
  apply: (unit) => ({ ...unit, retired: true }),
  describe: (_, { words, entityId }) => words.t('log.unitRetired', { code: entityId }),
});

export const unitEvents = [unitAdded, unitStatusChanged, unitEdited, unitRetired];

export const unitNames = ({ retired, id, plate, crew }: Unit): string[] => (retired ? [] : [id, plate, crew]);
