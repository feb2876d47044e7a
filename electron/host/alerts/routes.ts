import { Hono, type Context } from 'hono';
import { may } from '../../../shared/access/rights';
import { validate } from '../../../shared/record/validate';
import { feedSchema, type Feed, type FeedState } from '../../../shared/warnings/feed';
import type { CallerEnv } from '../access/caller';
import { limitBody, readJson } from '../http/body';
import type { Feeds } from './feeds';

const feedIn = async (context: Context): Promise<Feed> => validate(feedSchema, await readJson(context));

/** A path or a query may hold the key of a subscription. */
const withHostOnly = (feed: FeedState): FeedState => ({
  ...feed,
  address: URL.canParse(feed.address) ? new URL(feed.address).hostname : '',
});

/** Each answers at once with the state of every feed; none waits for a feed. */
export function feedRoutes(feeds: Feeds): Hono<CallerEnv> {
  return new Hono<CallerEnv>()
    .get('/', (context) =>
      context.json(
        may(context.var.caller.roles, 'administer') ? feeds.states() : feeds.states().map(withHostOnly),
      ),
    )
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
