import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { WebSocket } from 'ws';
import { eocFile, runEoc, spawnHost } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { limitCases } from './limit-cases';

const HEAP_CAP = '--max-old-space-size=1024';
const TIME_CAP_MS = 60_000;
/** The host does not read a body that is too large, so a sender still writing may miss its answer. */
const HUNG_UP = 'hung up while sending';
const BROKE = /^broke|host\.fault/;

function toolsFor(host, folder) {
  const authorised = { Authorization: `Bearer ${host.token}` };
  async function openWindow() {
    const socket = new WebSocket(`${host.url.replace('http', 'ws')}/api/live`, { headers: authorised });
    await once(socket, 'open');
    return socket;
  }
  return {
    async send(method, path, body, headers) {
      const options = { method, headers: { ...authorised, ...headers }, agent: false };
      const sent = request(`${host.url}/api${path}`, {
        ...options,
        signal: AbortSignal.timeout(TIME_CAP_MS),
      });
      const [response] = await once(sent.on('error', () => undefined).end(body), 'response').catch((error) =>
        error.code === 'EPIPE' ? [] : Promise.reject(error),
      );
      if (!response) return HUNG_UP;
      return /"error":\{"code":"([\w.]+)"/.exec(await text(response))?.[1] ?? 'accepted';
    },
    eoc(args, content) {
      const file = join(folder, 'input');
      writeFileSync(file, content);
      const env = { ...process.env, NODE_OPTIONS: HEAP_CAP };
      const { status, stdout, stderr } = runEoc([...args, file], { env, timeout: TIME_CAP_MS });
      if (status === null || /\n\s+at /.test(stderr)) throw new Error('killed or crashed');
      return status === 0 ? 'accepted' : (stderr || stdout).slice(0, 200);
    },
    async openWindows(count) {
      const opened = await Promise.allSettled(Array.from({ length: count }, openWindow));
      await Promise.all(opened.map(({ value }) => value && (value.close(), once(value, 'close'))));
      return opened.find(({ reason }) => reason)?.reason.message ?? 'accepted';
    },
    async sendFromWindow(bytes) {
      const socket = await openWindow();
      socket.send('a'.repeat(bytes));
      socket.close(1000);
      const [code] = await once(socket, 'close');
      return code === 1000 ? 'accepted' : `closed with ${code}`;
    },
  };
}

/** `EOC_LIMIT=word` tries only the limits so named. */
export default async function run() {
  const { folder, remove } = makeScratchFolder();
  const start = () =>
    spawnHost(process.execPath, [
      HEAP_CAP,
      eocFile,
      'serve',
      '--data',
      join(folder, 'data'),
      '--port',
      '0',
      '--json',
    ]);
  let host = await start();
  const rows = [];
  try {
    for (const [what, limit, refusal, attempt] of limitCases) {
      if (!new RegExp(process.env.EOC_LIMIT ?? '').test(what)) continue;
      const answerTo = async (size) => {
        try {
          const answer = await attempt(size, toolsFor(host, folder));
          await toolsFor(host, folder).send('GET', '/units');
          return answer;
        } catch (error) {
          await host.kill();
          host = await start();
          return `broke: ${error.message}`;
        }
      };
      const began = performance.now();
      const [at, past] = [await answerTo(limit), await answerTo(limit + 1)];
      const isRefused = (answer) => refusal.test(answer) || answer === HUNG_UP;
      const holds = !isRefused(at) && isRefused(past) && !BROKE.test(at) && !BROKE.test(past);
      if (!holds) process.exitCode = 1;
      const seconds = Math.round((performance.now() - began) / 100) / 10;
      console.error(`${what}: ${holds ? 'holds' : `${at}; past it, ${past}`}`);
      rows.push({ what, limit, at: at.slice(0, 45), past: past.slice(0, 60), seconds, holds });
    }
  } finally {
    await host.kill();
    remove();
  }
  return rows;
}
