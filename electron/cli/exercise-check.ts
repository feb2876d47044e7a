import type { Command } from 'commander';
import { readScenarioFile, SCENARIO_FILE_MEGABYTES } from '../../shared/exercises/read-scenario';
import { readText } from '../../shared/exercises/scenario';
import { excerpt } from '../../shared/exercises/scenario-problems';
import { casualtiesIn } from '../../shared/exercises/timeline';
import { english } from '../../shared/text/words';
import { loadTableFile } from '../host/tables/table-file';
import { jsonOption } from './options';
import { print } from './output';

export function registerExerciseCheck(exercise: Command): void {
  exercise
    .command('check')
    .description('check a scenario file; with --json, print it as read, with its defaults filled in')
    .argument('<file>', 'the scenario, as JSON')
    .addOption(jsonOption())
    .action(async (file: string, options: { json?: boolean }) => {
      const scenario = readScenarioFile(await loadTableFile(file, SCENARIO_FILE_MEGABYTES));
      print(options, scenario, () =>
        english.t('scenarios.checked', {
          title: excerpt(readText(scenario.title, english), 200),
          minutes: scenario.minutes,
          injects: scenario.injects.length,
          casualties: casualtiesIn(scenario),
        }),
      );
    });
}
