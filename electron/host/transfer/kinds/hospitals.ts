import {
  addHospital,
  editHospital,
  hospitalKind,
  MOST_BEDS,
  services,
} from '../../../../shared/fleet/hospital';
import { inService } from '../../../../shared/fleet/listing';
import { distanceKm } from '../../../../shared/geography/point';
import { choice } from '../../tables/choice-cell';
import type { Columns } from '../../tables/columns';
import { count } from '../../tables/number-cells';
import { listOf, ownCode, text } from '../../tables/text-cells';
import { nameEnColumn, namesOf, phoneColumn, pointColumns, textFields, type Given } from '../common-columns';
import { noticeOn, sharedPositions } from '../gaps';
import type { Importer, Kind } from '../kind';
import { idColumn, matchRegister } from '../match-register';
import { withoutProvenance } from '../../../../shared/record/provenance';

// Many cities have a hospital of the same name, so a namesake farther off than this is another one.
const SAME_CITY_KM = 25;

const columns = {
  code: { headers: namesOf('files.column.code', 'hospital code', 'کد بیمارستان'), type: ownCode },
  name: {
    headers: namesOf('files.column.name', 'hospital name', 'نام بیمارستان'),
    weakHeaders: ['name_fa', 'نام فارسی', 'hospital', 'بیمارستان', 'نام مرکز', 'مرکز درمانی'],
    type: text,
    required: true,
  },
  nameEn: nameEnColumn,
  ...pointColumns,
  beds: {
    headers: namesOf('files.column.beds', 'bed count', 'number of beds', 'total beds', 'تعداد تخت‌ها'),
    weakHeaders: ['تخت', 'تخت فعال'],
    type: count({ max: MOST_BEDS }),
  },
  phone: phoneColumn,
  services: {
    headers: namesOf('files.column.services', 'specialties', 'تخصص‌ها'),
    type: listOf(choice(services, (service) => namesOf(`service.${service}`))),
  },
  id: idColumn,
} satisfies Columns;

const importer: Importer<Given<typeof columns>> = {
  columns,
  blame: { position: 'lat', register: 'code', import: 'name' },
  planner: (state, rows) => {
    const match = matchRegister(
      state.all(hospitalKind),
      rows.map(({ values }) => values),
      {
        detail: ({ lat, lon }) => `${lat.toFixed(4)} ${lon.toFixed(4)}`,
        mayBe: (row, hospital) => distanceKm(row, hospital) <= SAME_CITY_KM,
      },
    );
    return (values) => {
      const { key, current } = match(values);
      const { code, name, nameEn, phone, lat, lon, beds } = values;
      const command = {
        ...(current ? { type: editHospital.type, hospitalId: current.id } : { type: addHospital.type }),
        ...textFields({ code: code ?? undefined, name, nameEn, phone }, current),
        ...{ lat, lon, beds },
        ...(values.services !== undefined && { services: values.services ?? [] }),
      };
      return { key, label: name, isNew: !current, commands: [command] };
    };
  },
  notices: (rows, faulty) => [
    ...sharedPositions([...rows, ...faulty]),
    ...noticeOn(
      'import.noBeds',
      rows.filter(({ values }) => typeof values.beds !== 'number'),
    ),
  ],
};

export const hospitals: Kind = {
  importer,
  exporter: {
    records: ({ state }) =>
      inService(state.all(hospitalKind))
        .map(withoutProvenance)
        .map(({ retired, ...hospital }) => hospital),
    fields: Object.keys(columns),
  },
};
