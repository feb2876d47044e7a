import { Hono } from 'hono';
import { z } from 'zod';
import { sightOf } from '../../../shared/access/sight';
import { setupOf } from '../../../shared/centre/centre';
import { typedInstant } from '../../../shared/record/fields';
import { validate } from '../../../shared/record/validate';
import type { ReplayFrame } from '../../../shared/replay/as-of';
import { calendarNames } from '../../../shared/text/dates';
import { languages } from '../../../shared/text/language';
import { createWords, type Words } from '../../../shared/text/words';
import { bringingBack } from '../archive/routes';
import type { RecordEnv } from '../http/record-routes';
import type { RecordStore } from '../storage/record-store';
import { callTimeline, eventsOfCall } from './call-replay';
import { logEntryOf, stateAsOf, timelineOf } from './replay';

const timelineQuery = z.object({
  incident: z.string().optional(),
  call: z.string().optional(),
  language: z.enum(languages).default('en'),
  calendar: z.enum(calendarNames).optional(),
});
const frameQuery = timelineQuery
  .extend({
    at: typedInstant,
    from: typedInstant.optional(),
    seen: z.coerce.number().int().min(0).optional(),
  })
  .refine(({ from, seen }) => (from === undefined) === (seen === undefined), {
    path: ['seen'],
    error: '"from" and "seen" go together',
  });

const wordsFor = ({ state }: RecordStore, { language, calendar }: z.output<typeof timelineQuery>): Words =>
  createWords(language, calendar, setupOf(state).centre?.timeZone);

export const replayRoutes = new Hono<RecordEnv>()
  .use('/replay/*', bringingBack('incident'), bringingBack('call'))
  .get('/replay', (context) => {
    const { store } = context.var;
    const query = validate(timelineQuery, context.req.query());
    const [words, sight] = [wordsFor(store, query), sightOf(context.var.caller.roles)];
    return context.json(
      query.call
        ? callTimeline(store, query.call, words, sight)
        : timelineOf(store, query.incident, words, sight),
    );
  })
  .get('/replay/state', async (context) => {
    const { store } = context.var;
    const { at, from, seen = 0, ...query } = validate(frameQuery, context.req.query());
    const sight = sightOf(context.var.caller.roles);
    const last = query.call
      ? eventsOfCall(store, query.call).findLast((event) => event.at <= at)
      : store.events.lastBy(at, sight.hiddenKinds, query.incident);
    return context.json({
      at,
      entry: last ? logEntryOf(store, last, wordsFor(store, query), sight) : null,
      ...(await stateAsOf(store, at, from ? { at: from, seen } : undefined, sight)),
    } satisfies ReplayFrame);
  });
