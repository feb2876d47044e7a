import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@nats-io/transport-node';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startHost } from '../../electron/host/host';
import { inboxPrefix, publishedSubjects } from '../../electron/host/link/subjects';
import { client } from '../support/client';
import { makeScratchFolder } from '../support/folders';
import { natsServer, noHub } from '../support/nats';
import { makeCertificates, shippedConfig, startShipped, startShippedCluster } from '../support/shipped-hub';

const { folder, remove } = makeScratchFolder();
afterAll(remove);

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });
const pace = { patienceMs: 1500, beatMs: 200 };
let consoles = 0;

async function startConsole(login) {
  const host = await startHost({
    dataDir: join(folder, `console-${++consoles}`),
    port: 0,
    pageDir: folder,
    link: { pace },
  });
  onTestFinished(host.close);
  const api = client(host);
  const link = (change) => api.request('/link', { method: 'PUT', body: JSON.stringify(change) });
  expect((await link(login)).status).toBe(200);
  return {
    link,
    status: async () => (await api.get('/link')).status,
    note: (text) => api.must({ type: 'log.add', text }),
    notes: async () => (await api.get('/log?limit=100')).map(({ text }) => text),
  };
}

async function expectSharing(centres, round) {
  const texts = centres.map((_, index) => `${round} from centre ${index}`);
  for (const [index, centre] of centres.entries()) await centre.note(texts[index]);
  for (const centre of centres) await eventually(centre.notes).toEqual(expect.arrayContaining(texts));
}

async function connectAs({ hub, user, password, ca }) {
  const connection = await connect({
    servers: hub,
    user,
    pass: password,
    tls: { ca, host: '127.0.0.1' },
    inboxPrefix: inboxPrefix(user),
    reconnect: false,
  });
  onTestFinished(() => connection.close());
  return connection;
}

const streamOf = async (connection) =>
  (await connection.request('$JS.API.STREAM.INFO.EOC_LIVE', '', { timeout: 10_000 })).json();

async function expectNoErasing(login) {
  const connection = await connectAs(login);
  const before = await streamOf(connection);
  expect(before.state.messages).toBeGreaterThan(0);
  for (const [verb, body] of [
    ['DELETE', ''],
    ['PURGE', ''],
    ['MSG.DELETE', '{"seq":1}'],
    ['UPDATE', JSON.stringify({ ...before.config, max_msgs: 1 })],
  ])
    await expect(connection.request(`$JS.API.STREAM.${verb}.EOC_LIVE`, body)).rejects.toThrow(
      /permissions violation/i,
    );
  expect((await streamOf(connection)).state).toMatchObject({ first_seq: 1, messages: before.state.messages });
}

test('a centre may send exactly what a console needs', () => {
  const listed = readFileSync(shippedConfig('permissions'), 'utf8').match(/(?<=^ {2}")[^"]+/gm);
  expect(listed.toSorted()).toEqual(publishedSubjects.toSorted());
});

describe.skipIf(noHub)('the shipped configurations', () => {
  let certificates;
  let hub;
  beforeAll(async () => {
    certificates = await makeCertificates();
    hub = await startShipped('hub', join(folder, 'hub'), certificates);
    return () => hub.kill();
  });

  test('have no default password', () => {
    const check = (env) =>
      spawnSync(natsServer, ['-t', '-c', shippedConfig('hub')], {
        cwd: join(folder, 'hub'),
        env,
        encoding: 'utf8',
      });
    expect(check({ EOC_PASSWORD_KERMANSHAH: 'one', EOC_PASSWORD_ILAM: 'two' }).status).toBe(0);
    expect(check({ EOC_PASSWORD_KERMANSHAH: 'one' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('EOC_PASSWORD_ILAM'),
    });
  });

  test('two centres share through one hub, and neither can erase it', async () => {
    await expectSharing(
      [await startConsole(hub.login('kermanshah')), await startConsole(hub.login('ilam'))],
      'First',
    );
    await expectNoErasing(hub.login('ilam'));
  });

  test('a wrong password and an untrusted certificate are each named, and mending them links', async () => {
    const login = hub.login('ilam');
    const centre = await startConsole({ ...login, password: 'wrong' });
    await eventually(centre.status).toMatchObject({ state: 'down', cause: 'credentials' });
    await centre.link({ ...login, ca: (await makeCertificates()).ca });
    await eventually(centre.status).toMatchObject({ state: 'down', cause: 'certificate' });
    await centre.link(login);
    await eventually(centre.status).toMatchObject({ state: 'linked', cause: null });
  });

  test('centres share through a leaf and a cluster, work alone while it is cut off, and catch up', async () => {
    const { nodes, leaf, lines, kill } = await startShippedCluster(folder, certificates);
    onTestFinished(kill);
    const kermanshah = await startConsole(leaf.login('kermanshah'));
    const ilam = await startConsole(leaf.login('ilam'));
    const ministry = await startConsole(nodes[0].login('ministry'));
    await expectSharing([kermanshah, ilam, ministry], 'First');
    await expectNoErasing(leaf.login('ilam'));
    expect((await streamOf(await connectAs(leaf.login('ilam')))).config.num_replicas).toBe(3);

    for (const line of lines) line.cut();
    await kermanshah.note('While cut off');
    await eventually(kermanshah.status).toMatchObject({ state: 'down', unsent: 1 });
    expect(await ilam.notes()).not.toContain('While cut off');

    for (const line of lines) line.mend();
    for (const centre of [ilam, ministry]) await eventually(centre.notes).toContain('While cut off');
  });
});
