import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { runEoc } from '../../support/eoc';
import { makeScratchFolder } from '../../support/folders';

let scratch;
beforeEach(() => void (scratch = makeScratchFolder()));
afterEach(() => scratch.remove());

test('eoc imports counties from KML and exports them as GeoJSON', () => {
  const [file, data] = [join(scratch.folder, 'counties.kml'), join(scratch.folder, 'data')];
  const ring = '<LinearRing><coordinates>47,34 47.4,34 47.4,34.6 47,34.6 47,34</coordinates></LinearRing>';
  const area = `<Polygon><outerBoundaryIs>${ring}</outerBoundaryIs></Polygon>`;
  writeFileSync(file, `<kml><Placemark><name>کرمانشاه</name>${area}</Placemark></kml>`);
  expect(JSON.parse(runEoc(['import', 'counties', file, '--data', data, '--json']).stdout).added).toBe(1);
  const { features } = JSON.parse(
    runEoc(['export', 'counties', '--data', data, '--format', 'geojson']).stdout,
  );
  expect(features).toMatchObject([
    { properties: { name: 'کرمانشاه', province: 'IR-05', university: 'kermanshah' } },
  ]);
});
