import { stationRecords } from '../../../../shared/fleet/listing';
import { stationKind } from '../../../../shared/fleet/station';
import { addStation, editStation } from '../../../../shared/fleet/station-commands';
import type { Columns } from '../../tables/columns';
import { nationalCode, text } from '../../tables/text-cells';
import {
  nameEnColumn,
  namesOf,
  phoneColumn,
  pointColumns,
  stationHeaders,
  textFields,
  type Given,
} from '../common-columns';
import type { Importer, Kind } from '../kind';

const columns = {
  code: {
    headers: namesOf('files.column.code', ...stationHeaders),
    weakHeaders: ['station id', 'call sign', 'شناسه'],
    type: nationalCode('station'),
    required: true,
  },
  name: {
    headers: namesOf('files.column.name', 'station name', 'نام پایگاه'),
    weakHeaders: ['name_fa', 'نام فارسی', 'station', 'title', 'پایگاه', 'عنوان'],
    type: text,
    required: true,
  },
  nameEn: nameEnColumn,
  ...pointColumns,
  phone: phoneColumn,
  address: { headers: namesOf('files.column.address', 'آدرس'), type: text },
} satisfies Columns;

const importer: Importer<Given<typeof columns>> = {
  columns,
  blame: { position: 'lat' },
  planner:
    (state) =>
    ({ code, lat, lon, ...texts }) => {
      const known = state.get(stationKind, code);
      const current = known?.retired ? undefined : known;
      const { type } = current ? editStation : addStation;
      const command = { type, code, lat, lon, nameEn: current?.nameEn, ...textFields(texts, current) };
      return { key: code, label: `${code} ${texts.name}`, isNew: !current, commands: [command] };
    },
};

export const stations: Kind = {
  importer,
  exporter: { records: ({ state }) => stationRecords(state), fields: Object.keys(columns) },
};
