import { pathToFileURL } from 'node:url';
import { offerElectron, opensWindow } from './setup/electron.js';
import { prepare } from './setup/prepare.js';
import { inDist } from './setup/project.js';

prepare();
if (opensWindow(process.argv.slice(2))) offerElectron();

// npm moves to the project's folder, but file names in the arguments are relative to where the user stood.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

// In this process, so that signals and the exit status need no relaying.
const eoc = inDist('node/eoc.js');
process.argv[1] = eoc;
await import(pathToFileURL(eoc).href);
