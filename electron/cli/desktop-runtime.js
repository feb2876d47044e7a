// Plain JavaScript, because `npm start` asks these questions without a compiler.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export function hasDisplay(env = process.env, platform = process.platform) {
  // These two always have a desktop, but a remote shell cannot see it.
  if (platform === 'win32' || platform === 'darwin') return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/**
 * Looks where the `electron` package would, without loading it: loading starts a download.
 * @param {NodeJS.ProcessEnv} [env]
 * @param {string} [from] the file from which the package is resolved
 * @returns {string | undefined}
 */
export function findElectron(env = process.env, from = import.meta.url) {
  const binary = env.EOC_ELECTRON || installedPath(from);
  return binary && existsSync(binary) ? binary : undefined;
}

/** @param {string} from */
function installedPath(from) {
  try {
    const folder = dirname(createRequire(from).resolve('electron/package.json'));
    // The installer writes path.txt last, so a download cut short has none.
    return join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
  } catch {
    return undefined;
  }
}
