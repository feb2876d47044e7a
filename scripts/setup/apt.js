import { existsSync } from 'node:fs';
import { run } from './run.js';

export const hasApt = () => existsSync('/usr/bin/apt-get');

/** @param {string[]} args */
export function apt(...args) {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  // `sudo -n` fails rather than wait for a password.
  return process.getuid?.() === 0 ? run('env', command) : run('sudo', ['-n', 'env', ...command]);
}
