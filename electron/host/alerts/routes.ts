import { Hono, type Context } from 'hono';
import { validate } from '../../../shared/record/validate';
import { feedSchema, type Feed } from '../../../shared/warnings/feed';
import { limitBody, readJson } from '../http/body';
import type { Feeds } from './feeds';

const feedIn = async (context: Context): Promise<Feed> => validate(feedSchema, await readJson(context));

/** Each answers at once with the state of every feed; none waits for a feed. */
export function feedRoutes(feeds: Feeds): Hono {
  return new Hono()
    .get('/', (context) => context.json(feeds.states()))
    .post('/', limitBody(1), async (context) => {
      await feeds.add(await feedIn(context));
      return context.json(feeds.states());
    })
    .post('/remove', limitBody(1), async (context) => {
      await feeds.remove((await feedIn(context)).address);
      return context.json(feeds.states());
    })
    .post('/read', limitBody(1), async (context) => {
      void feeds.readerOf((await feedIn(context)).address).poll();
      return context.json(feeds.states());
    });
}
