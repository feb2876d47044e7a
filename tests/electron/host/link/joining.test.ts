import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startHost } from '../../../../electron/host/host';
import { hubFromEnvironment } from '../../../../electron/host/link/settings';
import { publishedSubjects, subscribedSubjects } from '../../../../electron/host/link/subjects';
import { client } from '../../../support/client';
import { network, silentHub } from '../../../support/linked';
import { noHub } from '../../../support/nats';
import { eventually, settled } from './waiting';

function configured(net, text) {
  const config = join(net.folder, 'hub.conf');
  writeFileSync(config, text);
  return net.hub({ config });
}
const JETSTREAM = 'jetstream { store_dir: "." }\n';

test.each([
  ['says nothing', ''],
  ['only greets', 'INFO {"version":"2.9.10","proto":1,"headers":true,"max_payload":1048576}\r\n'],
])(
  'a hub that %s holds up nothing, is tried again and again, and is left no sockets',
  async (_, greeting) => {
    const hub = await silentHub(greeting);
    onTestFinished(hub.close);
    const net = network(onTestFinished);
    const patient = await net.open('patient', { hub: hub.url }, { patienceMs: 3_600_000, beatMs: 3_600_000 });
    await eventually(() => hub.accepted).toBeGreaterThan(0);
    await patient.note('answered');
    await eventually(patient.status).toMatchObject({ state: 'connecting', unsent: 1 });
    if (!greeting) await patient.close();

    const before = hub.sockets.size;
    const a = await net.open('a', { hub: hub.url }, { patienceMs: 40, beatMs: 20 });
    await eventually(() => hub.accepted).toBeGreaterThan(5);
    await eventually(a.status).toMatchObject({ state: 'down', cause: 'silent' });
    await a.close();
    await eventually(() => hub.sockets.size).toBeLessThanOrEqual(greeting ? before + 1 : 0);
  },
);

describe.skipIf(noHub)('joining', () => {
  test('PUT /api/link joins with only the listed rights, lasts, and never gives the password back', async () => {
    const net = network(onTestFinished);
    const permissions = { publish: publishedSubjects, subscribe: subscribedSubjects('ilam') };
    const users = [
      { user: 'ilam', password: 'p@ss word', permissions },
      { user: 'idle', password: 'x', permissions },
    ];
    const hub = await configured(net, `${JETSTREAM}authorization ${JSON.stringify({ users })}`);
    const dataDir = join(net.folder, 'a');
    const host = await startHost({ dataDir, port: 0, link: { pace: { patienceMs: 1000, beatMs: 100 } } });
    onTestFinished(host.close);
    const api = client(host);
    const put = (body) => api.request('/link', { method: 'PUT', body: JSON.stringify(body) });
    expect((await api.get('/link')).status.state).toBe('off');
    for (const [body, code] of [
      [{ hub: 'http://127.0.0.1' }, 'link.address'],
      [{ hub: hub.url, ca: 'x' }, 'link.ca'],
      [{ hub: hub.url, creds: 'x' }, 'link.creds'],
    ])
      expect((await put(body)).body.error.code).toBe(code);

    await put({ hub: hub.url, user: 'ilam', password: 'wrong' });
    await eventually(async () => (await api.get('/link')).causeInWords).toContain('refused the user name');
    await put({ user: 'idle', password: 'x' });
    await eventually(() => api.get('/link')).toMatchObject({ status: { cause: 'permission' } });
    const { body } = await put({ hub: hub.url.replace('//', '//ilam:p%40ss%20word@') });
    expect(body.settings).toMatchObject({ hub: hub.url, user: 'ilam', hasPassword: true });
    expect(JSON.stringify(body)).not.toMatch(/p(@|%40)ss/);
    if (process.platform !== 'win32') expect(statSync(join(dataDir, 'link.json')).mode & 0o777).toBe(0o600);
    await api.must({ type: 'log.add', text: 'in' });
    await host.close();

    const again = await net.open('a');
    const given = hubFromEnvironment({
      EOC_HUB: hub.url,
      EOC_HUB_USER: 'ilam',
      EOC_HUB_PASSWORD: 'p@ss word',
    });
    const b = await net.open('b', given);
    await eventually(b.notes).toEqual(['in']);
    await b.link.change({ sharePersonal: true });
    expect(readFileSync(join(b.folder, 'link.json'), 'utf8')).not.toContain('p@ss');
    await again.link.change({ hub: (await net.hub()).url });
    expect(again.link.view().settings).toMatchObject({ user: '', hasPassword: false });
  });

  test('tls:// trusts only the given authority, and never falls back to plain text', async () => {
    const net = network(onTestFinished);
    const pair = await generate([{ name: 'commonName', value: 'hub' }], {
      ...{ keyType: 'ec', algorithm: 'sha256' },
      extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
    });
    const [cert_file, key_file] = ['cert.pem', 'key.pem'].map((name) => join(net.folder, name));
    writeFileSync(cert_file, pair.cert);
    writeFileSync(key_file, pair.private);
    const secure = (await configured(net, `${JETSTREAM}tls ${JSON.stringify({ cert_file, key_file })}`)).url;
    const a = await net.open('a', { hub: (await net.hub()).url.replace('nats', 'tls') });
    await eventually(a.status).toMatchObject({ cause: 'noTls' });
    await a.link.change({ hub: secure.replace('nats', 'tls') });
    await eventually(a.status).toMatchObject({ cause: 'certificate' });
    await a.link.change(
      hubFromEnvironment({ EOC_HUB: secure.replace('nats', 'tls'), EOC_HUB_CA: cert_file }),
    );
    await a.note('secret');
    await settled(a);
  });

  test('a hub that is down, has no JetStream, forgets or is full is named as such', async () => {
    const net = network(onTestFinished);
    const plain = await configured(net, 'debug: false');
    const a = await net.open('a', { hub: plain.url });
    await eventually(a.status).toMatchObject({ state: 'down', cause: 'noJetStream' });
    await plain.kill();
    await a.note('kept');
    await eventually(a.status).toMatchObject({ cause: 'unreachable', unsent: 1 });

    const hub = await net.hub();
    const stream = { name: 'EOC_LIVE', subjects: ['eoc.live.>'], max_bytes: 100 };
    await hub.manage(({ streams }) => streams.add(stream));
    await a.link.change({ hub: hub.url });
    await eventually(a.status).toMatchObject({ cause: 'hubForgets' });
    await hub.manage(({ streams }) => streams.update(stream.name, { discard: 'new' }));
    await eventually(a.status).toMatchObject({ cause: 'hubFull', unsent: 1 });
    await hub.manage(({ streams }) => streams.update(stream.name, { max_bytes: -1 }));
    await settled(a);
  });
});
