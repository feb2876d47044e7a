import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE } from '../../../shared/text/dates';
import { capXml } from '../../support/alerts';
import { ACCEPTED, json, many, MB, padded } from './makers';
import { until } from './tools';

const NO_QUAKES = json({ type: 'FeatureCollection', features: [] });
const STYLE = json({
  version: 8,
  layers: [{ id: 'a', type: 'raster', source: 'a' }],
  sources: { a: { type: 'raster', tiles: ['/tile/{z}/{x}/{y}'] } },
});

async function readFeed(address, { host, send }) {
  const { get } = await host();
  await send('POST', '/feeds', json({ address, minutes: 1 }));
  const { fault } = await until(async () => (await get('/feeds')).find(({ isReading }) => !isReading));
  return fault?.code ?? ACCEPTED;
}

const openMap = (address, { send }) => send('PUT', '/basemap', json({ kind: 'server', address, isOn: true }));

/** The limits that feeds and street maps both have. `read` makes the host fetch a document. */
function downloadCases(what, read, document, { megabytes, seconds, slow, redirected }) {
  const serving = (answer) => async (size, tools) => {
    const host = await tools.host({ isFrozen: true });
    const address = await tools.serve(({ url }, response) =>
      url.startsWith('/tile') ? response.writeHead(204).end() : answer(size, response, url, host),
    );
    return read(`${address}/0`, tools);
  };
  const redirecting = (size, response, url) => {
    const done = Number(url.slice(1));
    return done < size ? response.writeHead(302, { Location: `/${done + 1}` }).end() : response.end(document);
  };
  const dripping = async (size, response, _, { advance }) => {
    response.write(' ');
    await advance(size);
    response.end(document);
  };
  return [
    [
      `${what}, bytes`,
      megabytes * MB,
      /tooLarge/,
      serving((size, response) => response.end(padded(document, size))),
    ],
    [`${what}, ms`, seconds * 1000, slow, serving(dripping)],
    [`${what}, redirects`, 3, redirected, serving(redirecting)],
  ];
}

export const serverCases = [
  [
    'feeds',
    12,
    /feed.tooMany/,
    async (size, { serve, send }) => {
      const address = await serve((_, response) => response.end(NO_QUAKES));
      let answer;
      for (let count = 0; count < size; count += 1)
        answer = await send('POST', '/feeds', json({ address: `${address}/${count}` }));
      return answer;
    },
  ],
  [
    'feed, ms between readings',
    MINUTE,
    /read again/,
    async (size, tools) => {
      let readings = 0;
      const { advance } = await tools.host({ isFrozen: true });
      await readFeed(
        await tools.serve((_, response) => response.end(NO_QUAKES, () => (readings += 1))),
        tools,
      );
      await advance(size);
      await sleep(2000);
      return readings === 1 ? ACCEPTED : 'read again';
    },
  ],
  [
    'feed, documents',
    50,
    /feed.behind/,
    async (size, tools) => {
      const entries = many(size, (index) => `<item><link>d${index}</link></item>`).join('');
      const address = await tools.serve(({ url }, response) =>
        response.end(url === '/' ? `<rss><channel>${entries}</channel></rss>` : capXml({ id: url.slice(1) })),
      );
      return readFeed(address, tools);
    },
  ],
  ...downloadCases('feed', readFeed, NO_QUAKES, {
    megabytes: 10,
    seconds: 15,
    slow: /feed.slow/,
    redirected: /feed.refused/,
  }),
  ...downloadCases('street map', openMap, STYLE, {
    megabytes: 32,
    seconds: 8,
    slow: /serverSlow/,
    redirected: /serverRefused/,
  }),
  [
    'street map, zoom',
    26,
    /request.notFound/,
    async (zoom, tools) => {
      await openMap(
        await tools.serve(({ url }, response) => response.end(url === '/' ? STYLE : 'tile')),
        tools,
      );
      return tools.send('GET', `/basemap/tiles/0/${zoom}/0/0`);
    },
  ],
];
