import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { apt, hasApt } from './apt.js';
import { inProject } from './project.js';
import { run } from './run.js';

const unpacked = inProject('node_modules/.cache/nats-server');

export const NO_NATS =
  'The tests that need a hub are skipped: nats-server is missing. Install it, or set EOC_NATS_SERVER to it.';

export function findNatsServer(env = process.env) {
  if (env.EOC_NATS_SERVER) {
    if (existsSync(env.EOC_NATS_SERVER)) return env.EOC_NATS_SERVER;
    throw new Error(`EOC_NATS_SERVER is set to ${env.EOC_NATS_SERVER}, which is not a file.`);
  }
  const name = process.platform === 'win32' ? 'nats-server.exe' : 'nats-server';
  // Debian puts it in /usr/sbin, which is not on an ordinary user's PATH.
  const folders = [...(env.PATH?.split(delimiter) ?? []), '/usr/sbin'];
  return [...folders.map((folder) => join(folder, name)), unpacked].find((file) => existsSync(file));
}

/** Takes the program out of Debian's package. Installing the package would also start a service, now and at every boot. */
function unpackNatsServer(target = unpacked) {
  const cwd = mkdtempSync(join(tmpdir(), 'eoc-nats-'));
  const download = () => run('apt-get', ['-qq', 'download', 'nats-server'], { cwd });
  try {
    if (!download()) {
      apt('update');
      if (!download()) return false;
    }
    if (!run('dpkg-deb', ['--extract', ...readdirSync(cwd), '.'], { cwd })) return false;
    const program = ['usr/sbin', 'usr/bin']
      .map((folder) => join(cwd, folder, 'nats-server'))
      .find(existsSync);
    if (!program) return false;
    mkdirSync(dirname(target), { recursive: true });
    copyFileSync(program, `${target}.tmp`);
    renameSync(`${target}.tmp`, target);
    return true;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** Says whether the tests have a hub to start. */
export function ensureNatsServer() {
  if (findNatsServer()) return true;
  if (!hasApt()) return false;
  console.error('Fetching nats-server for the tests that need a hub…');
  return unpackNatsServer();
}
