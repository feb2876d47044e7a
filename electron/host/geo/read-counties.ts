import type { MultiPolygon } from 'geojson';
import { scheme } from '../../../shared/coding/scheme';
import { provinces } from '../../../shared/geography/areas';
import { Refusal } from '../../../shared/record/refusal';
import { searchKey } from '../../../shared/text/normalize';
import { cleanText } from '../tables/grid';
import { excerpt, type Problem } from '../tables/problems';
import { text } from '../tables/text-cells';
import type { Reading } from '../transfer/kind';
import { readFeatures } from './read-features';
import { outlineOf, simplifyTogether } from './simplify';

export interface CountyValues {
  name: string;
  nameEn: string | undefined;
  province: string | undefined;
  university: string | undefined;
  geometry: MultiPolygon;
  /** Before simplifying: an exported outline is recognised by this. */
  asDrawn: MultiPolygon;
}

/** Most telling first. They include the names used by OpenStreetMap, GADM, OCHA and geoBoundaries. */
const propertyNames = {
  name: [
    'name_fa',
    'نام شهرستان',
    'شهرستان',
    'adm2_fa',
    'county',
    'county_name',
    'shahrestan',
    'name',
    'نام',
    'nl_name_2',
  ],
  nameEn: ['name_en', 'english name', 'نام انگلیسی', 'نام لاتین', 'adm2_en', 'name_2', 'shapeName'],
  province: ['province', 'province_iso', 'استان', 'نام استان', 'ostan', 'adm1_fa', 'adm1_en', 'name_1'],
  university: ['university', 'دانشگاه'],
};

function fieldOf(properties: Record<string, unknown>, field: keyof typeof propertyNames): string | undefined {
  const entries = Object.entries(properties).filter(([, value]) => /^(string|number)$/.test(typeof value));
  return propertyNames[field]
    .flatMap((name) => entries.filter(([key]) => searchKey(key) === searchKey(name)))
    .map(([, value]) => cleanText(String(value)))
    .find((value) => value !== '' && value !== 'NA');
}

function finderOf(
  items: { id: string; name: { en: string; fa: string } }[],
): (text: string) => string | undefined {
  const keyOf = (name: string): string => searchKey(name).replace(/^(استان|دانشگاه(علومپزشکی)?)/, '');
  const ids = new Map(
    items.flatMap(({ id, name }) => [id, name.en, name.fa].map((each) => [keyOf(each), id])),
  );
  return (name) => ids.get(keyOf(name)) ?? ids.get(keyOf(name).replace(/province$/, ''));
}

const provinceNamed = finderOf(provinces.features.map(({ properties }) => properties));
const universityNamed = finderOf(scheme.universities);

export async function readCounties(bytes: Buffer): Promise<Reading<CountyValues>> {
  const problems: Problem[] = [];
  const unknownProvinces = new Set<string>();
  const features = await readFeatures(bytes, { layer: /count(y|ies)|shahrestan|adm_?2|شهرستان/i });
  const rows = features.flatMap(({ row, geometry, properties }) => {
    const refuse = (column: string, problem: Omit<Problem, 'row' | 'column'>): [] => {
      problems.push({ row, column, ...problem });
      return [];
    };
    const asDrawn = outlineOf(geometry);
    if (!asDrawn) return refuse('geometry', { key: 'refusal.county.notArea' });
    const nameEn = fieldOf(properties, 'nameEn');
    const name = fieldOf(properties, 'name') ?? nameEn;
    if (!name) return refuse('name', { key: 'counties.noName' });
    const checked = text(name, { roleOf: () => undefined, column: [] });
    if ('problem' in checked) {
      return refuse('name', {
        ...checked.problem,
        values: { value: excerpt(name), ...checked.problem.values },
      });
    }
    const [ofProvince, ofUniversity] = [fieldOf(properties, 'province'), fieldOf(properties, 'university')];
    const university = ofUniversity && universityNamed(ofUniversity);
    if (ofUniversity && !university) {
      return refuse('university', {
        key: 'counties.unknownUniversity',
        values: { value: excerpt(ofUniversity) },
      });
    }
    const province = ofProvince && provinceNamed(ofProvince);
    if (ofProvince && !province) unknownProvinces.add(excerpt(ofProvince));
    return [{ row, values: { name, nameEn, province, university, asDrawn } }];
  });
  // Many counties share their province's name, and would be overwritten by its outline.
  const asProvinces = rows.filter(({ values }) => provinceNamed(values.name)).length;
  if (asProvinces > Math.max(rows.length, provinces.features.length) / 2)
    throw new Refusal('county.areProvinces');
  // A flaw in a border pins a corner that a second pass frees. Without it, an export would import changed.
  const simple = simplifyTogether(simplifyTogether(rows.map(({ values }) => values.asDrawn)));
  const names = [...unknownProvinces].slice(0, 10).join(', ');
  return {
    rows: rows.map(({ row, values }, index) => ({
      row,
      values: { ...values, geometry: simple[index] ?? values.asDrawn },
    })),
    problems,
    notices: names ? [{ key: 'counties.unknownProvinces', values: { names } }] : [],
  };
}
