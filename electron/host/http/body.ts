import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Refusal } from '../../../shared/record/refusal';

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

export async function readJson(context: Context): Promise<unknown> {
  const bytes = await context.req.arrayBuffer();
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Refusal('request.json');
  }
}
