// `npm run check:install`: installs the last commit in three ways, outside the checkout, and uses each.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileMatcher } from 'app-builder-lib/out/fileMatcher.js';
import { getConfig } from 'app-builder-lib/out/util/config/config.js';
import { copyDir } from 'builder-util';
import { inProject, root } from '../../scripts/setup/project.js';
import { spawnHost } from '../support/eoc';
import { makeScratchFolder } from '../support/folders';
import { checkHubFiles, useConsole } from './use-console';

const scratch = makeScratchFolder();
// As a user's shell would have it: nothing that points back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(EOC_|INIT_CWD|NODE_|npm_(package|lifecycle|command|config_local_prefix))/.test(name),
  ),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
const npm = (cwd, ...args) => run(cwd, process.execPath, process.env.npm_execpath, ...args);

function folder(name) {
  mkdirSync(join(scratch.folder, name), { recursive: true });
  return join(scratch.folder, name);
}

async function serveAndUse(cwd, packageFolder, args) {
  const host = await spawnHost(process.execPath, [...args, '--data', join(cwd, 'data')], { cwd, env });
  try {
    await useConsole(host, packageFolder);
  } finally {
    await host.kill();
  }
}

async function installed(name, source) {
  const home = folder(name);
  writeFileSync(join(home, 'package.json'), '{ "private": true }');
  npm(home, 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  const packages = readdirSync(join(home, 'node_modules')).filter((entry) => !entry.startsWith('.'));
  assert.deepEqual(packages, ['eoc-console'], 'What is bundled belongs in devDependencies');

  const eoc = (...args) => npm(home, 'exec', '--no', '--', 'eoc', ...args);
  assert.ok(JSON.parse(eoc('protocols', '--json')).length > 0);
  assert.match(eoc('exercise', 'list'), /earthquake/);
  const packageFolder = join(home, 'node_modules/eoc-console');
  checkHubFiles(join(packageFolder, 'resources/hub'));
  const program = join(packageFolder, 'dist/node/eoc.js');
  await serveAndUse(home, packageFolder, [program, 'serve', '--port', '0', '--json']);
  eoc('verify', '--data', 'data');
  console.log(`Installed from ${name}: works`);
}

/** The files that electron-builder's own matcher picks, started through the shell's entry point. */
async function packaged(clone) {
  const { files, extraResources } = await getConfig(clone, 'electron-builder.yml', null);
  const [home, app] = [folder('desktop'), folder('desktop/app')];
  const patterns = files.flatMap((entry) => entry.filter ?? entry);
  await copyDir(clone, app, { filter: new FileMatcher(clone, app, (text) => text, patterns).createFilter() });
  for (const { from, to } of extraResources) cpSync(join(clone, from), join(home, to), { recursive: true });
  checkHubFiles(join(home, 'hub'));
  assert.ok(existsSync(join(app, 'dist/node/icon.png')));

  const electron = folder('desktop/node_modules/electron');
  writeFileSync(join(electron, 'package.json'), '{ "type": "module", "exports": "./index.js" }');
  cpSync(inProject('tests/install/electron-stand-in.js'), join(electron, 'index.js'));
  const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  await serveAndUse(home, app, [join(app, main)]);
  console.log("electron-builder's files, with a stand-in for Electron: work");
}

async function fromTarball() {
  const clone = folder('clone');
  run(root, 'git', 'clone', '--quiet', root, clone);
  const [{ filename, size }] = JSON.parse(npm(clone, 'pack', '--json'));
  console.log(`${filename}: ${(size / 2 ** 20).toFixed(1)} MB`);
  await installed('tarball', join(clone, filename));
  await packaged(clone);
}

const [only] = process.argv.slice(2);
try {
  if (only !== 'git') await fromTarball();
  if (only !== 'tarball') await installed('git', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
} finally {
  scratch.remove();
}
