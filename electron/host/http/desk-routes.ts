import { Hono } from 'hono';
import { z } from 'zod';
import { validate } from '../../../shared/record/validate';
import type { JsonFile } from '../storage/json-file';
import { limitBody, readJson } from './body';

const patchSchema = z.record(z.string().max(200), z.unknown());

/**
 * Preferences and half-typed forms. They live with the host because a browser's own storage
 * is tied to the port, and is written to disk only when the browser sees fit.
 */
export function deskRoutes(desk: JsonFile): Hono {
  return new Hono()
    .get('/', (context) => context.json(Object.fromEntries(desk.values)))
    .patch('/', limitBody(2), async (context) => {
      for (const [key, value] of Object.entries(validate(patchSchema, await readJson(context)))) {
        if (value === null) desk.values.delete(key);
        else desk.values.set(key, value);
      }
      await desk.save();
      return context.json({});
    });
}
