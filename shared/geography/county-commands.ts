import type { MultiPolygon } from 'geojson';
import { scheme, type University } from '../coding/scheme';
import { requireChange } from '../record/changed-fields';
import { defineCommand, type Domain } from '../record/define';
import type { State } from '../record/entities';
import { namedShape, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { provinceName } from './areas';
import {
  countyAssigned,
  countyKey,
  countyKind,
  countyRemoved,
  countySaved,
  geometrySchema,
  type County,
} from './county';
import { canBeInProvince, firstUniversity, provinceAround } from './county-rule';
import { cornersOf, signedArea } from './outline';
import { requireInServiceArea } from './service-area';

const MOST_CORNERS = 20_000;

/** Any in its macro-region, so that macro-regions stay unions of provinces. */
export function universitiesOpenTo(province: string): University[] {
  const region = scheme.macroRegions.find(({ provinces }) => provinces.includes(province));
  return scheme.universities.filter(({ macroRegion }) => macroRegion === region?.number);
}

function requireOpenTo(province: string, university: string | undefined): string {
  const found = universitiesOpenTo(province).find(({ id }) => id === university);
  if (!found) throw new Refusal('county.university');
  return found.id;
}

function requireCounty(state: State, id: string): County {
  const county = state.get(countyKind, id);
  if (!county) throw new Refusal('county.unknown');
  return county;
}

/** Checks an outline, and returns its province. */
export function requireProvince(geometry: MultiPolygon, stated: string | undefined): string {
  const corners = cornersOf(geometry);
  if (corners.length > MOST_CORNERS) throw new Refusal('county.tooDetailed', { most: MOST_CORNERS });
  corners.forEach(requireInServiceArea);
  const isArea = (ring: number[][]): boolean =>
    String(ring[0]) === String(ring.at(-1)) && signedArea(ring) !== 0;
  if (!geometry.coordinates.flat().every(isArea)) throw new Refusal('county.notArea');
  if (stated && !canBeInProvince(geometry, stated)) {
    throw new Refusal('county.province', { province: provinceName(stated) });
  }
  const province = stated ?? provinceAround(geometry);
  if (!province) throw new Refusal('position.outside');
  return province;
}

export function findCounty(state: State, province: string, name: string): County | undefined {
  const key = countyKey(name);
  return state.where(countyKind, 'province', province).find((county) => countyKey(county.name) === key);
}

export const saveCounty = defineCommand(
  'county.save',
  {
    county: reference.optional(),
    ...namedShape,
    province: reference.optional(),
    university: reference.optional(),
    geometry: geometrySchema,
  },
  ({ county, name, nameEn, geometry, ...stated }, { state, id }) => {
    const province = requireProvince(geometry, stated.province);
    const current = county ? requireCounty(state, county) : findCounty(state, province, name);
    const kept = current?.province === province ? current : undefined;
    const university = requireOpenTo(
      province,
      kept?.isAssigned
        ? kept.university
        : (stated.university ?? kept?.university ?? firstUniversity(geometry, province)),
    );
    const data = { name, nameEn, province, university, geometry };
    if (current) requireChange(current, data);
    // Named after itself, so that two consoles importing one file make one county.
    const natural = `${province}-${countyKey(name).slice(0, 60)}`;
    return [countySaved.on(current?.id ?? (state.get(countyKind, natural) ? id : natural), data)];
  },
);

export const assignCounty = defineCommand(
  'county.assign',
  { county: reference, university: reference },
  ({ county, university }, { state }) => {
    const current = requireCounty(state, county);
    requireOpenTo(current.province, university);
    requireChange(current, { university });
    return [countyAssigned.on(county, { name: current.name, nameEn: current.nameEn, university })];
  },
);

export const removeCounty = defineCommand('county.remove', { county: reference }, ({ county }, { state }) => {
  const { name, nameEn } = requireCounty(state, county);
  return [countyRemoved.on(county, { name, nameEn })];
});

export const countyDomain: Domain = {
  events: [countySaved, countyAssigned, countyRemoved],
  commands: [saveCounty, assignCounty, removeCounty],
};
