import { avpuLevels } from '../../../shared/casualties/start';
import { searchKey } from '../../../shared/text/normalize';
import { namesOf } from '../transfer/common-columns';
import { choice } from './choice-cell';
import type { CellType, Columns } from './columns';
import { textOf } from './grid';
import { decimal } from './number-cells';
import { ownCode, yesNo } from './text-cells';

const unknownWords = new Set(['unknown', 'n/a', 'not taken', 'نامشخص', 'نامعلوم', 'مجهول'].map(searchKey));

/** A dash, a question mark or "unknown" says what an empty cell does. */
export function orUnknown<Value>(type: CellType<Value>): CellType<Value | null> {
  return (cell, context) =>
    /^[\p{Pd}?؟]{1,2}$/u.test(textOf(cell)) || unknownWords.has(searchKey(textOf(cell)))
      ? { value: null }
      : type(cell, context);
}

const otherAvpuNames = {
  A: ['هشیار'],
  V: ['voice', 'verbal', 'صدا', 'کلامی'],
  P: ['pain', 'P-appropriate', 'درد', 'پاسخ به درد'],
  'P-inappropriate': ['PI', 'pain inappropriate', 'posturing', 'P نامناسب'],
  U: ['unresponsive', 'بی‌پاسخ', 'عدم پاسخ'],
};
// "None" could as well mean that it was not taken.
const avpu = choice(avpuLevels, (level) =>
  namesOf(`avpu.${level}`, ...otherAvpuNames[level]).filter((name) => name !== 'None'),
);

const sign = (headers: string[]) => ({ headers, type: orUnknown(yesNo) });

export const tagColumn = {
  headers: namesOf(
    'files.column.tag',
    'tag number',
    'tag no',
    'تگ',
    'شماره تگ',
    'کارت',
    'برچسب',
    'شماره برچسب',
    'شماره کارت تریاژ',
  ),
  type: ownCode,
};

export const ageColumn = {
  headers: namesOf('files.column.age', 'age (years)', 'سن (سال)'),
  type: orUnknown(decimal({ min: 0, max: 130 })),
};

export const triageColumns = {
  tag: { ...tagColumn, weakHeaders: ['id', 'شماره', 'کد', 'شناسه'] },
  age: ageColumn,
  walks: sign(namesOf('sign.walks', 'walking', 'can walk', 'راه رفتن', 'توانایی راه رفتن')),
  breathes: sign(namesOf('sign.breathes', 'breathing', 'تنفس', 'تنفس دارد')),
  breathes_after_airway: sign(
    namesOf('sign.breathesAfterAirway', 'تنفس پس از باز کردن راه هوایی', 'تنفس بعد از باز کردن راه هوایی'),
  ),
  breathes_after_rescue_breaths: sign(
    namesOf('sign.breathesAfterRescueBreaths', 'تنفس پس از تنفس کمکی', 'تنفس پس از تنفس مصنوعی'),
  ),
  resp_rate: {
    headers: namesOf('sign.respRate', 'respiratory rate', 'breathing rate', 'RR', 'تعداد تنفس', 'نرخ تنفس'),
    type: orUnknown(decimal({ min: 0, max: 200 })),
  },
  pulse: sign(namesOf('sign.pulse', 'radial pulse', 'نبض', 'نبض رادیال')),
  cap_refill: {
    headers: namesOf(
      'sign.capRefill',
      'capillary refill',
      'CRT',
      'پرشدگی مویرگی',
      'زمان پرشدگی مویرگی',
      'پر شدن مویرگی',
    ),
    type: orUnknown(decimal({ min: 0, max: 60 })),
  },
  obeys: sign(
    namesOf(
      'sign.obeys',
      'follows commands',
      'اطاعت از دستور',
      'اطاعت از دستورات',
      'پیروی از دستور',
      'اجرای دستور',
    ),
  ),
  avpu: { headers: namesOf('sign.avpu', 'سطح پاسخ', 'سطح هوشیاری', 'هوشیاری'), type: orUnknown(avpu) },
} satisfies Columns;
