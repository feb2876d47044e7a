import { spawn } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { LAUNCHER_VARIABLE, SHOWN_LINE } from '../shell/handshake';
import { explainFailure } from './desktop-failure';
import { findElectron, hasDisplay } from './desktop-runtime.js';

export type DesktopOutcome = { opened: true; exitCode: number } | { opened: false; why: string };

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const KEPT_STDERR = 16_384;
const LAST_OUTPUT_MS = 500;

/** Runs the desktop window until it closes, or says in one line why there can be none. */
export async function openDesktop(options: {
  data: string;
  patienceMs?: number;
  env?: NodeJS.ProcessEnv;
}): Promise<DesktopOutcome> {
  if (!hasDisplay()) return { opened: false, why: 'There is no display' };
  const binary = findElectron();
  if (!binary) return { opened: false, why: 'Electron is not installed' };
  try {
    return await runShell(
      binary,
      resolve(options.data),
      options.patienceMs ?? 120_000,
      options.env ?? process.env,
    );
  } catch (error) {
    return { opened: false, why: `Electron could not be started: ${(error as Error).message}` };
  }
}

function runShell(
  binary: string,
  data: string,
  patienceMs: number,
  env: NodeJS.ProcessEnv,
): Promise<DesktopOutcome> {
  const packageFolder = resolve(dirname(fileURLToPath(import.meta.url)), '../..');
  const child = spawn(binary, [packageFolder, `--data=${data}`], {
    // Some editors' terminals set ELECTRON_RUN_AS_NODE, which turns Electron into plain Node.
    env: { ...env, ELECTRON_RUN_AS_NODE: undefined, [LAUNCHER_VARIABLE]: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    // Ctrl+C must reach Electron once, through us: a second signal would cut its orderly quit short.
    detached: process.platform !== 'win32',
  });

  let shown = false;
  let stopping = false;
  let timedOut = false;
  let stderr = '';

  const patience = setTimeout(() => (timedOut = child.kill('SIGKILL')), patienceMs);
  const stop = (): void => {
    if (!stopping) child.kill('SIGTERM');
    stopping = true;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);

  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    if (shown) process.stderr.write(text);
    else stderr = (stderr + text).slice(-KEPT_STDERR);
  });
  createInterface(child.stdout).on('line', (line) => {
    if (line !== SHOWN_LINE) return;
    shown = true;
    clearTimeout(patience);
  });
  // Electron's child processes can outlive it and hold the pipes open.
  child.once('exit', () => {
    setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()), LAST_OUTPUT_MS).unref();
  });

  return new Promise<DesktopOutcome>((settle, fail) => {
    child.once('error', fail);
    child.once('close', (code, signal) => {
      if (shown || stopping) settle({ opened: true, exitCode: code ?? (stopping ? 0 : 1) });
      else if (timedOut) settle({ opened: false, why: 'Electron did not open its window in time' });
      else settle({ opened: false, why: explainFailure(stderr, signal ?? `status ${code}`) });
    });
  }).finally(() => {
    clearTimeout(patience);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  });
}
