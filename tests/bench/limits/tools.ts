import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { eocFile, spawnHost } from '../../support/eoc';
import { makeScratchFolder } from '../../support/folders';
import { ACCEPTED } from './makers';

const HEAP_CAP = '--max-old-space-size=1024';
const FROZEN = ['--import', new URL('frozen-clock.js', import.meta.url).href];
const WITH_CHANNEL = { stdio: ['ignore', 'pipe', 'pipe', 'ipc'] };
/** The host does not read a body that is too large, so a sender still writing may miss its answer. */
export const HUNG_UP = 'hung up while sending';

export const outcomeOf = ({ body }) => body?.error?.code ?? ACCEPTED;

export async function until(look) {
  for (;;) {
    const found = await look();
    if (found) return found;
    await sleep(20, undefined, { ref: false });
  }
}

/** Resolves to the process's time afterwards. */
async function advance(child, ms, onceSet) {
  child.send({ ms, onceSet });
  return (await once(child, 'message'))[0];
}

/** What one try may use: a data folder of its own, and processes with a capped heap. `close` ends them all. */
export function openTools() {
  const { folder, remove } = makeScratchFolder();
  const data = join(folder, 'data');
  const closers = [remove];
  let starting;
  mkdirSync(data);

  async function start({ isFrozen }) {
    const args = [HEAP_CAP, ...(isFrozen ? FROZEN : []), eocFile, 'serve', '--data', data];
    const started = await spawnHost(process.execPath, [...args, '--port', '0', '--json'], WITH_CHANNEL);
    closers.push(started.kill);
    return { ...started, advance: (ms, onceSet) => advance(started.child, ms, onceSet) };
  }
  const host = (options = {}) => (starting ??= start(options));

  async function send(method, path, body, headers) {
    const { url, token } = await host();
    const options = { method, headers: { Authorization: `Bearer ${token}`, ...headers }, agent: false };
    const sent = request(`${url}/api${path}`, options).on('error', () => undefined);
    const [response] = await once(sent.end(body), 'response').catch((error) =>
      ['EPIPE', 'ECONNRESET'].includes(error.code) ? [] : Promise.reject(error),
    );
    if (!response) return HUNG_UP;
    return /"error":\{[^{}]*?"code":"([\w.]+)"/.exec(await text(response))?.[1] ?? ACCEPTED;
  }

  /** `content` becomes a file, named last. With `wait`, the clock is moved on as in `advance`. */
  async function eoc(args, content, wait) {
    const file = content === undefined ? [] : [join(folder, 'input')];
    for (const name of file) writeFileSync(name, content);
    const all = [HEAP_CAP, ...(wait ? FROZEN : []), eocFile, ...args, ...file];
    const child = spawn(process.execPath, all, WITH_CHANNEL);
    const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
    closers.push(() => (child.kill('SIGKILL'), ended));
    if (wait) void advance(child, ...wait);
    const [[status], stdout, stderr] = await ended;
    if (status === null || /\n\s+at /.test(stderr)) throw new Error('killed or crashed');
    return status === 0 ? ACCEPTED : (stderr || stdout).slice(0, 200);
  }

  return {
    ...{ folder, data, host, send, eoc },
    whenDone: (close) => closers.push(close),
    async openWindow() {
      const { url, token } = await host();
      const headers = { Authorization: `Bearer ${token}` };
      const socket = new WebSocket(`${url.replace('http', 'ws')}/api/live`, { headers });
      await once(socket, 'open');
      return socket.on('error', () => undefined);
    },
    /** A server on loopback that stands for another machine. Resolves to its address. */
    async serve(answer) {
      const server = createServer(answer).listen(0, '127.0.0.1');
      await once(server, 'listening');
      closers.push(() => server.close().closeAllConnections());
      return `http://127.0.0.1:${server.address().port}`;
    },
    async requireAlive() {
      if (starting && (await send('GET', '/units')) !== ACCEPTED) throw new Error('the host stopped');
    },
    async close() {
      for (const close of closers.toReversed()) await close();
    },
  };
}
