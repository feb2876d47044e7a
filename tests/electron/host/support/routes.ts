import { createApp } from '../../../../electron/host/http/app';
import { pageDir } from './records';

/** Every route under /api that the app lists. Listing them uses none of the services. */
export function apiRoutes() {
  const services = new Proxy({}, { get: (_, name) => (name === 'pageDir' ? pageDir : {}) });
  const listed = createApp(services).routes.filter(
    ({ method, path }) => method !== 'ALL' && path.startsWith('/api'),
  );
  return [...new Map(listed.map(({ method, path }) => [`${method} ${path}`, { method, path }])).values()];
}
