import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FeedReader } from '../../../../electron/host/alerts/feed-reader';
import { isCancelled } from '../../../../shared/warnings/standing';
import { warningsOf } from '../../../../shared/warnings/warning';
import { capXml, mockServer, quakeFeed } from '../../../support/alerts';
import { note, openHost, openStore } from '../support/records';

async function serve(pages) {
  const server = await mockServer(pages);
  onTestFinished(server.close);
  return server;
}

function readerOf(store, address, patienceMs = 15_000) {
  const reader = new FeedReader({ address, minutes: 60 }, store, patienceMs);
  onTestFinished(() => reader.stop());
  return reader;
}

const atom = (...links) =>
  `<feed xmlns="http://www.w3.org/2005/Atom">${links.map((link) => `<entry><link href="${link}"/></entry>`).join('')}</feed>`;
const rss = (link) => `<rss><channel><item><link>${link}</link></item></channel></rss>`;
const post = (host, path, body) => host.request(path, { method: 'POST', body: JSON.stringify(body) });

test('an index is followed on its own server only, each document once, and filtered', async () => {
  const [store, other] = [await openStore(), await serve({ '/x': capXml({ id: 'x' }) })];
  const pages = {
    '/': atom('cancel', 'far', `${other.url}/x`),
    '/cancel': capXml({ id: 'c', type: 'Cancel', refers: 'a', sent: '2025-03-20T12:00:00+03:30' }),
    '/far': capXml({ id: 'far', area: '<circle>42,-83 10</circle>' }),
    '/alert': capXml({ sent: '2025-03-20T11:00:00+03:30' }),
  };
  const server = await serve(pages);
  const reader = readerOf(store, server.url);
  await reader.poll();
  await reader.poll();
  expect(reader.state).toMatchObject({ listed: 2, relevant: 0, fault: { code: 'feed.elsewhere' } });
  expect([server.asked, other.asked, warningsOf(store.state)]).toEqual([
    ['/', '/cancel', '/far', '/'],
    [],
    [],
  ]);

  pages['/'] = rss(`${server.url}/alert`);
  await reader.poll();
  expect(reader.state.fault).toBeNull();
  expect(warningsOf(store.state).map(isCancelled)).toEqual([true]);
});

test('each way of failing is named', async () => {
  const [store, other] = [await openStore(), await serve({})];
  const { url } = await serve({
    '/away': (response) => response.writeHead(302, { location: other.url }).end(),
    '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
    '/cut': (response) => response.destroy(),
    '/hang': (response) => response.write('{'),
    '/huge': ' '.repeat(11 * 2 ** 20),
    '/page': '<!DOCTYPE html><html></html>',
  });
  const faults = {
    away: 'feed.elsewhere',
    loop: 'feed.refused',
    gone: 'feed.refused',
    cut: 'feed.down',
    hang: 'feed.slow',
    huge: 'alerts.tooLarge',
    page: 'alerts.doctype',
  };
  for (const [path, code] of Object.entries(faults)) {
    const reader = readerOf(store, `${url}/${path}`, path === 'hang' ? 50 : undefined);
    await reader.poll();
    expect([path, reader.state.fault.code, reader.state.readAt]).toEqual([path, code, null]);
  }
  expect(other.asked).toEqual([]);
});

test('a hanging feed holds up no command, other feed or shutdown, and feeds survive a restart', async () => {
  const held = [];
  const server = await serve({
    '/hang': (response) => held.push(once(response, 'close')),
    '/quakes': quakeFeed({}, { id: 'far', lat: 36, lon: 140 }),
  });
  const host = await openHost();
  expect(await host.get('/feeds')).toEqual([]);
  expect((await post(host, '/feeds', { address: 'quakes.json' })).body.error.code).toBe('feed.address');
  for (const path of ['hang', 'quakes']) await post(host, '/feeds', { address: `${server.url}/${path}` });
  await host.must(note('Still working'));
  await vi.waitFor(
    async () =>
      expect(await host.get('/feeds')).toMatchObject([{ isReading: true }, { listed: 2, relevant: 1 }]),
    10_000,
  );
  expect(await host.get('/log?type=warning.bulletinArrived')).toMatchObject([{ actor: '@console' }]);
  await host.close();
  expect(await Promise.all(held)).toHaveLength(1);

  const again = await openHost(host.dataDir);
  const { body } = await post(again, '/feeds/remove', { address: `${server.url}/hang` });
  expect(body).toMatchObject([{ address: `${server.url}/quakes` }]);
});
