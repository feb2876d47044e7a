import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { sqliteWasmFile } from '../../../../electron/host/paths';
import { spawnHost } from '../../../support/eoc';
import { makeScratchFolder } from '../../../support/folders';

/** Bundles host-entry.ts once for a test file, since a bundle starts several times faster than source. */
export function useHostProgram() {
  const { folder, remove } = makeScratchFolder();
  const program = join(folder, 'node', 'host.mjs');
  beforeAll(async () => {
    await build({
      entryPoints: [fileURLToPath(new URL('host-entry.ts', import.meta.url))],
      outfile: program,
      bundle: true,
      platform: 'node',
      format: 'esm',
      define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
      banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    });
    copyFileSync(sqliteWasmFile(), join(folder, 'node', 'sql-wasm.wasm'));
    mkdirSync(join(folder, 'renderer'));
  });
  afterAll(remove);

  return async (
    dataDir,
    { snapshotAfterEvents = 5000, eventsPerArchive = 25_000, mostBlocksPerFile } = {},
  ) => {
    const args = [program, dataDir, String(snapshotAfterEvents), String(eventsPerArchive)];
    const host = await (mostBlocksPerFile === undefined
      ? spawnHost(process.execPath, args)
      : spawnHost('sh', [
          '-c',
          `ulimit -f ${mostBlocksPerFile} && exec "$@"`,
          'sh',
          process.execPath,
          ...args,
        ]));
    onTestFinished(host.kill);
    return host;
  };
}
