import { Hono, type MiddlewareHandler } from 'hono';
import { z } from 'zod';
import { sightOf } from '../../../shared/access/sight';
import { MOST_CASE_HITS, wantedBy } from '../../../shared/archive/cards';
import { callKind } from '../../../shared/calls/call';
import { responseTimes, type CallTiming } from '../../../shared/dispatch/response-times';
import { incidentKind } from '../../../shared/incidents/incident';
import { typedInstant } from '../../../shared/record/fields';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import type { RecordEnv } from '../http/record-routes';
import { searchCases } from './search';

const searchQuery = z.object({
  kind: z.enum(['call', 'incident']),
  q: z.string().max(200).default(''),
  from: typedInstant.default(''),
  until: typedInstant.default('~'),
  limit: z.coerce.number().int().min(1).max(MOST_CASE_HITS).default(50),
});

/** For a route that is about one incident or call, so that it answers the same once that is archived. */
export const bringingBack =
  (parameter: string): MiddlewareHandler<RecordEnv> =>
  async (context, next) => {
    const id = context.req.query(parameter);
    if (id) await context.var.store.cases.bringBackInTurns(id);
    await next();
  };

export const archiveRoutes = new Hono<RecordEnv>()
  .get('/archive', async (context) => {
    const { store, caller } = context.var;
    const { q, limit, ...filter } = validate(searchQuery, context.req.query());
    return context.json(
      await searchCases(store, { ...filter, wanted: wantedBy(q) }, limit, sightOf(caller.roles)),
    );
  })
  .post('/archive/:id/open', async (context) => {
    const { state, cases } = context.var.store;
    const id = context.req.param('id');
    await cases.bringBackInTurns(id);
    const kind = state.get(callKind, id) ? 'call' : state.get(incidentKind, id) && 'incident';
    if (!kind) throw new Refusal('request.notFound');
    return context.json({ id, kind });
  })
  .get('/response-times', async (context) => {
    const { state, cases } = context.var.store;
    const { from } = validate(searchQuery.pick({ from: true }), context.req.query());
    const times = await cases.whileStill(async (eachFile) => {
      const archived: CallTiming[][] = [];
      await eachFile(
        (file) => (file.summary.spans.call?.lastOpened ?? '') >= from && archived.push(file.timings(from)),
      );
      return responseTimes(state, from ? Date.parse(from) : -Infinity, Infinity, archived.flat());
    });
    return context.json(times);
  });
