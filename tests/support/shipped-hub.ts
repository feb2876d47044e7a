import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { inProject } from '../../scripts/setup/project.js';
import { freePorts, startHub } from './nats';

const newPassword = () => `p${randomBytes(16).toString('hex')}`;
const passwords = Object.fromEntries(
  ['kermanshah', 'ilam', 'ministry', 'region_3'].map((user) => [user, newPassword()]),
);
const passwordEnv = Object.fromEntries(
  Object.entries(passwords).map(([user, password]) => [`EOC_PASSWORD_${user.toUpperCase()}`, password]),
);

export const shippedConfig = (name) => inProject('resources/hub', `${name}.conf`);

/** A new authority, and a certificate from it for loopback. */
export async function makeCertificates() {
  const keys = { keyType: 'ec', algorithm: 'sha256' };
  const ca = await generate([{ name: 'commonName', value: 'Test authority' }], {
    ...keys,
    extensions: [{ name: 'basicConstraints', cA: true }],
  });
  const server = await generate([{ name: 'commonName', value: 'Test hub' }], {
    ...keys,
    ca: { key: ca.private, cert: ca.cert },
    extensions: [
      { name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] },
      { name: 'extKeyUsage', serverAuth: true, clientAuth: true },
    ],
  });
  return { ca: ca.cert, cert: server.cert, key: server.private };
}

/** A server on one of the files in resources/hub, as it is shipped. */
export async function startShipped(name, folder, certificates, env = {}) {
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(certificates)) writeFileSync(join(folder, `${file}.pem`), text);
  const hub = await startHub({ folder, config: shippedConfig(name), env: { ...passwordEnv, ...env } });
  const address = `tls://127.0.0.1:${hub.port}`;
  return {
    ...hub,
    /** What a centre puts in its link settings. */
    login: (user) => ({ hub: address, user, password: passwords[user], ca: certificates.ca }),
  };
}

/** A line to a port on loopback, which can be cut and mended. */
async function lineTo(target) {
  const sockets = new Set();
  const relay = createServer((near) => {
    const far = connect(target, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('error', () => to.destroy()).pipe(to);
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const { port } = relay.address();
  const cut = () => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  };
  return { port, cut, mend: () => relay.listen(port, '127.0.0.1') };
}

/** Three nodes and one region's leaf, with `lines` between the leaf and each node. */
export async function startShippedCluster(folder, certificates) {
  const ports = await freePorts(6);
  const [routePorts, leafPorts] = [ports.slice(0, 3), ports.slice(3)];
  const clusterPassword = newPassword();
  const urls = (login, list) => JSON.stringify(list.map((port) => `tls://${login}@127.0.0.1:${port}`));
  const nodes = await Promise.all(
    routePorts.map((port, index) =>
      startShipped('cluster', join(folder, `node-${index}`), certificates, {
        EOC_NODE_NAME: `node-${index}`,
        EOC_CLUSTER_LISTEN: `"127.0.0.1:${port}"`,
        EOC_LEAF_LISTEN: `"127.0.0.1:${leafPorts[index]}"`,
        EOC_CLUSTER_PASSWORD: clusterPassword,
        EOC_CLUSTER_ROUTES: urls(`cluster:${clusterPassword}`, routePorts),
      }),
    ),
  );
  const lines = await Promise.all(leafPorts.map(lineTo));
  const leaf = await startShipped('leaf', join(folder, 'leaf'), certificates, {
    EOC_NODE_NAME: 'region-3',
    EOC_CLUSTER_URLS: urls(
      `region-3:${passwords.region_3}`,
      lines.map(({ port }) => port),
    ),
  });
  const kill = () => {
    for (const line of lines) line.cut();
    return Promise.all([...nodes, leaf].map((server) => server.kill()));
  };
  return { nodes, leaf, lines, kill };
}
