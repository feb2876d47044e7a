import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';

export function defaultDataDir(): string {
  return envPaths('eoc-console', { suffix: '' }).data;
}

export function rendererDir(): string {
  return fileURLToPath(new URL('../renderer', import.meta.url));
}

/** The build puts it beside the bundle; run from source, it is in its package. */
export function sqliteWasmFile(): string {
  const bundled = fileURLToPath(new URL('./sql-wasm.wasm', import.meta.url));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve('sql.js/dist/sql-wasm.wasm');
}
