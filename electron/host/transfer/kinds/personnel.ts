import { findUniversity, scheme } from '../../../../shared/coding/scheme';
import { inService } from '../../../../shared/fleet/listing';
import { addPerson, editPerson, personKind, professions } from '../../../../shared/fleet/person';
import { choice } from '../../tables/choice-cell';
import type { Columns } from '../../tables/columns';
import { date } from '../../tables/date-cell';
import { nationalCode, ownCode, restorePhone, text } from '../../tables/text-cells';
import {
  nameEnColumn,
  namesOf,
  phoneColumn,
  stationHeaders,
  textFields,
  type Given,
} from '../common-columns';
import type { Importer, Kind } from '../kind';
import { idColumn, matchRegister } from '../match-register';
import { withoutProvenance } from '../../../../shared/record/provenance';

const otherNames: Partial<Record<string, string[]>> = {
  physician: ['doctor', 'دکتر', 'پزشک عمومی'],
  technician: ['EMT', 'paramedic', 'تکنسین', 'تکنسین اورژانس', 'تکنسین فوریت‌های پزشکی', 'فوریت‌های پزشکی'],
  dispatcher: ['دیسپچ', 'اپراتور'],
};

function universityNames(id: string): string[] {
  const { en = '', fa = '' } = findUniversity(id)?.name ?? {};
  return [
    en,
    `${en} University of Medical Sciences`,
    fa,
    `دانشگاه ${fa}`,
    `علوم پزشکی ${fa}`,
    `دانشگاه علوم پزشکی ${fa}`,
  ];
}

const university = choice(
  scheme.universities.map(({ id }) => id),
  universityNames,
);

const columns = {
  code: {
    headers: namesOf(
      'files.column.code',
      'staff code',
      'staff number',
      'personnel code',
      'کد پرسنلی',
      'شماره پرسنلی',
    ),
    type: ownCode,
  },
  name: {
    headers: namesOf('files.column.name', 'full name', 'نام و نام خانوادگی', 'نام کامل'),
    weakHeaders: ['first name', 'given name', 'name_fa'],
    type: text,
    required: true,
  },
  surname: { headers: namesOf('files.column.surname', 'last name', 'family name', 'فامیل'), type: text },
  nameEn: nameEnColumn,
  profession: {
    headers: namesOf('files.column.profession'),
    weakHeaders: ['job', 'role', 'حرفه', 'شغل', 'سمت'],
    type: choice(professions, (id) => namesOf(`profession.${id}`, ...(otherNames[id] ?? []))),
  },
  phone: phoneColumn,
  university: {
    headers: namesOf('files.column.university', 'دانشگاه علوم پزشکی'),
    type: (cell, context) => {
      const result = university(cell, context);
      return 'value' in result ? result : { problem: { key: 'import.notUniversity' } };
    },
  },
  station: {
    headers: stationHeaders,
    weakHeaders: namesOf('files.column.station'),
    type: nationalCode('station'),
  },
  certifiedUntil: {
    headers: namesOf(
      'files.column.certifiedUntil',
      'certificate expiry',
      'اعتبار گواهی',
      'تاریخ اعتبار',
      'تاریخ انقضای گواهی',
    ),
    type: date,
  },
  id: idColumn,
} satisfies Columns;

const agree = (given: unknown, stored: unknown): boolean => !given || !stored || given === stored;

const importer: Importer<Given<typeof columns>> = {
  columns,
  blame: { register: 'code', import: 'name' },
  planner: (state, rows) => {
    const people = new Map(
      rows.map(({ values }) => [
        values,
        { ...values, name: `${values.name} ${values.surname ?? ''}`.trim() },
      ]),
    );
    const match = matchRegister(state.all(personKind), [...people.values()], {
      detail: ({ phone }) =>
        restorePhone(phone ?? '')
          .replace(/\D/g, '')
          .slice(-10),
      mayBe: (row, person) => agree(row.university, person.university),
    });
    return (values) => {
      const person = people.get(values) ?? values;
      const { key, current } = match(person);
      const { code, name, nameEn, phone, profession, university, station, certifiedUntil } = person;
      const command = {
        ...(current ? { type: editPerson.type, personId: current.id } : { type: addPerson.type }),
        ...textFields({ code: code ?? undefined, name, nameEn, phone }, current),
        ...{ profession: profession ?? undefined, university, station, certifiedUntil },
      };
      return { key, label: name, isNew: !current, commands: [command] };
    };
  },
};

export const personnel: Kind = {
  importer,
  exporter: {
    records: ({ state }) =>
      inService(state.all(personKind))
        .map(withoutProvenance)
        .map(({ retired, ...person }) => person),
    fields: Object.keys(columns).filter((key) => key !== 'surname'),
  },
};
