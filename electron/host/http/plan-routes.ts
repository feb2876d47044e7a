import { Hono } from 'hono';
import { z } from 'zod';
import { buildPlan, type Plan } from '../../../shared/distribution/plan';
import { planInputs, problemOf } from '../../../shared/distribution/plan-inputs';
import type { State } from '../../../shared/record/entities';
import { reference } from '../../../shared/record/fields';
import { validate } from '../../../shared/record/validate';
import { bringingBack } from '../archive/routes';
import { solveDistribution } from '../distribution/solve';
import type { RecordEnv } from './record-routes';

const planQuery = z.object({ incidentId: reference, within: z.coerce.number().positive().default(120) });

export async function planFor(
  state: State,
  incidentId: string,
  withinMinutes: number,
  now: number,
): Promise<Plan> {
  const inputs = planInputs(state, incidentId, withinMinutes, now);
  const problem = problemOf(inputs);
  const distribution =
    problem.casualties.length > 0 ? await solveDistribution(problem) : { assignments: [], unplaced: [] };
  return buildPlan(inputs, distribution);
}

export const planRoutes = new Hono<RecordEnv>().get('/plan', bringingBack('incidentId'), async (context) => {
  const { incidentId, within } = validate(planQuery, context.req.query());
  const { state, clock } = context.var.store;
  return context.json(await planFor(state, incidentId, within, clock.now()));
});
