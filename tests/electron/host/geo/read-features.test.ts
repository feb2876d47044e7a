import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { topology } from 'topojson-server';
import { expect, test } from 'vitest';
import { isGeoFile, readFeatures } from '../../../../electron/host/geo/read-features';
import { feature, featureFile, square } from '../../../support/outlines';

const point = { type: 'Point', coordinates: [47.5, 34.25] };
const village = feature(point, { name: 'ده نو' });
const kml = (coordinates = '47.5,34.25') =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Folder><Placemark><name>ده نو</name><Point><coordinates>${coordinates}</coordinates></Point></Placemark></Folder></kml>`;
const geojson = String(featureFile([village]));
const zip = (files) => Buffer.from(zipSync(files));

test.each([
  ['GeoJSON', geojson],
  ['one feature', JSON.stringify(village)],
  ['UTF-8 with a mark', `\ufeff${geojson}`],
  ['UTF-16', iconv.encode(geojson, 'utf16le', { addBOM: true })],
  ['Windows-1256', iconv.encode(kml(), 'windows-1256')],
  ['TopoJSON', JSON.stringify(topology({ villages: village }))],
  ['KML', kml()],
  ['KML with spaces after commas', kml('\n 47.5, 34.25 ')],
  [
    'KML with a prefix',
    kml()
      .replace(/<(\/?)(?=\w)/g, '<$1kml:')
      .replace('xmlns', 'xmlns:kml'),
  ],
  ['KMZ', zip({ 'doc.kml': strToU8(kml()) })],
])('reads %s', async (_, content) => {
  expect(isGeoFile(Buffer.from(content))).toBe(true);
  expect(await readFeatures(Buffer.from(content))).toEqual([
    { row: 1, geometry: point, properties: { name: 'ده نو' } },
  ]);
});

test('a table is not a map file', () => {
  const tables = ['name,lat,lon\nkml ,34,47', '[{"name":"a"}]', zip({ 'xl/workbook.xml': strToU8('<a/>') })];
  expect(tables.map((table) => isGeoFile(Buffer.from(table)))).toEqual([false, false, false]);
});

test('of several layers, reads the one asked for and never guesses', async () => {
  const file = Buffer.from(
    JSON.stringify(topology({ provinces: feature(square(47, 34, 1), {}), counties: village })),
  );
  expect(await readFeatures(file, { layer: /counties/ })).toMatchObject([{ geometry: point }]);
  await expect(readFeatures(file)).rejects.toThrow('provinces, counties');
});

const repeatedArc = {
  type: 'Topology',
  arcs: [Array(2000).fill([47, 34])],
  objects: { all: { type: 'Polygon', arcs: [Array(2000).fill(0)] } },
};

test.each([
  ['geo.empty', ''],
  ['geo.empty', featureFile([])],
  ['geo.unknownFormat', 'name,lat,lon'],
  ['geo.unknownFormat', '<gpx/>'],
  ['geo.damaged', geojson.slice(0, -9)],
  ['geo.damaged', kml().slice(0, -30)],
  ['geo.doctype', kml().replace('<kml', '<!DOCTYPE kml [<!ENTITY a "b">]><kml')],
  ['geo.badKmlCoordinates', kml('47.5 34.25')],
  ['geo.projected', featureFile([feature({ type: 'Point', coordinates: [690000, 3798000] }, {})])],
  ['geo.badFeature', featureFile([feature({ type: 'Polygon', coordinates: [47, 34] }, {})])],
  ['geo.tooDeep', '['.repeat(5000) + ']'.repeat(5000)],
  ['geo.tooDeep', `<kml>${'<Folder>'.repeat(200)}${'</Folder>'.repeat(200)}</kml>`],
  ['geo.tooMany', JSON.stringify(repeatedArc)],
])('refuses with %s', async (code, content) => {
  await expect(readFeatures(Buffer.from(content))).rejects.toMatchObject({ code });
});

test('refuses a small archive that unpacks huge', async () => {
  const archive = zipSync({ 'doc.kml': new Uint8Array(51 * 2 ** 20) }, { level: 1 });
  await expect(readFeatures(archive)).rejects.toMatchObject({ code: 'geo.tooLarge' });
});
