import { randomUUID } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { seal } from '../../electron/host/bundles/seal';
import { shippedScenarios } from '../../shared/exercises/shipped';
import { capXml } from '../support/alerts';
import { ownPack } from '../support/own-pack';

const MB = 2 ** 20;
const json = JSON.stringify;
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const padded = (text, bytes) => Buffer.concat([Buffer.from(text), Buffer.alloc(bytes, ' ')], bytes);
const command = (type, fields) => json({ id: randomUUID(), type, ...fields });
const place = { lat: 34.31, lon: 47.07 };
const [scenario] = shippedScenarios;

const post =
  (path, make, method = 'POST') =>
  async (size, { send }) =>
    send(method, path, await make(size));
const importing = (kind, make) => post(`/import/${kind}?dryRun=true`, make);
const cli =
  (args, make) =>
  (size, { eoc }) =>
    eoc(args, make(size));
const sized = (path, bytes, method) => [
  `${path}, bytes`,
  bytes,
  /request.tooLarge/,
  post(path, (size) => padded('{}', size), method),
];

const collection = (geometries) =>
  json({
    type: 'FeatureCollection',
    features: geometries.map((geometry) => ({ type: 'Feature', properties: {}, geometry })),
  });
const circle = (corners) =>
  many(corners, (index) => {
    const angle = (2 * Math.PI * index) / (corners - 1);
    return [47 + Math.cos(angle), 34 + Math.sin(angle)].map((degrees) => Number(degrees.toFixed(3)));
  });
const workbook = (parts) => zipSync({ 'xl/workbook.xml': Buffer.from('<a/>'), ...parts }, { level: 1 });
const problem = (casualties, hospitals) =>
  json({
    casualties: many(casualties, (index) => ({
      id: `c${index}`,
      category: ['red', 'yellow', 'green'][index % 3],
    })),
    hospitals: many(hospitals, (index) => ({
      id: `h${index}`,
      minutes: index % 90,
      capacity: { red: 9, yellow: 20, green: 40 },
    })),
  });

async function sendBundle(file, { send }) {
  const form = new FormData();
  form.set('passphrase', 'a long passphrase');
  form.set('file', new Blob([file]));
  const encoded = new Response(form);
  const headers = { 'Content-Type': encoded.headers.get('content-type') };
  return send('POST', '/bundle/import', Buffer.from(await encoded.arrayBuffer()), headers);
}

