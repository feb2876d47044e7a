import { rmSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serverSupply } from '../../../../electron/host/basemap/server-supply';
import { securityHeadersFor } from '../../../../electron/host/http/guard';
import {
  EXTENT,
  makeTiles,
  serveTiles,
  streetStyle,
  writeArchive,
  writePack,
} from '../../../support/street-pack';
import { openHost, scratch } from '../support/records';

const tile = makeTiles().at(-1);
const tilePath = `/tiles/0/${tile.z}/${tile.x}/${tile.y}`;
const onWindows = process.platform === 'win32';

const turnOn = (host, setting) =>
  host.request('/basemap', { method: 'PUT', body: JSON.stringify({ ...setting, isOn: true }) });
const get = (host, path) =>
  fetch(`${host.url}/api/basemap${path}`, { headers: { Authorization: `Bearer ${host.token}` } });
const bytesAt = async (host, path) => Buffer.from(await (await get(host, path)).arrayBuffer());
const causeOf = async (host, setting) => (await turnOn(host, setting)).body.error?.code;
const pack = (style) => ({ kind: 'pack', folder: writePack(scratch(), style) });
async function mockServer() {
  const server = await serveTiles(scratch());
  onTestFinished(server.close);
  return Object.assign(server, { setting: { kind: 'server', address: server.address } });
}

describe('a pack', () => {
  test('is served in tiles, and stays on after a restart', async () => {
    const first = await openHost();
    await turnOn(first, pack());
    await first.close();
    const host = await openHost(first.dataDir);
    expect(await host.get('/basemap/style')).toMatchObject({
      attribution: '© Generated streets',
      extent: EXTENT,
      leastZoom: 7,
      omissions: [],
    });
    expect(await bytesAt(host, tilePath)).toEqual(tile.bytes);
    expect((await get(host, '/tiles/0/9/0/0')).status).toBe(204);
    expect((await get(host, '/tiles/0/1/5/0')).status).toBe(404);
    expect(String(await bytesAt(host, '/icons/sprite@2x.json'))).toBe('{}');
  });

  test.skipIf(onWindows)('may be larger than 4 GB, and be replaced while in use', async () => {
    const [host, setting] = [await openHost(), pack()];
    await turnOn(host, setting);
    await bytesAt(host, tilePath);
    writeArchive(join(setting.folder, 'streets.pmtiles'), { gap: 5 * 2 ** 30 });
    expect(await bytesAt(host, tilePath)).toEqual(tile.bytes);
  });

  test.each([
    ['noFolder', '', (file) => rmSync(file, { recursive: true })],
    ['missing', 'style.json', rmSync],
    ['missing', 'streets.pmtiles', rmSync],
    ['notJson', 'style.json', (file) => writeFileSync(file, '<html>')],
    ['notStyle', 'style.json', (file) => writeFileSync(file, '{"version": 8}')],
    ['damaged', 'streets.pmtiles', (file) => writeFileSync(file, 'SQLite format 3')],
    ['damaged', 'streets.pmtiles', (file) => truncateSync(file, statSync(file).size - 1)],
  ])('is refused as %s for a fault in "%s", and the setting stays', async (cause, name, spoil) => {
    const [host, good, bad] = [await openHost(), pack(), pack()];
    await turnOn(host, good);
    spoil(join(bad.folder, name));
    expect(await causeOf(host, bad)).toBe(`basemap.${cause}`);
    expect(await host.get('/basemap')).toMatchObject({ ...good, isOn: true });
  });

  test('reads nothing outside its folder', async () => {
    const [host, other, server] = [await openHost(), pack(), await mockServer()];
    const archive = join(other.folder, 'streets.pmtiles');
    for (const url of [
      `pmtiles://${archive}`,
      '../streets.pmtiles',
      `${server.url}/tiles.json`,
      'mapbox://streets',
    ])
      expect(await causeOf(host, pack(streetStyle({ url })))).toBe('basemap.elsewhere');
    expect(server.requests).toEqual([]);
    if (onWindows) return;
    const linked = pack(streetStyle({ url: 'link.pmtiles' }));
    symlinkSync(archive, join(linked.folder, 'link.pmtiles'));
    expect(await causeOf(host, linked)).toBe('basemap.elsewhere');
  });

  test('says what it leaves out, and draws the rest', async () => {
    const style = { ...streetStyle(), sprite: 'mapbox://sprites/bright' };
    style.sources.hills = { type: 'raster', url: 'mapbox://hills' };
    style.layers.push({ id: 'hills', type: 'raster', source: 'hills' }, { id: 'heavens', type: 'sky' });
    style.layers[2].layout['text-font'] = ['Absent'];
    const host = await openHost();
    await turnOn(host, pack(style));
    const served = await host.get('/basemap/style');
    expect(served.omissions).toEqual([
      { kind: 'elsewhere', name: 'mapbox://hills' },
      { kind: 'elsewhere', name: 'mapbox://sprites/bright' },
      { kind: 'layers', name: 'heavens' },
      { kind: 'font', name: 'Absent' },
    ]);
    expect(served.style.layers.map(({ id }) => id)).toEqual(['ground', 'streets', 'names']);
    expect(JSON.stringify(served.style)).not.toContain('://');
  });
});

describe('a tile server', () => {
  test('is read through the host, in tiles or from a PMTiles file, and never sees the token', async () => {
    const [host, server] = [await openHost(), await mockServer()];
    await turnOn(host, server.setting);
    expect(await bytesAt(host, tilePath)).toEqual(tile.bytes);
    server.intercept = ({ url }, response) =>
      url === '/style.json' && response.end(JSON.stringify(streetStyle()));
    await turnOn(host, server.setting);
    expect(await bytesAt(host, tilePath)).toEqual(tile.bytes);
    expect(server.requests.at(-1).headers.range).toBeDefined();
    expect(JSON.stringify(server.requests.map(({ headers }) => headers))).not.toContain(host.token);
  });

  test('may redirect only to itself', async () => {
    const [host, server, other] = [await openHost(), await mockServer(), await mockServer()];
    const targets = { '/here': '/style.json', '/away': other.address, '/round': '/round' };
    server.intercept = ({ url }, response) =>
      targets[url] && response.writeHead(302, { Location: targets[url] }).end();
    const causeAt = (path) => causeOf(host, { kind: 'server', address: server.url + path });
    expect(await causeAt('/here')).toBeUndefined();
    expect(await causeAt('/away')).toBe('basemap.elsewhere');
    expect(await causeAt('/round')).toBe('basemap.serverRefused');
    expect(other.requests).toEqual([]);
  });

  test('that is mistyped, silent or dead is named as such', async () => {
    const [host, server] = [await openHost(), await mockServer()];
    expect(await causeOf(host, { kind: 'server', address: 'style.json' })).toBe('basemap.address');
    server.intercept = () => true;
    const supply = serverSupply(server.address, 50);
    await expect(supply.read(supply.styleUrl)).rejects.toMatchObject({ code: 'basemap.serverSlow' });
    server.close();
    expect(await causeOf(host, server.setting)).toBe('basemap.serverDown');
  });
});

test('only the street map’s worker may compile WebAssembly', () => {
  const policyOf = (path) => securityHeadersFor(path)['Content-Security-Policy'];
  expect(policyOf('/assets/streets.worker-Ab_1.js')).toContain('wasm-unsafe-eval');
  expect(policyOf('/')).not.toContain('eval');
});
