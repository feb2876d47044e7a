import { gzipSync } from 'node:zlib';
import { seal } from '../../../electron/host/bundles/seal';
import { MINUTE } from '../../../shared/text/dates';
import { capXml } from '../../support/alerts';
import { circle, cli, importing, json, many, MB, padded } from './makers';

const collection = (geometries) =>
  json({
    type: 'FeatureCollection',
    features: geometries.map((geometry) => ({ type: 'Feature', properties: {}, geometry })),
  });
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

export const fileCases = [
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
  ['problem, casualties', 100_000, /more than/, cli(['distribute'], (size) => problem(size, 60))],
  ['problem, hospitals', 5000, /more than/, cli(['distribute'], (size) => problem(2000, size))],
  [
    'problem, ms to solve',
    2 * MINUTE,
    /could not be worked out/,
    (size, { eoc }) => eoc(['distribute'], problem(2000, 500), [size, 2 * MINUTE]),
  ],
  [
    'sample, events',
    1_000_000,
    /--events/,
    (size, { eoc, data }) => eoc(['sample', '--data', data, '--events', String(size)]),
    { minutes: 10 },
  ],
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