/** What is limited, the limit, the answer that one more must get and the limit itself must not, and how to try a size. */
export const limitCases = [
  sized('/commands', 2 * MB),
  sized('/positions', 2 * MB),
  sized('/desk', 2 * MB, 'PATCH'),
  sized('/exercises', 8 * MB),
  sized('/sessions', Math.floor(0.01 * MB)),
  ...['/accounts', '/feeds', '/bundle/export'].map((path) => sized(path, MB)),
  ['JSON levels', 64, /request.tooDeep/, post('/commands', nested)],
  [
    'a line',
    200,
    /field.tooLong/,
    post('/commands', (size) => command('person.add', { name: 'a'.repeat(size) })),
  ],
  [
    'a paragraph',
    20_000,
    /field.tooLong/,
    post('/commands', (size) => command('log.add', { text: 'a'.repeat(size) })),
  ],
  [
    'positions',
    10_000,
    /position.tooMany/,
    post('/positions', (size) => json(many(size, () => ({ code: 'H-2013', ...place })))),
  ],
  ['log entries', 10_000, /field.tooBig/, (size, { send }) => send('GET', `/log?limit=${size}`)],
  ['windows', 100, /429/, (size, { openWindows }) => openWindows(size)],
  ['bytes from a window', 1024, /1009|1006/, (size, { sendFromWindow }) => sendFromWindow(size)],
  [
    'wrong passwords',
    5,
    /signIn.wait/,
    async (size, { send }) => {
      const body = json({ name: `nobody ${size}`, password: 'not a password' });
      for (let tries = 1; tries < size; tries += 1) await send('POST', '/sessions', body);
      return send('POST', '/sessions', body);
    },
  ],
  ['table, bytes', 20 * MB, /too large/, cli(['classify'], (size) => padded('deaths\n1\n', size))],
  ['table, rows', 250_000, /rows/, cli(['classify'], (size) => `deaths\n${'1\n'.repeat(size)}`)],
  ['import, bytes', 20 * MB, /tooLarge/, importing('personnel', (size) => padded('name\nSara\n', size))],
  [
    'import, rows',
    50_000,
    /tooManyRows/,
    importing('personnel', (size) => `name\n${many(size, (index) => `p${index}\n`).join('')}`),
  ],
  [
    'workbook, unpacked bytes',
    100 * MB,
    /tooLarge/,
    importing('personnel', (size) => workbook({ 'a.xml': padded('<a/>', size - 4) })),
  ],
  [
    'workbook, parts',
    5000,
    /tooLarge/,
    importing('personnel', (size) =>
      workbook(Object.fromEntries(many(size - 1, (index) => [`${index}.xml`, Buffer.from('<a/>')]))),
    ),
  ],
  ['map, bytes', 50 * MB, /tooLarge/, importing('counties', (size) => padded(collection([]), size))],
  [
    'map, features',
    100_000,
    /geo.tooMany/,
    importing('counties', (size) => collection(many(size, () => ({ type: 'Point', coordinates: [47, 34] })))),
  ],
  [
    'map, corners',
    3_000_000,
    /geo.tooMany/,
    importing('counties', (size) => collection([{ type: 'Polygon', coordinates: [circle(size)] }])),
  ],
  [
    'KML levels',
    64,
    /tooDeep/,
    importing('counties', (size) => `<kml>${'<Folder>'.repeat(size)}${'</Folder>'.repeat(size)}</kml>`),
  ],
  ['CAP, characters', 5 * MB, /alerts.tooLarge/, importing('alerts', (size) => padded(capXml(), size))],
  [
    'CAP levels',
    64,
    /tooDeep/,
    importing('alerts', (size) => `${'<a>'.repeat(size + 1)}${'</a>'.repeat(size + 1)}`),
  ],
  [
    'scenario, bytes',
    8 * MB,
    /larger than/,
    cli(['exercise', 'check'], (size) => padded(json(scenario), size)),
  ],
  [
    'scenario, injects',
    500,
    /500/,
    cli(['exercise', 'check'], (size) =>
      json({ ...scenario, injects: many(size, (index) => ({ ...scenario.injects[0], id: `i${index}` })) }),
    ),
  ],
  [
    'pack, bytes',
    8 * MB,
    /larger than/,
    cli(['protocols', '--check'], (size) => padded(json(ownPack()), size)),
  ],
  [
    'pack, levels',
    16,
    /deep/,
    cli(['protocols', '--check'], (size) => `{"format":1,"a":${nested(size - 1)}}`),
  ],
  [
    'pack, list',
    500,
    /500/,
    cli(['protocols', '--check'], (size) => json(ownPack({ flags: many(size, () => 0) }))),
  ],
  ['problem, casualties', 100_000, /more than/, cli(['distribute'], (size) => problem(size, 60))],
  ['problem, hospitals', 5000, /more than/, cli(['distribute'], (size) => problem(2000, size))],
  [
    'bundle, bytes',
    100 * MB,
    /tooLarge/,
    async (size, tools) => {
      const start = await seal(Buffer.alloc(1), 'a long passphrase');
      return sendBundle(Buffer.concat([start], size), tools);
    },
  ],
  [
    'bundle, unpacked bytes',
    400 * MB,
    /bundle.tooLarge/,
    async (size, tools) =>
      sendBundle(await seal(gzipSync(Buffer.alloc(size), { level: 1 }), 'a long passphrase'), tools),
  ],
];
