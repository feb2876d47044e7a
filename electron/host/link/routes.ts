import { Hono } from 'hono';
import { linkChangeSchema } from '../../../shared/link/status';
import { validate } from '../../../shared/record/validate';
import { limitBody, readJson } from '../http/body';
import type { Link } from './link';

export function linkRoutes(link: Link): Hono {
  return new Hono()
    .get('/', (context) => context.json(link.view()))
    .put('/', limitBody(1), async (context) => {
      await link.change(validate(linkChangeSchema, await readJson(context)));
      return context.json(link.view());
    });
}
