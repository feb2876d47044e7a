import { Hono } from 'hono';
import { z } from 'zod';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import type { CallerEnv } from '../access/caller';
import type { DeskFiles } from '../access/desk-files';
import { limitBody, readJson } from './body';

const patchSchema = z.record(z.string().max(200), z.unknown());
/** So that no account can fill the disk that the record is on. */
const MOST_MEGABYTES_EACH = 8;

/**
 * Preferences and half-typed forms. They live with the host because a browser's own storage
 * is tied to the port, and is written to disk only when the browser sees fit.
 */
export function deskRoutes(files: DeskFiles): Hono<CallerEnv> {
  return new Hono<CallerEnv>()
    .get('/', (context) => context.json(Object.fromEntries(files.of(context.var.caller.account?.id).values)))
    .patch('/', limitBody(2), async (context) => {
      const { account } = context.var.caller;
      const patch = validate(patchSchema, await readJson(context));
      const desk = files.of(account?.id);
      const size = account ? JSON.stringify({ ...Object.fromEntries(desk.values), ...patch }).length : 0;
      if (size > MOST_MEGABYTES_EACH * 2 ** 20)
        throw new Refusal('access.deskFull', { megabytes: MOST_MEGABYTES_EACH });
      for (const [key, value] of Object.entries(patch)) {
        if (value === null) desk.values.delete(key);
        else desk.values.set(key, value);
      }
      await desk.save();
      return context.json({});
    });
}
