import { catalogue, type TextKey } from '../../../shared/text/catalogue';
import type { Columns, ValuesOf } from '../tables/columns';
import { coordinate } from '../tables/coordinate-cell';
import { cleanText } from '../tables/grid';
import { phone, restorePhone, text } from '../tables/text-cells';

/** As `ValuesOf`, but an optional column that the file lacks is undefined. */
export type Given<Declared extends Columns> = {
  [Key in keyof Declared]:
    ValuesOf<Declared>[Key] | (Declared[Key] extends { required: true } ? never : undefined);
};

/** The screen's words for something, in both languages, and any others. */
export function namesOf(key: TextKey, ...others: string[]): string[] {
  return [...Object.values(catalogue[key]), ...others];
}

export const nameEnColumn = {
  headers: namesOf('files.column.nameEn', 'name (English)', 'Latin name', 'نام لاتین', 'نام به انگلیسی'),
  type: text,
};

export const phoneColumn = {
  headers: namesOf('files.column.phone', 'telephone', 'phone number', 'tel', 'شماره تلفن', 'شماره تماس'),
  weakHeaders: [
    'mobile',
    'mobile number',
    'موبایل',
    'همراه',
    'تلفن همراه',
    'شماره همراه',
    'شماره موبایل',
    'تلفن ثابت',
    'تماس',
  ],
  type: phone,
};

export const pointColumns = {
  lat: {
    headers: namesOf('files.column.lat'),
    weakHeaders: ['y', 'عرض', 'lat (deg)', 'latitude (deg)', 'latitude (N)', 'عرض جغرافیائی'],
    type: coordinate('lat'),
    required: true,
  },
  lon: {
    headers: namesOf('files.column.lon', 'lng', 'long'),
    weakHeaders: ['x', 'طول', 'lon (deg)', 'longitude (deg)', 'longitude (E)', 'طول جغرافیائی'],
    type: coordinate('lon'),
    required: true,
  },
} satisfies Columns;

export const stationHeaders = ['station code', 'کد پایگاه', 'شماره پایگاه'];

/**
 * Text fields for a command. An empty cell clears its field, and an absent column leaves it out.
 * Reading tidies text, so stored text that reads the same is kept as it is and does not count as a change.
 */
export function textFields<Key extends string>(
  given: Record<Key, string | null | undefined>,
  current: Partial<Record<NoInfer<Key>, string>> | undefined,
): Partial<Record<Key, string>> {
  const entries = (Object.entries(given) as [Key, string | null | undefined][]).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const stored = current?.[key] ?? '';
    const tidied = cleanText(stored);
    const isSame =
      tidied === value ||
      (['phone', 'code'].includes(key) && restorePhone(tidied) === restorePhone(value ?? ''));
    return [[key, isSame ? stored : (value ?? '')]];
  });
  return Object.fromEntries(entries) as Partial<Record<Key, string>>;
}
