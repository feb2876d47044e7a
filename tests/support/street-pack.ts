import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import geojsonvt from 'geojson-vt';
import Pbf from 'pbf';
import { zxyToTileId } from 'pmtiles';
import vtpbf from 'vt-pbf';

/** Two generated streets cross here: a magenta one from north to south, and a cyan one. */
export const CROSSING = { lat: 34.33, lon: 47.09 };
export const EXTENT = [46.8, 34.1, 47.4, 34.55];
export const [LEAST_ZOOM, MOST_ZOOM] = [6, 9];

const [west, south, east, north] = EXTENT;
const feature = (type, coordinates, properties) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const { lat, lon } = CROSSING;
// prettier-ignore
const features = [
  feature('LineString', [[lon, south], [lon, north]], { colour: '#f0f' }),
  feature('LineString', [[west, lat], [east, lat]], { colour: '#0ff' }),
  feature('Point', [lon + 0.08, lat + 0.06], { name: 'بم' }),
];

export function makeTiles() {
  const index = geojsonvt(
    { type: 'FeatureCollection', features },
    { maxZoom: MOST_ZOOM, indexMaxZoom: MOST_ZOOM, indexMaxPoints: 0 },
  );
  return index.tileCoords
    .filter(({ z, x, y }) => z >= LEAST_ZOOM && index.getTile(z, x, y).features.length > 0)
    .map(({ z, x, y }) => ({
      z,
      x,
      y,
      bytes: Buffer.from(vtpbf.fromGeojsonVt({ streets: index.getTile(z, x, y) }, { version: 2 })),
    }));
}

/** PMTiles version 3. `gap` leaves a hole before the tiles, which makes a huge file that takes no room. */
export function writeArchive(file, { gap = 0 } = {}) {
  const tiles = makeTiles()
    .map(({ z, x, y, bytes }) => ({ id: zxyToTileId(z, x, y), bytes: gzipSync(bytes) }))
    .sort((a, b) => a.id - b.id);
  const directory = new Pbf();
  for (const number of [
    tiles.length,
    ...tiles.map(({ id }, index) => id - (tiles[index - 1]?.id ?? 0)),
    ...tiles.map(() => 1),
    ...tiles.map(({ bytes }) => bytes.length),
    ...tiles.map((_, index) => (index === 0 ? 1 : 0)),
  ])
    directory.writeVarint(number);
  const root = gzipSync(directory.finish());
  const metadata = gzipSync(
    JSON.stringify({ attribution: '<a href="/credits">&copy; Generated streets</a>' }),
  );
  const data = Buffer.concat(tiles.map(({ bytes }) => bytes));

  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  const dataAt = 127 + root.length + metadata.length + gap;
  [127, root.length, 127 + root.length, metadata.length, dataAt, 0, dataAt, data.length].forEach(
    (number, index) => header.writeBigUInt64LE(BigInt(number), 8 + 8 * index),
  );
  // Clustered, gzip, gzip, vector tiles.
  header.set([1, 2, 2, 1, LEAST_ZOOM, MOST_ZOOM], 96);
  EXTENT.forEach((degrees, index) => header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * index));
  writeFileSync(file, Buffer.concat([header, root, metadata]));
  const handle = openSync(file, 'r+');
  writeSync(handle, data, 0, data.length, dataAt);
  closeSync(handle);
}

/** Each letter is a solid block of the given height. */
function glyphRange(heights) {
  const writeGlyph = ([id, height], pbf) => {
    pbf.writeVarintField(1, Number(id));
    pbf.writeBytesField(2, Buffer.alloc((14 + 6) * (height + 6), 255));
    pbf.writeVarintField(3, 14);
    pbf.writeVarintField(4, height);
    pbf.writeSVarintField(5, 0);
    pbf.writeSVarintField(6, height - 26);
    pbf.writeVarintField(7, 20);
  };
  const file = new Pbf();
  file.writeMessage(1, (_, pbf) =>
    Object.entries(heights).forEach((glyph) => pbf.writeMessage(3, writeGlyph, glyph)),
  );
  return file.finish();
}

export function streetStyle(source = { url: 'pmtiles://streets.pmtiles' }) {
  const from = { source: 'streets', 'source-layer': 'streets' };
  return {
    version: 8,
    glyphs: 'fonts/{fontstack}/{range}.pbf',
    sprite: 'sprite',
    sources: { streets: { type: 'vector', ...source } },
    layers: [
      { id: 'ground', type: 'background', paint: { 'background-color': '#fff' } },
      { id: 'streets', type: 'line', ...from, paint: { 'line-color': ['get', 'colour'], 'line-width': 6 } },
      {
        id: 'names',
        type: 'symbol',
        ...from,
        layout: { 'text-field': '{name}', 'text-font': ['Absent', 'Block Letters'], 'text-size': 24 },
        paint: { 'text-color': '#0f0' },
      },
    ],
  };
}

export function writePack(folder, style = streetStyle()) {
  const font = join(folder, 'fonts', 'Block Letters');
  mkdirSync(font, { recursive: true });
  // Only the joined forms of the label's letters exist: a tall first one, and a short last one.
  writeFileSync(join(font, '65024-65279.pbf'), glyphRange({ 0xfe91: 24, 0xfee2: 6 }));
  writeFileSync(join(font, '64256-64511.pbf'), glyphRange({ 0xfb56: 12 }));
  writeFileSync(join(folder, 'sprite.json'), '{}');
  writeFileSync(
    join(folder, 'sprite.png'),
    readFileSync(new URL('../../resources/icons/icon.png', import.meta.url)),
  );
  writeFileSync(join(folder, 'style.json'), JSON.stringify(style));
  writeArchive(join(folder, 'streets.pmtiles'));
  return folder;
}

/** A tile server on loopback. Setting `intercept` to a function that returns true takes a request over. */
export async function serveTiles(folder) {
  writePack(folder, streetStyle({ url: '/tiles.json' }));
  const tiles = new Map(
    makeTiles().map(({ z, x, y, bytes }) => [`/tiles/${z}/${x}/${y}.pbf`, gzipSync(bytes)]),
  );
  const mock = { requests: [], intercept: () => false };
  const server = createServer((request, response) => {
    mock.requests.push(request);
    if (mock.intercept(request, response)) return;
    const tileJson = {
      tiles: [`${mock.url}/tiles/{z}/{x}/{y}.pbf`],
      bounds: EXTENT,
      minzoom: LEAST_ZOOM,
      maxzoom: MOST_ZOOM,
      attribution: 'Mock server',
    };
    if (request.url === '/tiles.json') return response.end(JSON.stringify(tileJson));
    try {
      const bytes = tiles.get(request.url) ?? readFileSync(join(folder, decodeURIComponent(request.url)));
      const [, first, last] = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? [];
      if (first) response.writeHead(206).end(bytes.subarray(Number(first), Number(last) + 1));
      else response.end(bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return Object.assign(mock, { url, address: `${url}/style.json`, close });
}
