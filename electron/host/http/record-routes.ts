import { Hono } from 'hono';
import { z } from 'zod';
import { entryInSight, sightOf } from '../../../shared/access/sight';
import { setupOf } from '../../../shared/centre/centre';
import { stationRecords, unitRecords } from '../../../shared/fleet/listing';
import { typedInstant } from '../../../shared/record/fields';
import { POSITION_HEADER } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import { calendarNames } from '../../../shared/text/dates';
import { languages } from '../../../shared/text/language';
import { createWords } from '../../../shared/text/words';
import { submitAs, type Caller } from '../access/caller';
import { logSourceOf } from '../storage/log-source';
import type { RecordStore } from '../storage/record-store';
import { limitBody, readJson } from './body';

export interface RecordEnv {
  Variables: { store: RecordStore; caller: Caller };
}

const logQuery = z.object({
  limit: z.coerce.number().int().min(0).max(10_000).default(100),
  before: z.string().optional(),
  incident: z.string().optional(),
  stream: z.string().optional(),
  type: z.string().optional(),
  until: typedInstant.optional(),
  language: z.enum(languages).default('en'),
  calendar: z.enum(calendarNames).optional(),
});

export const recordRoutes = new Hono<RecordEnv>()
  .post('/commands', limitBody(2), async (context) => {
    const { store, caller } = context.var;
    const answer = await submitAs(caller, store, await readJson(context));
    return context.json(answer, 200, { [POSITION_HEADER]: String(store.position) });
  })
  .get('/stations', (context) => context.json(stationRecords(context.var.store.state)))
  .get('/units', (context) => context.json(unitRecords(context.var.store.state)))
  .get('/log', (context) => {
    const { state, events } = context.var.store;
    const { language, calendar, incident, before, ...filter } = validate(logQuery, context.req.query());
    const boundary = before === undefined ? undefined : events.find(before);
    if (before !== undefined && !boundary) throw new Refusal('entry.missing');
    const words = createWords(language, calendar, setupOf(state).centre?.timeZone);
    const source = logSourceOf(context.var.store);
    const sight = sightOf(context.var.caller.roles);
    const found = events.newest({
      ...filter,
      incidentId: incident,
      before: boundary,
      hiddenKinds: sight.hiddenKinds,
    });
    return context.json(found.map((event) => entryInSight(sight, event, source, words)));
  });
