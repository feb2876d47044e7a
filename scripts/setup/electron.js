import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { findElectron, hasDisplay } from '../../electron/cli/desktop-runtime.js';
import { inProject } from './project.js';
import { run } from './run.js';

const TIME_LIMIT_MS = 120_000;
const RETRY_AFTER_MS = 24 * 60 * 60_000;

/**
 * Only a bare `eoc` opens the window; a subcommand, `--browser` or `--help` has no use for Electron.
 * @param {string[]} args
 */
export function opensWindow(args) {
  return args.every((arg, index) => /^--data(=|$)/.test(arg) || args[index - 1] === '--data');
}

/** Tries Electron's own installer. Failure is not fatal: `eoc` then serves to a browser. */
export function offerElectron() {
  if (!hasDisplay() || findElectron()) return;
  // A centre with no internet must not wait for this at every start.
  const attempt = inProject('node_modules/.cache/eoc-electron-attempt');
  const lastTried = statSync(attempt, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - lastTried < RETRY_AFTER_MS) return;
  mkdirSync(dirname(attempt), { recursive: true });
  writeFileSync(attempt, new Date().toISOString());

  console.error('Downloading the desktop window (Electron), for two minutes at most…');
  const installer = inProject('node_modules/electron/install.js');
  if (!run(process.execPath, [installer], { stdio: 'ignore', timeout: TIME_LIMIT_MS })) {
    console.error('The download failed. `npx install-electron` tries again and shows why.');
  }
}
