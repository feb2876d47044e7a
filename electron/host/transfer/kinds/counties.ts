import { isDeepStrictEqual } from 'node:util';
import { countyKey, countyKind, type County } from '../../../../shared/geography/county';
import { findCounty, requireProvince, saveCounty } from '../../../../shared/geography/county-commands';
import { holderTest, innerPoint, sizeOf } from '../../../../shared/geography/outline';
import { byId, type State } from '../../../../shared/record/entities';
import { readCounties, type CountyValues } from '../../geo/read-counties';
import type { Exporter, Importer, Kind } from '../kind';

const SAME_SIZE = 0.1;

/** The same land under another spelling, or in another language. */
function twinOf(state: State, province: string, { geometry }: CountyValues): County | undefined {
  const size = sizeOf(geometry);
  return state
    .where(countyKind, 'province', province)
    .filter((county) => Math.abs(sizeOf(county.geometry) / size - 1) < SAME_SIZE)
    .find((county) => holderTest(county.geometry)(innerPoint(geometry)));
}

const importer: Importer<CountyValues> = {
  read: readCounties,
  blame: {
    county: 'geometry',
    position: 'geometry',
    'county.province': 'province',
    'county.university': 'university',
  },
  planner: (state) => (values) => {
    const province = requireProvince(values.geometry, values.province);
    const current = findCounty(state, province, values.name) ?? twinOf(state, province, values);
    // A file with English names only must not wipe out the Persian ones.
    const isEnglishOnly = current && [values.nameEn, current.nameEn].includes(values.name);
    const name = isEnglishOnly ? current.name : values.name;
    const isExported = isDeepStrictEqual(values.asDrawn.coordinates, current?.geometry.coordinates);
    return {
      key: current?.id ?? `${province} ${countyKey(name)}`,
      label: name,
      isNew: !current,
      commands: [
        {
          type: saveCounty.type,
          county: current?.id,
          name,
          nameEn: values.nameEn ?? current?.nameEn,
          province,
          university: values.university,
          geometry: isExported ? values.asDrawn : values.geometry,
        },
      ],
    };
  },
};

const exporter: Exporter<Omit<County, 'id' | 'isAssigned'>> = {
  records: ({ state }) =>
    [...state.all(countyKind)].sort(byId).map(({ name, nameEn, province, university, geometry }) => ({
      name,
      nameEn,
      province,
      university,
      geometry,
    })),
  fields: ['name', 'nameEn', 'province', 'university'],
  geometry: ({ geometry }) => geometry,
};

export const counties: Kind = { importer, exporter };
