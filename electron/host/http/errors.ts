import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { Refusal, type RefusalCode } from '../../../shared/record/refusal';

const statusByCode: Partial<Record<RefusalCode, ContentfulStatusCode>> = {
  'request.json': 400,
  'command.unknown': 400,
  'request.token': 401,
  'request.host': 403,
  'request.origin': 403,
  'request.notFound': 404,
  'request.tooLarge': 413,
  'host.fault': 500,
  'storage.failed': 503,
  'storage.full': 507,
};

export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  console.error(error);
  return new Refusal('host.fault');
}

export function statusOf({ code }: Refusal): ContentfulStatusCode {
  return statusByCode[code] ?? (code.startsWith('field.') ? 400 : 422);
}
