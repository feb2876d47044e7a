import { Hono } from 'hono';
import { exerciseOf } from '../../../shared/exercises/exercise';
import { Refusal } from '../../../shared/record/refusal';
import { bringingBack } from '../archive/routes';
import type { RecordEnv } from '../http/record-routes';
import { advisedScores, reviewOf } from './after-action';

export const afterActionRoutes = new Hono<RecordEnv>()
  .use('/after-action/*', (context, next) => {
    const exercise = exerciseOf(context.var.store.state);
    // The report gives away the true colours and what is expected.
    if (exercise && exercise.phase !== 'ended' && context.req.query('view') !== 'controller')
      throw new Refusal('review.notEnded');
    return next();
  })
  .get('/after-action', bringingBack('incident'), async (context) =>
    context.json(await reviewOf(context.var.store, context.req.query('incident'))),
  )
  .get('/after-action/advised', async (context) => context.json(await advisedScores(context.var.store)));
