import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject, root } from './project.js';
import { run, stop } from './run.js';

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Compares versions, not file times: a checkout touches the lock file, and the network may be down. */
export function packagesMatchLock(project = root) {
  // npm writes this file last, so an interrupted install has none.
  if (!existsSync(join(project, 'node_modules/.package-lock.json'))) return false;
  /** @type {Record<string, { version?: string, optional?: boolean }>} */
  const locked = readJson(join(project, 'package-lock.json')).packages;
  return Object.entries(locked).every(([folder, wanted]) => {
    if (folder === '') return true;
    try {
      return readJson(join(project, folder, 'package.json')).version === wanted.version;
    } catch {
      // Optional packages are mostly binaries for other systems.
      return wanted.optional === true;
    }
  });
}

export function ensurePackages() {
  if (packagesMatchLock()) return;
  console.error('Installing packages…');
  // `npm ci` empties node_modules first, which offline would leave nothing to run.
  const verb = existsSync(inProject('node_modules')) ? 'install --no-save' : 'ci';
  // Through a shell because npm is a batch file on Windows.
  if (!run(`npm ${verb} --include=dev --no-audit --no-fund`, [], { shell: true })) {
    stop('The packages could not be installed. This step needs the npm registry; later starts do not.');
  }
}
