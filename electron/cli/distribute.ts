import type { Command } from 'commander';
import { parseProblem, type Distribution, type Problem } from '../../shared/distribution/problem';
import { serviceKey } from '../../shared/distribution/solver-costs';
import { Refusal } from '../../shared/record/refusal';
import { english } from '../../shared/text/words';
import { solveDistribution } from '../host/distribution/solve';
import { decodeText } from '../host/tables/decode';
import { requireFileSize } from '../host/tables/limits';
import { excerpt } from '../host/tables/problems';
import { loadTableFile } from '../host/tables/table-file';
import { jsonOption } from './options';
import { alignColumns, print } from './output';

function readJson(bytes: Buffer): unknown {
  requireFileSize(bytes);
  try {
    return JSON.parse(decodeText(bytes));
  } catch (error) {
    const detail = (error as Error).message.replace(/\p{Cc}/gu, ' ');
    throw new Refusal('distribution.notJson', { detail });
  }
}

function forPerson({ casualties }: Problem, { assignments, unplaced }: Distribution): string {
  const hospitals = new Map(assignments.map(({ casualty, hospital }) => [casualty, excerpt(hospital)]));
  const lines = casualties.map(({ id, category }) => [
    excerpt(id),
    category,
    hospitals.get(id) ?? (category === 'black' ? '(never sent)' : '(unplaced)'),
  ]);
  const tally = english.t('distribute.tally', { placed: assignments.length, unplaced: unplaced.length });
  return [...alignColumns([['Casualty', 'Colour', 'Hospital'], ...lines]), '', tally].join('\n');
}

/** Often a misspelling, which would otherwise leave someone unplaced without a word. */
function needsNobodyMeets({ casualties, hospitals }: Problem): string[] {
  const offered = new Set(hospitals.flatMap(({ services }) => services.map(serviceKey)));
  const needed = new Set(casualties.flatMap(({ needs }) => needs.map(serviceKey)));
  return [...needed].filter((need) => !offered.has(need)).map(excerpt);
}

export function registerDistribute(program: Command): void {
  program
    .command('distribute')
    .description('send as many casualties as possible to hospitals, in the least total minutes to care')
    .argument('<file>', 'the problem, as JSON')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      `
Example:
  { "handoverMinutes": 3,
    "casualties": [{ "id": "T1", "category": "red", "needs": ["burn"] }],
    "hospitals": [{ "id": "H1", "minutes": 12, "capacity": { "red": 2 }, "services": ["burn"] }] }
A colour left out of "capacity" is 0. Black is never sent, and is listed as unplaced.`,
    )
    .action(async (file: string, options: { json?: boolean }) => {
      const written = readJson(await loadTableFile(file));
      const problem = parseProblem(written);
      const plan = await solveDistribution(problem);
      print(options, plan, () => forPerson(problem, plan));
      const unmet = needsNobodyMeets(problem);
      if (unmet.length > 0) console.error(english.t('distribute.unmet', { needs: english.list(unmet) }));
      if (!Object.hasOwn(written as object, 'handoverMinutes'))
        console.error(english.t('distribute.noHandover'));
    });
}
