import { Hono } from 'hono';
import { z } from 'zod';
import { fleetSources } from '../../../shared/exercises/exercise';
import { LONGEST_SKIP_MINUTES } from '../../../shared/exercises/pending';
import { readScenario } from '../../../shared/exercises/read-scenario';
import { scenarioSchema } from '../../../shared/exercises/scenario';
import { reference } from '../../../shared/record/fields';
import { POSITION_HEADER } from '../../../shared/record/live';
import { validate } from '../../../shared/record/validate';
import type { DeskFiles } from '../access/desk-files';
import { limitBody, readJson } from '../http/body';
import type { Exercises } from './exercises';

const newExercise = z.strictObject({
  /** Repeating it gives the same exercise. */
  id: z.guid().toLowerCase(),
  scenario: z.unknown(),
  seed: scenarioSchema.shape.seed.unwrap().optional(),
  fleet: z.enum(fleetSources).default('sample'),
});
const skipBody = z.strictObject({
  minutes: z.int().min(1).max(LONGEST_SKIP_MINUTES),
  /** Stops early, once an inject has been fired. */
  untilInject: z.boolean().default(false),
});
const fireBody = z.strictObject({ injectId: reference });

export function exerciseRoutes(exercises: Exercises, deskFiles: DeskFiles): Hono {
  return new Hono()
    .get('/', (context) => context.json(exercises.list()))
    .post('/', limitBody(8), async (context) => {
      const { id, seed, fleet, ...body } = validate(newExercise, await readJson(context));
      const scenario = readScenario(body.scenario);
      return context.json({
        record: await exercises.create(id, { scenario, seed: seed ?? scenario.seed, fleet }),
      });
    })
    .delete('/:record', async (context) => {
      const record = context.req.param('record');
      await exercises.remove(record);
      await deskFiles.forgetDraftsIn(record);
      return context.json({});
    })
    .post('/:record/skip', limitBody(1), async (context) => {
      const { store, runner } = await exercises.open(context.req.param('record'));
      const { minutes, untilInject } = validate(skipBody, await readJson(context));
      await runner.skip(minutes, untilInject);
      return context.json({}, 200, { [POSITION_HEADER]: String(store.position) });
    })
    .post('/:record/fire', limitBody(1), async (context) => {
      const { store, runner } = await exercises.open(context.req.param('record'));
      runner.fire(validate(fireBody, await readJson(context)).injectId);
      return context.json({}, 200, { [POSITION_HEADER]: String(store.position) });
    });
}
