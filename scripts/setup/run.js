import { spawnSync } from 'node:child_process';
import { root } from './project.js';

/**
 * Runs a program in the project's folder and says whether it succeeded.
 * Its output goes to standard error by default, since standard output belongs to `eoc --json`.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}
