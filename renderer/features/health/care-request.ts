import { request } from '../../app/api';

const PATIENCE_MS = 20 * 60_000;

/** For work that takes as long as the record is large. */
export function askPatiently(method: 'POST' | 'PUT', path: string, body: BodyInit = '{}'): Promise<Response> {
  return request(`/backups${path}`, { method, body, signal: AbortSignal.timeout(PATIENCE_MS) });
}
