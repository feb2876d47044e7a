import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findNatsServer, NO_NATS } from '../../scripts/setup/install-nats.js';

export const natsServer = findNatsServer();

/** For `describe.skipIf(noHub)` and `test.skip(noHub, NO_NATS)`. */
export const noHub = natsServer === undefined;
export { NO_NATS };
if (noHub) console.warn(NO_NATS);

const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/**
 * A real nats-server on loopback. `config` is the path of a configuration file, which reads `env`
 * and keeps its store in `jetstream/` under `folder`, where the server runs.
 */
export async function startHub({ folder, port = -1, config = undefined, env = {} }) {
  mkdirSync(folder, { recursive: true });
  let child;
  let exited;
  let log = '';

  async function start() {
    const setup = config ? ['--config', config] : ['--jetstream', '--store_dir', folder];
    const started = spawn(natsServer, [...setup, '--addr', '127.0.0.1', '--port', String(port)], {
      cwd: folder,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    running.add((child = started));
    exited = once(started, 'close').then(() => running.delete(started));
    await new Promise((resolve, reject) => {
      createInterface(started.stderr).on('line', (line) => {
        log += `${line}\n`;
        port = Number(/client connections on \S+:(\d+)/.exec(line)?.[1] ?? port);
        if (line.includes('Server is ready')) resolve();
      });
      exited.then(() => reject(new Error(`The hub did not start:\n${log}`)), reject);
    });
  }

  async function kill(signal = 'SIGKILL') {
    child.kill(signal);
    await exited;
  }

  await start();
  return {
    url: `nats://127.0.0.1:${port}`,
    port,
    log: () => log,
    kill,
    /** Starts it again on the same port, killing it first if it runs. */
    restart: () => kill().then(start),
    /** Kills it and loses its data. It stays down until `restart`. */
    wipe: () => kill().then(() => rmSync(join(folder, 'jetstream'), { recursive: true, force: true })),
  };
}
