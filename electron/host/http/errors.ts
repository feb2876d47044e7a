import { RequestError } from '@hono/node-server';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { Refusal, type RefusalCode } from '../../../shared/record/refusal';
import { securityHeaders } from './guard';

const statusByCode: Partial<Record<RefusalCode, ContentfulStatusCode>> = {
  'request.malformed': 400,
  'request.json': 400,
  'request.tooDeep': 400,
  'command.unknown': 400,
  'request.token': 401,
  'signIn.wrong': 401,
  'access.denied': 403,
  'request.host': 403,
  'request.origin': 403,
  'request.notFound': 404,
  'exercise.missing': 404,
  'edit.collided': 409,
  'access.idTaken': 409,
  'request.tooLarge': 413,
  'signIn.wait': 429,
  'access.tooFast': 429,
  'request.tooManyWindows': 429,
  'host.fault': 500,
  'request.unanswered': 503,
  'storage.failed': 503,
  'storage.archive': 503,
  'access.notSaved': 503,
  'storage.full': 507,
};

export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof RequestError) return new Refusal('request.malformed');
  console.error(error);
  return new Refusal('host.fault');
}

export function statusOf({ code }: Refusal): ContentfulStatusCode {
  return statusByCode[code] ?? (code.startsWith('field.') ? 400 : 422);
}

/** Answers what fails before the app sees the request, in the same shape as the app's own refusals. */
export function errorResponse(error: unknown): Response {
  const refusal = toRefusal(error);
  const { code, message, values } = refusal;
  return Response.json(
    { error: { code, message, values } },
    { status: statusOf(refusal), headers: securityHeaders },
  );
}
