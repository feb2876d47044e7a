import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { describe, expect, test } from 'vitest';
import { scheme } from '../../../shared/coding/scheme';
import {
  locate,
  macroRegionAreas,
  neighbours,
  provinceName,
  provinces,
  seas,
  universityAreas,
} from '../../../shared/geography/areas';

const holding = (areas, { lat, lon }) =>
  areas.features.filter((area) => booleanPointInPolygon([lon, lat], area)).map((area) => area.properties);
const idsHolding = (areas, point) => holding(areas, point).map(({ id }) => id);

describe('the shipped areas', () => {
  test('each of the 31 provinces is in exactly one macro-region', () => {
    const listed = scheme.macroRegions.flatMap((region) => region.provinces.map((id) => [id, region.number]));
    const drawn = provinces.features.map(({ properties }) => [properties.id, properties.macroRegion]);
    expect(new Set(drawn.map(([id]) => id)).size).toBe(31);
    expect(listed.sort()).toEqual(drawn.sort());
  });

  test("each university's seat and label lie in its own area and province", () => {
    expect(universityAreas.features).toHaveLength(scheme.universities.length);
    for (const { id, seat, province } of scheme.universities) {
      const { label } = universityAreas.features.find((area) => area.properties.id === id).properties;
      expect(idsHolding(universityAreas, seat)).toEqual([id]);
      expect(idsHolding(universityAreas, label)).toEqual([id]);
      expect(idsHolding(provinces, seat)).toEqual([province]);
    }
  });

  test('provinces, universities and macro-regions tile the same land and agree', () => {
    // Odd steps keep the samples off borders that follow round coordinates.
    for (let lat = 25.013; lat < 40; lat += 0.237) {
      for (let lon = 44.017; lon < 63.4; lon += 0.241) {
        const point = { lat, lon };
        const found = idsHolding(provinces, point).length > 0 ? [locate(point)] : [];
        expect(idsHolding(provinces, point)).toEqual(found.map((place) => place.province));
        expect(idsHolding(universityAreas, point)).toEqual(found.map((place) => place.university));
        expect(holding(macroRegionAreas, point).map(({ number }) => number)).toEqual(
          found.map((place) => place.macroRegion),
        );
      }
    }
  });

  test('macro-regions have no cracks where their provinces meet', () => {
    const parts = macroRegionAreas.features.flatMap(({ geometry }) => geometry.coordinates);
    expect(parts.filter((rings) => rings.length > 1)).toHaveLength(0);
  });

  test('the seas are not land', () => {
    for (const sea of seas) expect(holding(neighbours, sea)).toEqual([]);
  });

  test('provinces have names in both languages', () => {
    expect(provinceName('IR-23')).toEqual({ en: 'Tehran', fa: 'تهران' });
    expect(provinceName('IR-99')).toEqual({ en: 'IR-99', fa: 'IR-99' });
  });
});

describe('locate', () => {
  test.each([
    ['Sarpol-e Zahab', 34.46, 45.86, 3, 'IR-05', 'kermanshah'],
    ['Tajrish, a district of Tehran', 35.8, 51.43, 10, 'IR-23', 'tehran-city'],
    ['Varamin', 35.32, 51.65, 10, 'IR-23', 'tehran-province'],
    ['Karaj', 35.83, 50.99, 6, 'IR-30', 'alborz'],
    ['Tabas', 33.6, 56.92, 9, 'IR-29', 'south-khorasan'],
    ['Abarkuh', 31.13, 53.28, 7, 'IR-21', 'yazd'],
    ['Kish', 26.53, 53.97, 5, 'IR-22', 'hormozgan'],
    ['Abu Musa', 25.88, 55.03, 5, 'IR-22', 'hormozgan'],
    ['Lesser Tunb', 26.24, 55.15, 5, 'IR-22', 'hormozgan'],
    ['Kharg', 29.24, 50.31, 5, 'IR-18', 'bushehr'],
    ['a boat off Anzali', 37.56, 49.47, 1, 'IR-01', 'gilan'],
  ])('places %s', (_, lat, lon, macroRegion, province, university) => {
    expect(locate({ lat, lon })).toEqual({ macroRegion, province, university });
  });

  test.each([
    ['Baghdad', 33.31, 44.36],
    ['Dubai', 25.2, 55.27],
    ['the open Caspian', 38, 51],
    ['a position that is not a number', NaN, NaN],
  ])('does not place %s', (_, lat, lon) => {
    expect(locate({ lat, lon })).toBeUndefined();
  });
});
