import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { inDist } from '../../scripts/setup/project.js';
import { client } from './client';

export const eocFile = inDist('node/eoc.js');

export function runEoc(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [eocFile, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 100_000,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Starts a program that prints the host's address and token as its first line. */
export async function spawnHost(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exited = once(child, 'close');
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(new Error(`The host did not start: ${stderr}`))),
  ]);
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await exited)[0];
  };
  return { ...client(JSON.parse(line)), child, stop, kill: () => stop('SIGKILL'), stderr: () => stderr };
}

export function serve(dataDir, port = 0) {
  return spawnHost(process.execPath, [eocFile, 'serve', '--data', dataDir, '--port', String(port), '--json']);
}

/** A host whose clock `shiftClock` sets ahead of the real one. */
export async function serveWithClock(dataDir, port = 0, shift = 0) {
  const preload = new URL('./shifted-clock.js', import.meta.url).href;
  const args = ['--import', preload, eocFile, 'serve', '--data', dataDir, '--port', String(port), '--json'];
  const host = await spawnHost(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: { ...process.env, CLOCK_SHIFT_MS: String(shift) },
  });
  const shiftClock = (ms) => {
    host.child.send(ms);
    return once(host.child, 'message');
  };
  return { ...host, shiftClock };
}
