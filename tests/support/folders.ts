import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export function makeScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'eoc-test-'));
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** A third party's file from beside the project, or undefined where that folder is absent. */
export function outsideData(name) {
  const file = fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
  return existsSync(file) ? file : undefined;
}
