import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { indexAreas } from '../../../shared/geography/area-index';
import { locate } from '../../../shared/geography/areas';

const file = new URL('../../../../shared/data/provinces.geojson', import.meta.url);

// The outlines were fitted to GeoNames' towns, so those flatter them. OpenStreetMap's borders are independent.
test.skipIf(!existsSync(file))("most land is in the same province as on OpenStreetMap's map", () => {
  const real = JSON.parse(readFileSync(file, 'utf8')).features.map(({ geometry, properties }) => ({
    id: properties.iso,
    geometry: { coordinates: geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates },
  }));
  const realProvinceAt = indexAreas(real, 0);
  const agreements = [];
  for (let lat = 25; lat < 40; lat += 0.2) {
    for (let lon = 44; lon < 63.4; lon += 0.2) {
      const [ours, theirs] = [locate({ lat, lon }), realProvinceAt({ lat, lon })];
      if (ours && theirs) agreements.push(ours.province === theirs.id);
    }
  }
  const agreed = agreements.filter(Boolean).length;

  console.log(`Of ${agreements.length} grid points, ${agreed} are in the right province.`);
  expect(agreed / agreements.length).toBeGreaterThan(0.9);
});
