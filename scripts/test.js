import { ensureChromium, playwrightCli } from './setup/install-chromium.js';
import { ensureNatsServer, NO_NATS } from './setup/install-nats.js';
import { prepare } from './setup/prepare.js';
import { inProject } from './setup/project.js';
import { run, stop } from './setup/run.js';

/** @param {string[]} args */
const passes = (...args) => run(process.execPath, args, { stdio: 'inherit' });

prepare();

// A missing browser fails the run, but should not hide what the other tests have to say.
const noBrowser = await ensureChromium().catch((/** @type {Error} */ error) => error.message);

const hasHub = ensureNatsServer();

const failures = [];
if (!passes(inProject('node_modules/vitest/vitest.mjs'), 'run')) failures.push('The Vitest tests failed.');
if (noBrowser) failures.push(`The browser tests did not run. ${noBrowser}`);
else if (!passes(playwrightCli, 'test')) failures.push('The browser tests failed.');
if (!hasHub) console.error(NO_NATS);
if (failures.length > 0) stop(failures.join('\n'));
