import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {...string} parts */
export const inProject = (...parts) => join(root, ...parts);

/**
 * A path in the build's output, which `EOC_DIST` moves so that two builds can stand side by side.
 * @param {string} path
 */
export const inDist = (path, project = root) => join(process.env.EOC_DIST ?? join(project, 'dist'), path);
