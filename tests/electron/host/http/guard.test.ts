import fs from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { client } from '../../../support/client';
import { openLive } from '../support/live';
import { contentsOf, note, notesAt, openHost, spyOn } from '../support/records';
import { apiRoutes } from '../support/routes';

/** Unlike fetch, sends the path and the Host header exactly as given. */
function raw({ port }, path, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const onResponse = async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
    request({ host: '127.0.0.1', port, path, agent: false, ...options }, onResponse)
      .on('error', reject)
      .end(body);
  });
}

const bearer = (token) => ({ Authorization: `Bearer ${token}` });
const signIn = async (host) => (await host.request('/sign-ins', { method: 'POST' })).body.token;
const statusWith = async (host, token) => (await client({ url: host.url, token }).request('/log')).status;

describe('tokens', () => {
  test('every API route answers 401 without a valid one, and does nothing', async () => {
    const host = await openHost();
    const files = contentsOf(host.dataDir);
    const routes = apiRoutes().filter(({ method, path }) => `${method} ${path}` !== 'POST /api/sessions');
    expect(routes.map(({ path }) => path)).toEqual(expect.arrayContaining(['/api/commands', '/api/desk']));
    const others = ['/api', '/api/unknown', '/%61pi/log', `/api/log?token=${host.token}`];
    for (const { method = 'GET', path } of [...routes, ...others.map((path) => ({ path }))]) {
      for (const headers of [{}, bearer(''), bearer(`${host.token}x`), { Authorization: host.token }]) {
        const body = ['GET', 'DELETE'].includes(method) ? undefined : JSON.stringify(note('x'));
        const reply = await raw(host, path.replace(':record', 'sample'), { method, headers, body });
        expect([path, reply.status, JSON.parse(reply.body).error.code]).toEqual([path, 401, 'request.token']);
      }
    }
    expect(contentsOf(host.dataDir)).toEqual(files);
  });

  test('the live socket needs one too, as a protocol or a header', async () => {
    const { url, token } = await openHost();
    for (const path of ['/live', '/records/sample/live']) {
      await expect(openLive({ url }, path)).rejects.toThrow('401');
      await expect(openLive({ url, token: 'wrong' }, path)).rejects.toThrow('401');
    }
    expect((await openLive({ url, token })).socket.protocol).toBe('eoc.live.1');
    await openLive({ url }, '/live', { headers: bearer(token) });
  });

  test('a sign-in survives a restart, and the launch token does not', async () => {
    const first = await openHost();
    const token = await signIn(first);
    await first.close();
    const second = await openHost(first.dataDir);
    expect([await statusWith(second, token), await statusWith(second, first.token)]).toEqual([200, 401]);
    await openLive({ url: second.url, token });
    expect(await statusWith(await openHost(), token)).toBe(401);
  });

  test('a sign-in is not stored readably, cannot make another, and ends after 30 days', async () => {
    const host = await openHost();
    const token = await signIn(host);
    const stored = fs.readFileSync(join(host.dataDir, 'sign-ins.json'), 'utf8');
    expect(stored).not.toContain(token);
    expect(await statusWith(host, Object.keys(JSON.parse(stored).values)[0])).toBe(401);
    expect((await raw(host, '/api/sign-ins', { method: 'POST', headers: bearer(token) })).status).toBe(401);
    const inDays = [29, 31].map((days) => Date.now() + days * 86_400_000);
    const now = spyOn(Date, 'now').mockReturnValue(inDays[0]);
    expect(await statusWith(host, token)).toBe(200);
    now.mockReturnValue(inDays[1]);
    expect(await statusWith(host, token)).toBe(401);
  });
});

test('a foreign Host or Origin is refused on the page, the API and the socket, token or not', async () => {
  const host = await openHost();
  const { port } = host;
  const foreign = [
    ...[`other.test:${port}`, `localhost.other.test:${port}`, '127.0.0.1:1', 'localhost'].map((Host) => ({
      Host,
    })),
    ...['http://other.test', 'null', 'http://127.0.0.1:1', `https://127.0.0.1:${port}`].map((Origin) => ({
      Origin,
    })),
  ];
  const post = (headers) =>
    raw(host, '/api/commands', {
      method: 'POST',
      headers: { ...bearer(host.token), ...headers },
      body: JSON.stringify(note('sent')),
    });
  for (const headers of foreign) {
    const reply = await post(headers);
    expect([reply.status, JSON.parse(reply.body).error.code]).toEqual([
      403,
      headers.Host ? 'request.host' : 'request.origin',
    ]);
    expect(reply.headers).not.toHaveProperty('access-control-allow-origin');
    expect((await raw(host, '/', { headers })).status).toBe(403);
    await expect(openLive(host, '/live', { headers })).rejects.toThrow('403');
  }
  expect(await notesAt(host)).toEqual([]);
  for (const name of [`localhost:${port}`, `127.0.0.1:${port}`])
    expect((await post({ Host: name, Origin: `http://${name}` })).status).toBe(200);
});

test('the page is served without a token, and nothing outside its folder is', async () => {
  const host = await openHost();
  expect(await raw(host, '/')).toMatchObject({ status: 200, body: expect.stringContaining('The page') });
  const ways = [
    '/../',
    '/%2e%2e/',
    '/..%2f',
    '/%2e%2e%2f',
    '/..%5c',
    '/..\\',
    '/%252e%252e/',
    '/a/../../',
    '/%00/../',
    '/%',
    new URL('../support/site/', import.meta.url).pathname,
  ];
  for (const path of [...ways.map((way) => `${way}outside.txt`), '/index.html%00'])
    expect((await raw(host, path.replaceAll(' ', '%20'))).body, path).toMatch(
      /"request\.(notFound|malformed)"/,
    );
});

test('pages, answers and errors all carry the security headers', async () => {
  const host = await openHost();
  const headers = bearer(host.token);
  const replies = await Promise.all([
    raw(host, '/'),
    raw(host, '/api/log', { headers }),
    raw(host, '/api/log?limit=x', { headers }),
    raw(host, '/api/log'),
    raw(host, '/', { headers: { Host: 'other.test' } }),
    raw(host, '/nothing'),
    raw(host, '/', { headers: { Host: 'not a name' } }),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 400, 401, 403, 404, 400]);
  for (const reply of replies) {
    expect(reply.headers).toMatchObject({
      'content-security-policy': expect.stringMatching(
        /default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
      ),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    });
  }
});

test('a body over 2 MB is refused, whether its length is announced or not', async () => {
  const host = await openHost();
  const limit = 2 * 2 ** 20;
  for (const [method, path] of [
    ['POST', '/api/commands'],
    ['PATCH', '/api/desk'],
  ]) {
    const send = (headers, body) =>
      raw(host, path, { method, headers: { ...bearer(host.token), ...headers }, body });
    expect((await send({ 'Content-Length': limit + 1 }, '{')).status).toBe(413);
    expect((await send({ 'Transfer-Encoding': 'chunked' }, ' '.repeat(limit + 1))).status).toBe(413);
  }
  await host.must(note('still serving'));
});
