import { Hono } from 'hono';
import { Refusal } from '../../../shared/record/refusal';
import type { Records } from '../records';
import { limitBody, readJson } from './body';
import { statusOf } from './errors';
import type { RecordEnv } from './record-routes';

const MOST_POSITIONS = 10_000;
const MOST_REFUSALS = 100;

/** One bad position does not hold back the others: a gateway posts a whole fleet at once. */
export function positionRoutes(records: Records): Hono<RecordEnv> {
  return new Hono<RecordEnv>().post('/positions', limitBody(2), async (context) => {
    const body = await readJson(context);
    const positions: unknown[] = Array.isArray(body) ? body : [body];
    if (positions.length > MOST_POSITIONS) throw new Refusal('position.tooMany', { limit: MOST_POSITIONS });
    const tracker = records.trackerOf(context.var.store);
    const now = context.var.store.clock.now();
    const counts = { accepted: 0, older: 0, refused: 0 };
    const problems: (Pick<Refusal, 'code' | 'message' | 'values'> & { index: number })[] = [];
    let first: Refusal | undefined;
    positions.forEach((position, index) => {
      try {
        counts[tracker.take(position, now) ? 'accepted' : 'older'] += 1;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        first ??= error;
        const { code, message, values } = error;
        if (++counts.refused <= MOST_REFUSALS) problems.push({ index, code, message, values });
      }
    });
    return first
      ? context.json({ error: problems[0], ...counts, problems }, statusOf(first))
      : context.json(counts);
  });
}
