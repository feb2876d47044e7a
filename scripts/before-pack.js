// npm's `prepare` step. A tarball, or an install from git, must carry dist/.
import { realpathSync } from 'node:fs';
import { prepare } from './setup/prepare.js';
import { root } from './setup/project.js';

const { npm_command: command, npm_config_global: isGlobal, npm_config_local_prefix: project } = process.env;

// npm also runs this after filling the checkout's own node_modules. `npm start` and `npm test` build when due.
const isOwnInstall =
  !['pack', 'publish', 'link', 'run', 'run-script'].includes(command ?? '') &&
  isGlobal !== 'true' &&
  project !== undefined &&
  realpathSync(project) === realpathSync(root);

if (!isOwnInstall) {
  // What is packed is the project's own dist/, and what it is built with is installed beside it.
  delete process.env.EOC_DIST;
  delete process.env.npm_config_global;
  prepare();
}
