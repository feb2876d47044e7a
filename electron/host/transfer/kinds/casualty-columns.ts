import {
  contaminants,
  injuryTypes,
  saveJudgements,
  sexes,
  vitalNames,
  type Card,
} from '../../../../shared/casualties/card';
import { casualtyStatuses } from '../../../../shared/casualties/casualty';
import { categories } from '../../../../shared/casualties/triage';
import { services } from '../../../../shared/fleet/hospital';
import { instantSchema } from '../../../../shared/record/event';
import { choice } from '../../tables/choice-cell';
import type { CellType, Columns } from '../../tables/columns';
import { textOf } from '../../tables/grid';
import { listOf, ownCode, text, yesNo } from '../../tables/text-cells';
import { ageColumn, orUnknown, tagColumn } from '../../tables/triage-columns';
import { namesOf } from '../common-columns';
import { idColumn } from '../match-register';

const otherNames: Partial<Record<string, string[]>> = {
  red: ['immediate', 'فوری'],
  yellow: ['delayed', 'تأخیری', 'تاخیری'],
  green: ['minor', 'سرپایی'],
  black: ['dead', 'deceased', 'مشکی', 'فوتی'],
  female: ['F', 'woman', 'زن', 'مؤنث', 'مونث', 'دختر'],
  male: ['M', 'man', 'مرد', 'مذکر', 'پسر'],
  deformity: ['تغییر شکل', 'دفورمیتی'],
  contusion: ['کوفتگی'],
  abrasion: ['خراشیدگی', 'ساییدگی'],
  puncture: ['سوراخ‌شدگی'],
  burn: ['burns', 'سوختگی'],
  tenderness: ['حساسیت به لمس', 'تندرنس'],
  laceration: ['پارگی', 'بریدگی'],
  swelling: ['تورم'],
  chemical: ['شیمیایی'],
  biological: ['زیستی', 'بیولوژیک'],
  radiological: ['پرتوی', 'رادیولوژیک'],
};
const others = (id: string): string[] => otherNames[id] ?? [];

/** Longer than a line; the command holds the limit. */
const prose: CellType<string> = (cell, context) =>
  textOf(cell).length > 50 ? { value: textOf(cell) } : text(cell, context);

/** A national ID begins with at most two zeros, which a spreadsheet drops. */
export function restoreNationalId(written: string): string {
  const digits = written.replace(/[\s-]/g, '');
  return /^\d{8,9}$/.test(digits) ? digits.padStart(10, '0') : digits;
}

const instant: CellType<string> = (cell) => {
  const value = instantSchema.safeParse(cell instanceof Date ? cell.toJSON() : cell).data;
  return value ? { value } : { problem: { key: 'casualtyFile.notInstant' } };
};

type Vitals = Card['vitals'][number];

export function writeVitals(vitals: Vitals): string {
  const taken = vitalNames.filter((name) => vitals[name] !== undefined);
  return [vitals.at, ...taken.map((name) => `${name}=${vitals[name]}`)].join(' ');
}

const vitalPattern = new RegExp(`^(${vitalNames.join('|')})=(\\d+)$`);

const vitalsRow: CellType<Vitals> = (cell) => {
  const [at = '', ...written] = textOf(cell).split(' ');
  const readings = written.map((reading) => vitalPattern.exec(reading));
  if (!instantSchema.safeParse(at).success || readings.length === 0 || readings.includes(null))
    return { problem: { key: 'casualtyFile.notVitals' } };
  return { value: { at, ...Object.fromEntries(readings.map((match) => [match?.[1], Number(match?.[2])])) } };
};

export const casualtyColumns = {
  tag: { ...tagColumn, required: true },
  category: {
    headers: namesOf('files.column.category', 'color', 'triage', 'triage category', 'تریاژ', 'رنگ تریاژ'),
    type: choice(categories, (id) => namesOf(`category.${id}`, ...others(id))),
    required: true,
  },
  name: {
    headers: namesOf('files.column.name', 'full name', 'نام و نام خانوادگی'),
    weakHeaders: ['first name'],
    type: text,
  },
  surname: { headers: namesOf('files.column.surname', 'last name', 'family name'), type: text },
  nationalId: {
    headers: namesOf('files.column.nationalId', 'national code', 'شماره ملی'),
    type: orUnknown(ownCode),
  },
  sex: { headers: namesOf('files.column.sex', 'gender', 'جنسیت'), type: orUnknown(choice(sexes, others)) },
  age: ageColumn,
  scene: { headers: namesOf('files.column.scene'), type: text },
  status: {
    headers: namesOf('files.column.status', 'whereabouts'),
    type: choice(casualtyStatuses, (id) => namesOf(`whereabouts.${id}`)),
  },
  hospital: { headers: namesOf('files.column.hospital', 'destination', 'مقصد'), type: text },
  account: { headers: namesOf('files.column.account', 'شرح حال'), type: prose },
  findings: { headers: namesOf('files.column.findings'), type: prose },
  treatment: { headers: namesOf('files.column.treatment', 'درمان'), type: prose },
  injuries: {
    headers: namesOf('files.column.injuries', 'آسیب‌ها'),
    type: listOf(choice(injuryTypes, others)),
  },
  contamination: {
    headers: namesOf('files.column.contamination'),
    type: listOf(choice(contaminants, others)),
  },
  decontaminated: { headers: namesOf('files.column.decontaminated'), type: yesNo },
  needs: {
    headers: namesOf('files.column.needs'),
    type: listOf(choice(services, (id) => namesOf(`service.${id}`))),
  },
  save: {
    headers: namesOf('files.column.save'),
    type: choice(saveJudgements, (id) => namesOf(`save.${id}`)),
  },
  vitals: { headers: namesOf('files.column.vitals'), type: listOf(vitalsRow) },
  description: { headers: namesOf('files.column.description'), type: prose },
  belongings: { headers: namesOf('files.column.belongings'), type: prose },
  taggedAt: { headers: namesOf('files.column.taggedAt'), type: instant },
  incidentId: idColumn,
} satisfies Columns;
