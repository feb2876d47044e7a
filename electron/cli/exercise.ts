import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { policies, type Policy } from '../../shared/exercises/play';
import { readScenarioFile, SCENARIO_FILE_MEGABYTES } from '../../shared/exercises/read-scenario';
import { readText, type Scenario } from '../../shared/exercises/scenario';
import { shippedScenarios } from '../../shared/exercises/shipped';
import { Refusal } from '../../shared/record/refusal';
import { english } from '../../shared/text/words';
import { runUnattended, type UnattendedRun } from '../host/exercises/unattended';
import { excerpt } from '../host/tables/problems';
import { loadTableFile } from '../host/tables/table-file';
import { registerExerciseCheck } from './exercise-check';
import { jsonOption, wholeNumberUpTo } from './options';
import { alignColumns, print } from './output';

async function findScenario(name: string): Promise<Scenario> {
  const shipped = shippedScenarios().find(({ id }) => id === name);
  if (shipped) return shipped;
  if (existsSync(name)) return readScenarioFile(await loadTableFile(name, SCENARIO_FILE_MEGABYTES));
  const known = shippedScenarios()
    .map(({ id }) => id)
    .join(', ');
  throw new Refusal('exercise.noScenario', { name: excerpt(name), known });
}

function forPerson({ outcome, milestones, reds, overload, ...run }: UnattendedRun): string {
  const rows = {
    Casualties: run.casualties,
    'Delivered to a hospital': run.delivered,
    'Died after the event': outcome.died,
    'Waited for care in a hospital': outcome.queued,
    'Arrived over capacity': overload.over,
    'Reds: median minutes to hospital': reds.median,
    'Minutes to declare a level': milestones.declared.minutes,
    'Minutes to the first SitRep': milestones.sitrep.minutes,
    Events: run.events,
    'State hash': run.stateHash,
  };
  return [
    `${run.scenario}, seed ${run.seed}, policy ${run.policy}. All generated; the model has no clinical validity.`,
    ...alignColumns(Object.entries(rows).map(([name, value]) => [name, String(value ?? '—')])),
  ].join('\n');
}

export function registerExercise(program: Command): void {
  const exercise = program.command('exercise').description('list, check and play exercise scenarios');
  exercise
    .command('list')
    .description('list the shipped scenarios')
    .addOption(jsonOption())
    .action((options: { json?: boolean }) => {
      const list = shippedScenarios().map(({ id, title }) => ({ id, title: readText(title, english) }));
      print(options, list, () => alignColumns(list.map(({ id, title }) => [id, title])).join('\n'));
    });
  exercise
    .command('run')
    .description('play a scenario unattended on the sample fleet, and score it; nothing is stored')
    .argument('<scenario>', 'an id from "eoc exercise list", or a scenario file')
    .option(
      '--seed <n>',
      "the same seed gives the same run (default: the scenario's)",
      wholeNumberUpTo(2 ** 32 - 1),
    )
    .addOption(
      new Option('--policy <policy>', "follow the console's distribution plan, or use the nearest hospital")
        .choices(policies)
        .default('advised'),
    )
    .addOption(jsonOption())
    .action(async (name: string, options: { seed?: number; policy: Policy; json?: boolean }) => {
      const scenario = await findScenario(name);
      const run = await runUnattended(scenario, options.seed ?? scenario.seed, options.policy);
      print(options, run, () => forPerson(run));
    });
  registerExerciseCheck(exercise);
}
