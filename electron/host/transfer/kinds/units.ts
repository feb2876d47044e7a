import { unitRecords } from '../../../../shared/fleet/listing';
import { unitKind, unitStatuses } from '../../../../shared/fleet/unit';
import { addUnit, editUnit, MOST_CREW, setUnitStatus } from '../../../../shared/fleet/unit-commands';
import { Refusal } from '../../../../shared/record/refusal';
import { choice } from '../../tables/choice-cell';
import type { Columns } from '../../tables/columns';
import { count } from '../../tables/number-cells';
import { nationalCode, text } from '../../tables/text-cells';
import { namesOf, stationHeaders, textFields, type Given } from '../common-columns';
import type { Importer, Kind, RowPlan } from '../kind';

const otherNames: Partial<Record<string, string[]>> = {
  ready: ['available', 'آماده به کار', 'آماده خدمت'],
  'out-of-service': ['خارج از خدمت'],
};

const columns = {
  code: {
    headers: namesOf('files.column.code', 'unit code', 'vehicle code', 'کد واحد', 'کد خودرو', 'کد آمبولانس'),
    weakHeaders: ['unit', 'call sign', 'واحد'],
    type: nationalCode('unit'),
    required: true,
  },
  station: {
    headers: stationHeaders,
    weakHeaders: namesOf('files.column.station'),
    type: nationalCode('station'),
  },
  status: {
    headers: namesOf('files.column.status'),
    type: choice(unitStatuses, (status) => namesOf(`status.${status}`, ...(otherNames[status] ?? []))),
  },
  plate: {
    headers: namesOf('files.column.plate', 'number plate', 'licence plate', 'license plate', 'شماره پلاک'),
    type: text,
  },
  crewSize: {
    headers: namesOf('files.column.crewSize', 'تعداد نفرات', 'تعداد پرسنل'),
    type: count({ max: MOST_CREW }),
  },
  crew: { headers: namesOf('files.column.crew', 'crew names', 'نام خدمه'), type: text },
} satisfies Columns;

const importer: Importer<Given<typeof columns>> = {
  columns,
  blame: { station: 'station', 'unit.otherStation': 'station', unit: 'status', import: 'status' },
  planner:
    (state) =>
    ({ code, station, status, crewSize, ...texts }) => {
      const known = state.get(unitKind, code);
      const current = known?.retired ? undefined : known;
      const commands: RowPlan['commands'] = [
        { type: editUnit.type, code, station, crewSize, ...textFields(texts, current) },
      ];
      if (!current) {
        commands.unshift({
          type: addUnit.type,
          code,
          station: station ?? undefined,
          status: status ?? undefined,
        });
      } else if (status && status !== current.status) {
        // A list from this morning must not call a unit back from a scene.
        if (current.incidentId) throw new Refusal('import.unitAtIncident', { code });
        commands.push({ type: setUnitStatus.type, code, status });
      }
      return { key: code, label: code, isNew: !current, commands };
    },
};

export const units: Kind = {
  importer,
  exporter: { records: ({ state }) => unitRecords(state), fields: [...Object.keys(columns), 'vehicle'] },
};
