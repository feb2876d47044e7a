import { z } from 'zod';
import { requireCode, type UnitCode } from '../coding/parse-code';
import { missionFollows } from '../dispatch/mission-flow';
import { refuseLoadedUnit } from '../distribution/load-rules';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand } from '../record/define';
import { requireChange } from '../record/changed-fields';
import type { State } from '../record/entities';
import { reference, singleLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireStation } from './station';
import {
  missionStatuses,
  requireUnit,
  unitAdded,
  unitEdited,
  unitKind,
  unitRetired,
  unitStatusChanged,
  unitStatuses,
} from './unit';

function requireBase(
  { code, station: own }: UnitCode,
  typed: string | null | undefined,
  state: State,
): string | null {
  const station = typed ? requireCode(typed, 'station').code : own;
  if (own && station !== own) throw new Refusal('unit.otherStation', { code, station: own });
  return station && requireStation(state, station).id;
}

export const addUnit = defineCommand(
  'unit.add',
  { code: reference, station: reference.optional(), status: z.enum(unitStatuses).default('ready') },
  (command, { state }) => {
    const parsed = requireCode(command.code, 'unit');
    const { code, vehicle } = parsed;
    if (state.get(unitKind, code)?.retired === false) throw new Refusal('unit.exists', { code });
    const station = requireBase(parsed, command.station, state);
    return [unitAdded.on(code, { vehicle, station, status: command.status })];
  },
);

export const MOST_CREW = 20;

/** Fields that are left out stay as they are. */
export const editUnit = defineCommand(
  'unit.edit',
  {
    code: reference,
    station: reference.nullish(),
    plate: singleLine.optional(),
    crewSize: z.int().min(0).max(MOST_CREW).nullish(),
    crew: singleLine.optional(),
  },
  ({ code: typed, ...details }, { state }) => {
    const parsed = requireCode(typed, 'unit');
    const unit = requireUnit(state, parsed.code);
    const station = details.station === undefined ? undefined : requireBase(parsed, details.station, state);
    return [unitEdited.on(unit.id, requireChange(unit, { ...details, station }))];
  },
);

export const setUnitStatus = defineCommand(
  'unit.setStatus',
  { code: reference, status: z.enum(unitStatuses) },
  ({ code, status }, situation) => {
    const unit = requireUnit(situation.state, requireCode(code, 'unit').code);
    const isOnMission = missionStatuses.includes(status);
    if (isOnMission && unit.status === 'out-of-service')
      throw new Refusal('unit.outOfService', { code: unit.id });
    const incidentId = isOnMission ? unit.incidentId : null;
    return [
      unitStatusChanged.on(unit.id, { status, incidentId }, unit.incidentId ?? undefined),
      ...missionFollows(situation, unit, status),
    ];
  },
);

export const sendUnit = defineCommand(
  'unit.send',
  { code: reference, incidentId: reference },
  ({ code, incidentId }, { state }) => {
    const unit = requireUnit(state, requireCode(code, 'unit').code);
    requireOpenIncident(state, incidentId);
    if (unit.status === 'out-of-service') throw new Refusal('unit.outOfService', { code: unit.id });
    if (missionStatuses.includes(unit.status)) throw new Refusal('unit.onMission', { code: unit.id });
    refuseLoadedUnit(state, unit.id, incidentId);
    return [unitStatusChanged.on(unit.id, { status: 'en-route', incidentId }, incidentId)];
  },
);

export const retireUnit = defineCommand('unit.retire', { code: reference }, ({ code }, { state }) => {
  const unit = requireUnit(state, requireCode(code, 'unit').code);
  if (missionStatuses.includes(unit.status)) throw new Refusal('unit.onMission', { code: unit.id });
  refuseLoadedUnit(state, unit.id);
  return [unitRetired.on(unit.id, {})];
});

export const unitCommands = [addUnit, editUnit, setUnitStatus, sendUnit, retireUnit];
