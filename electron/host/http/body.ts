import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Refusal } from '../../../shared/record/refusal';

/** JSON.parse reads any depth, but what is nested thousands deep cannot be written out again. */
const MOST_LEVELS = 64;

export function limitBody(megabytes: number): MiddlewareHandler {
  return bodyLimit({
    maxSize: megabytes * 2 ** 20,
    onError: (context) => {
      // The rest of the body is never read, so the connection cannot carry another request.
      context.header('Connection', 'close');
      throw new Refusal('request.tooLarge', { megabytes });
    },
  });
}

function parseJson(bytes: ArrayBuffer): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Refusal('request.json');
  }
}

function nestsWithin(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((inner) => nestsWithin(inner, levels - 1));
}

export async function readJson(context: Context): Promise<unknown> {
  const body = parseJson(await context.req.arrayBuffer());
  if (!nestsWithin(body, MOST_LEVELS)) throw new Refusal('request.tooDeep', { levels: MOST_LEVELS });
  return body;
}
