import { readFileSync } from 'node:fs';
import { staleHalves } from './freshness.js';
import { isRecentEnough } from './node-version.js';
import { ensurePackages } from './packages.js';
import { inProject } from './project.js';
import { run, stop } from './run.js';

/** Takes a fresh checkout to a current dist/, doing only the steps that are due. */
export function prepare() {
  const range = JSON.parse(readFileSync(inProject('package.json'), 'utf8')).engines.node;
  if (!isRecentEnough(process.versions.node, range)) {
    stop(`EOC Console needs Node.js ${range}; this is ${process.versions.node}.`);
  }
  ensurePackages();
  const stale = staleHalves();
  if (stale.length > 0 && !run(process.execPath, [inProject('scripts/build.js'), ...stale])) {
    stop('The build failed.');
  }
}
