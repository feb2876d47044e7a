import { z } from 'zod';
import { requireCode } from '../coding/parse-code';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand } from '../record/define';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireStation } from './station';
import {
  missionStatuses,
  requireUnit,
  unitAdded,
  unitKind,
  unitRetired,
  unitStatusChanged,
  unitStatuses,
} from './unit';

export const addUnit = defineCommand(
  'unit.add',
  { code: reference, station: reference.optional(), status: z.enum(unitStatuses).default('ready') },
  (command, { state }) => {
    const { code, vehicle, station: ownStation } = requireCode(command.code, 'unit');
    if (state.get(unitKind, code)?.retired === false) throw new Refusal('unit.exists', { code });
    const station = command.station ? requireCode(command.station, 'station').code : ownStation;
    if (ownStation && station !== ownStation)
      throw new Refusal('unit.otherStation', { code, station: ownStation });
    if (station) requireStation(state, station);
    return [unitAdded.on(code, { vehicle, station, status: command.status })];
  },
);

export const setUnitStatus = defineCommand(
  'unit.setStatus',
  { code: reference, status: z.enum(unitStatuses) },
  ({ code, status }, { state }) => {
    const unit = requireUnit(state, requireCode(code, 'unit').code);
    const isOnMission = missionStatuses.includes(status);
    if (isOnMission && unit.status === 'out-of-service')
      throw new Refusal('unit.outOfService', { code: unit.id });
    const incidentId = isOnMission ? unit.incidentId : null;
    return [unitStatusChanged.on(unit.id, { status, incidentId }, unit.incidentId ?? undefined)];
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
    return [unitStatusChanged.on(unit.id, { status: 'en-route', incidentId }, incidentId)];
  },
);

export const retireUnit = defineCommand('unit.retire', { code: reference }, ({ code }, { state }) => {
  const unit = requireUnit(state, requireCode(code, 'unit').code);
  if (missionStatuses.includes(unit.status)) throw new Refusal('unit.onMission', { code: unit.id });
  return [unitRetired.on(unit.id, {})];
});

export const unitCommands = [addUnit, setUnitStatus, sendUnit, retireUnit];
