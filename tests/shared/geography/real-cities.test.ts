import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scheme } from '../../../shared/coding/scheme';
import { locate } from '../../../shared/geography/areas';

const file = new URL('../../../../shared/data/cities-geonames.geojson', import.meta.url);

test.skipIf(!existsSync(file))('real cities fall in the right macro-region and province', () => {
  const cities = JSON.parse(readFileSync(file, 'utf8')).features.map(({ geometry, properties }) => ({
    province: properties.province_iso,
    macroRegion: scheme.macroRegions.find(({ provinces }) => provinces.includes(properties.province_iso))
      ?.number,
    found: locate({ lon: geometry.coordinates[0], lat: geometry.coordinates[1] }),
  }));
  const right = (field) => cities.filter((city) => city.found && city.found[field] === city[field]).length;

  console.log(
    `Of ${cities.length} cities, ${right('macroRegion')} are in the right macro-region and ${right('province')} in the right province.`,
  );
  expect(right('macroRegion') / cities.length).toBeGreaterThan(0.99);
  expect(right('province') / cities.length).toBeGreaterThan(0.98);
});
