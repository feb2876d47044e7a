import { serveStatic } from '@hono/node-server/serve-static';
import type { MiddlewareHandler } from 'hono';

/**
 * The page's files. Those in `assets/` hold no data and are named by their contents, so a browser may keep them, and
 * the code that it compiled from them.
 */
export function servePage(root: string): MiddlewareHandler {
  const serve = serveStatic({ root });
  return async (context, next) => {
    const found = await serve(context, next);
    if (found && found.ok && context.req.path.startsWith('/assets/'))
      found.headers.set('Cache-Control', 'private, max-age=31536000, immutable');
    return found;
  };
}
