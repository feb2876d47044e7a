import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { join as joinPath } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { generatePair } from '../../../../electron/host/access/certificates';
import { DAY } from '../../../../shared/text/dates';
import { deskAt, send } from '../../../support/desks';
import { eocFile, runEoc, spawnHost } from '../../../support/eoc';
import { note, openHost, scratch } from '../support/records';
import { codeOf, openRoom } from './room';

const put = (host, change) => send(host, 'PUT', '/desks', change);
const pairFrom = (now = Date.now()) => generatePair(['eoc.test', '127.0.0.1'], now);
const ownOf = ({ cert, key }) => ({ certificate: cert, key });

async function takenPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, release: () => once(server.close(), 'close') };
}

test('desks are off until switched on, and then keep their certificate across a restart', async () => {
  const first = await openHost();
  expect(await first.get('/desks')).toMatchObject({
    isOn: false,
    urls: [],
    certificate: null,
    problem: null,
  });
  const { body: status } = await put(first, {
    isOn: true,
    address: '127.0.0.1',
    port: 0,
    names: ['EOC.test'],
  });
  expect(status.certificate.names).toEqual(['eoc.test', '127.0.0.1']);
  expect(JSON.stringify(status)).not.toContain('PRIVATE');
  if (process.platform !== 'win32')
    expect(fs.statSync(joinPath(first.dataDir, 'desks-generated.pem')).mode & 0o777).toBe(0o600);
  await first.close();
  await expect(deskAt(status).request('/me')).rejects.toThrow('ECONNREFUSED');

  const second = await openHost(first.dataDir);
  expect(second.desks().certificate).toEqual(status.certificate);
  expect((await deskAt(second.desks()).request('/me')).status).toBe(401);
  const renamed = await put(second, { names: ['other.test'] });
  expect(renamed.body.certificate.names).toEqual(['other.test', '127.0.0.1']);
});

test('the desks’ listener takes only TLS, its own Host and Origin, and no token of the machine', async () => {
  const { host, door, join } = await openRoom();
  const desk = await join('administrator');
  const { port } = door;
  await expect(fetch(`http://127.0.0.1:${port}/`)).rejects.toThrow();
  for (const token of [host.token, (await send(host, 'POST', '/sign-ins')).body.token]) {
    expect((await door.withToken(token).request('/log')).status).toBe(401);
    expect((await send(door.withToken(token), 'POST', '/sign-ins')).status).toBe(401);
    await expect(door.withToken(token).live()).rejects.toThrow('401');
  }
  for (const headers of [
    ...[`other.test:${port}`, `127.0.0.1:${host.port}`, '127.0.0.1'].map((Host) => ({ Host })),
    ...[`http://127.0.0.1:${port}`, host.url, 'https://other.test', 'null'].map((Origin) => ({ Origin })),
  ]) {
    expect(codeOf(await desk.request('/me', { headers }))).toBe(
      headers.Host ? 'request.host' : 'request.origin',
    );
    await expect(desk.live('/live', headers)).rejects.toThrow('403');
  }
  const feed = await desk.live('/live', { Origin: `https://127.0.0.1:${port}` });
  expect((await put(desk, { isOn: false })).body).toMatchObject({ isOn: false, urls: [] });
  await feed.closed;
  expect(
    await desk.request('/me').then(
      ({ status }) => status,
      () => 'cut',
    ),
  ).toBeOneOf([403, 'cut']);
});

test('the centre’s own pair is checked, with the cause, and a bad one changes nothing', async () => {
  const { host, status, join } = await openRoom();
  const desk = await join('viewer');
  const [good, other] = [await pairFrom(), await pairFrom()];
  const locked = '-----BEGIN ENCRYPTED PRIVATE KEY-----\nAAAA\n-----END ENCRYPTED PRIVATE KEY-----';
  for (const [change, code] of [
    [{ source: 'own' }, 'desks.noCertificate'],
    [{ own: { certificate: good.key, key: good.key } }, 'desks.badCertificate'],
    [{ own: { certificate: good.cert, key: good.cert } }, 'desks.badKey'],
    [{ own: { certificate: good.cert, key: locked } }, 'desks.lockedKey'],
    [{ own: { certificate: good.cert, key: other.key } }, 'desks.otherKey'],
    [{ own: ownOf(await pairFrom(Date.now() - 900 * DAY)) }, 'desks.expired'],
    [{ own: ownOf(await pairFrom(Date.now() + 9 * DAY)) }, 'desks.notYetValid'],
    [{ address: 'a name' }, 'field.invalid'],
  ])
    expect(codeOf(await put(host, change))).toBe(code);
  expect(await host.get('/desks')).toEqual(status);

  const { body } = await put(host, { own: ownOf(good) });
  expect([body.source, body.certificate.fingerprint]).toEqual(['own', good.parsed.fingerprint256]);
  const headers = { Host: `eoc.test:${desk.port}` };
  expect((await deskAt(body, desk.token).request('/me', { headers })).status).toBe(200);
  await expect(deskAt(status).request('/me')).rejects.toThrow(/certificate/);
  await host.close();
  expect((await openHost(host.dataDir)).desks().certificate).toEqual(body.certificate);
});

test('a port that is taken never stops the console, or the desks that it had', async () => {
  const { host } = await openRoom();
  const { port, release } = await takenPort();
  expect(codeOf(await put(host, { port }))).toBe('desks.portTaken');
  expect((await deskAt(host.desks()).request('/me')).status).toBe(401);

  const other = await openHost(scratch(), { desks: { address: '127.0.0.1', port } });
  expect(await other.get('/desks')).toMatchObject({
    isOn: true,
    urls: [],
    problem: { code: 'desks.portTaken' },
  });
  await other.must(note('Still working'));
  await release();
  expect((await put(other, {})).body).toMatchObject({ urls: [`https://127.0.0.1:${port}`], problem: null });
});

test('eoc serve switches desks on for one run, and serves with a certificate that has run out', async () => {
  const folder = scratch();
  const [data, file] = [joinPath(folder, 'data'), joinPath(folder, 'centre.pem')];
  const { cert, key, parsed } = await pairFrom(Date.now() - 900 * DAY);
  fs.writeFileSync(file, key + cert);
  const flags = ['--desks', '127.0.0.1', '--desks-port', '0', '--desks-cert', file];
  const host = await spawnHost(process.execPath, [
    eocFile,
    'serve',
    '--data',
    data,
    '--port',
    '0',
    '--json',
    ...flags,
  ]);
  onTestFinished(host.kill);
  expect(await host.get('/desks')).toMatchObject({ urls: { length: 2 }, problem: { code: 'desks.expired' } });
  await host.stop();
  expect(host.stderr()).toContain(parsed.fingerprint256);
  expect((await openHost(data)).desks().isOn).toBe(false);
  expect(runEoc(['serve', '--data', data, '--desks-port', '0']).status).toBe(2);
});
