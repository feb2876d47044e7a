import { chmod, copyFile, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { build as bundle } from 'esbuild';
import { halves, recordBuild } from './setup/freshness.js';
import { inDist, inProject, root } from './setup/project.js';

// Bundled CommonJS packages call `require` for built-in modules, and an ES module has none.
const commonJsShim = [
  "import { createRequire as __eocCreateRequire } from 'node:module';",
  'const require = __eocCreateRequire(import.meta.url);',
].join('\n');

/**
 * Node reads megabytes of data several times faster as JSON than as object literals.
 * @type {import('esbuild').Plugin}
 */
const resourcesAsJson = {
  name: 'resources-as-json',
  setup(build) {
    build.onLoad({ filter: /\.json$/ }, async ({ path }) => {
      if (!path.startsWith(inProject('resources'))) return undefined;
      const json = JSON.stringify(JSON.parse(await readFile(path, 'utf8')));
      return { contents: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});` };
    });
  },
};

/** @type {import('esbuild').BuildOptions} */
const forNode = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
  banner: { js: commonJsShim },
  plugins: [resourcesAsJson],
  // Less to read at each start. Names and short lines remain, so a stack trace still says where it came from.
  minifyWhitespace: true,
  lineLimit: 200,
  logLevel: 'warning',
};

async function buildNode() {
  await bundle({
    ...forNode,
    entryPoints: ['electron/cli/main.ts'],
    outfile: inDist('node/eoc.js'),
    banner: { js: `#!/usr/bin/env node\n${commonJsShim}` },
  });
  // The bundles are ES modules wherever they are put.
  await writeFile(inDist('node/package.json'), '{ "type": "module" }');
  await chmod(inDist('node/eoc.js'), 0o755);
  const { resolve } = createRequire(import.meta.url);
  await copyFile(resolve('sql.js/dist/sql-wasm.wasm'), inDist('node/sql-wasm.wasm'));
  await copyFile(resolve('highs/runtime'), inDist('node/highs.wasm'));
  // The solver's thread is started from this text, which Node runs as CommonJS.
  await bundle({
    ...forNode,
    entryPoints: ['electron/host/distribution/worker.ts'],
    outfile: inDist('node/solver.cjs'),
    format: 'cjs',
    alias: { highs: resolve('highs') },
    define: {},
    banner: {},
  });
  // Backups are made, and large imports read, on threads that are started the same way and told where they live.
  await bundle({
    ...forNode,
    entryPoints: { backup: 'electron/host/backup/worker.ts', reader: 'electron/host/transfer/worker.ts' },
    outdir: inDist('node'),
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    define: { 'import.meta.url': '__eocModuleUrl' },
    banner: { js: "const __eocModuleUrl = require('node:worker_threads').workerData.moduleUrl;" },
  });
  await bundle({
    ...forNode,
    entryPoints: ['electron/shell/main.ts'],
    outfile: inDist('node/shell.js'),
    external: ['electron'],
  });
  await copyFile(inProject('resources/icons/icon.png'), inDist('node/icon.png'));
}

async function buildRenderer() {
  // A test runner's NODE_ENV would otherwise put React's development build in dist/.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({ configFile: inProject('vite.config.ts'), logLevel: 'warn' });
}

const builders = { node: buildNode, renderer: buildRenderer };
const asked = process.argv.slice(2);
const chosen = halves.filter((half) => asked.length === 0 || asked.includes(half));

if (asked.length > chosen.length) {
  console.error(`Usage: npm run build [-- ${halves.join(' | ')}]`);
  process.exit(2);
}

for (const half of chosen) {
  try {
    await recordBuild(half, builders[half]);
    console.error(`Built dist/${half}`);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
