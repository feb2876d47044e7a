import { requireCode } from '../coding/parse-code';
import { pointShape } from '../geography/point';
import { requireInServiceArea } from '../geography/service-area';
import { requireChange } from '../record/changed-fields';
import { defineCommand } from '../record/define';
import { namedShape, reference, singleLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { requireStation, stationAdded, stationEdited, stationKind, stationRetired } from './station';
import { unitKind } from './unit';

const stationShape = {
  code: reference,
  ...namedShape,
  ...pointShape,
  phone: singleLine.optional(),
  address: singleLine.optional(),
};

export const addStation = defineCommand(
  'station.add',
  stationShape,
  ({ code: typed, ...details }, { state }) => {
    const { code } = requireCode(typed, 'station');
    if (state.get(stationKind, code)?.retired === false) throw new Refusal('station.exists', { code });
    requireInServiceArea(details);
    return [stationAdded.on(code, details)];
  },
);

export const editStation = defineCommand(
  'station.edit',
  stationShape,
  ({ code: typed, ...details }, { state }) => {
    const station = requireStation(state, requireCode(typed, 'station').code);
    requireInServiceArea(details);
    return [stationEdited.on(station.id, requireChange(station, details))];
  },
);

export const retireStation = defineCommand(
  'station.retire',
  { code: reference },
  ({ code: typed }, { state }) => {
    const { id: code } = requireStation(state, requireCode(typed, 'station').code);
    if (state.where(unitKind, 'station', code).some((unit) => !unit.retired)) {
      throw new Refusal('station.hasUnits', { code });
    }
    return [stationRetired.on(code, {})];
  },
);

export const stationCommands = [addStation, editStation, retireStation];
