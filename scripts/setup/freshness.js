import { existsSync, mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inDist, root } from './project.js';

/** @typedef {'node' | 'renderer'} Half */

/** @type {readonly Half[]} */
export const halves = ['node', 'renderer'];

const common = [
  'shared',
  'resources',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'scripts/build.js',
];
const sources = {
  node: ['electron', ...common],
  renderer: ['renderer', 'docs', 'vite.config.ts', ...common],
};

/** @param {Half} half @param {string} project */
const stampOf = (half, project) => inDist(join(half, '.built'), project);

/**
 * Folders count too: deleting or renaming a file changes only its folder's time.
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry) return 0;
  const inside = entry.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(entry.mtimeMs, ...inside);
}

/** The halves of dist/ that are missing or older than their sources. */
export function staleHalves(project = root) {
  return halves.filter((half) => {
    const stamp = stampOf(half, project);
    if (!existsSync(stamp)) return true;
    const built = statSync(stamp).mtimeMs;
    return sources[half].some((source) => lastChange(join(project, source)) > built);
  });
}

/**
 * Runs a build and dates it from its start, so that a file saved meanwhile still counts as newer.
 * @param {Half} half
 * @param {() => Promise<void>} build
 */
export async function recordBuild(half, build, project = root) {
  const stamp = stampOf(half, project);
  const started = new Date();
  rmSync(stamp, { force: true });
  await build();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, '');
  utimesSync(stamp, started, started);
}
