import type { Command } from 'commander';
import { triageBySigns } from '../../shared/casualties/start';
import { categories } from '../../shared/casualties/triage';
import { Refusal } from '../../shared/record/refusal';
import { english } from '../../shared/text/words';
import type { ValuesOf } from '../host/tables/columns';
import { refusalListing } from '../host/tables/problems';
import { readTable, type TableRow } from '../host/tables/read-table';
import { loadTableFile } from '../host/tables/table-file';
import { triageColumns } from '../host/tables/triage-columns';
import { jsonOption } from './options';
import { alignColumns, print } from './output';

const columnList = Object.keys(triageColumns).join(', ');
const columnOf = (sign: string): string => sign.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

function triageRow({ row, values }: TableRow<ValuesOf<typeof triageColumns>>) {
  const { tag, breathes_after_airway, breathes_after_rescue_breaths, resp_rate, cap_refill, ...others } =
    values;
  const { method, category, path, missing } = triageBySigns({
    ...others,
    breathesAfterAirway: breathes_after_airway,
    breathesAfterRescueBreaths: breathes_after_rescue_breaths,
    respRate: resp_rate,
    capRefill: cap_refill,
  });
  return { row, tag, method, category, path: path.map(columnOf), missing: missing.map(columnOf) };
}

function forPerson(results: ReturnType<typeof triageRow>[]): string {
  if (results.length === 0) return english.t('table.classify.noRows');
  const lines = results.map(({ row, tag, method, category, path, missing }) => [
    ...[String(row), tag ?? '—', english.t(`method.${method}`), category],
    missing.length > 0 ? `missing ${missing.join(' or ')}` : path.join(' > '),
  ]);
  const tally = [...categories, 'incomplete'].map(
    (name) => `${name}: ${results.filter(({ category }) => category === name).length}`,
  );
  return [
    ...alignColumns([['Row', 'Tag', 'Method', 'Result', 'Signs'], ...lines]),
    '',
    english.list(tally),
  ].join('\n');
}

export function registerTriage(program: Command): void {
  program
    .command('triage')
    .description('apply START, or JumpSTART at age 8 and under, to each row of a table')
    .argument('<file>', 'a CSV, TSV, XLSX or JSON file with English or Persian headers')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      `\nColumns: ${columnList}.\nAn empty cell is a sign not taken, and is never guessed.`,
    )
    .action(async (file: string, options: { json?: boolean }) => {
      const table = await readTable(await loadTableFile(file), triageColumns);
      if (Object.keys(table.headers).every((key) => key === 'tag' || key === 'age'))
        throw new Refusal('triage.noSigns', { columns: columnList });
      if (table.problems.length > 0) throw refusalListing(table.problems);
      const results = table.rows.map(triageRow);
      print(options, results, () => forPerson(results));
      for (const { key, values } of table.notices) console.error(english.t(key, values));
      if (table.ignoredHeaders.length > 0)
        console.error(english.t('table.ignoredColumns', { columns: english.list(table.ignoredHeaders) }));
    });
}
