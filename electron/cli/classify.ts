import type { Command } from 'commander';
import { classify, type Classification } from '../../shared/incidents/classifier';
import { describeFigure, explainIndicators, explainProposal } from '../../shared/incidents/explanation';
import { figureNames, type Figures } from '../../shared/incidents/figures';
import { levels } from '../../shared/incidents/levels';
import { english } from '../../shared/text/words';
import { figureColumns } from '../host/tables/figure-columns';
import { refusalListing } from '../host/tables/problems';
import { readTable } from '../host/tables/read-table';
import { loadTableFile } from '../host/tables/table-file';
import { alignColumns, print } from './output';

interface ClassifiedRow {
  row: number;
  figures: Figures;
  result: Classification;
}

function reasonsFor(result: Classification): string[] {
  return [...explainIndicators(result, english), ...explainProposal(result, english)];
}

function toJson({ row, figures, result }: ClassifiedRow): object {
  const { deaths, injured, affected, damageUsd, extent } = result.indicators;
  return {
    row,
    level: result.level,
    indicatorLevel: result.indicatorLevel,
    unassessed: result.unassessed,
    indicators: { deaths, injured, affected, damage_usd: damageUsd, extent },
    magnitude: figures.magnitude,
    reasons: reasonsFor(result),
  };
}

function forPerson(rows: ClassifiedRow[], ignoredHeaders: string[]): string {
  if (rows.length === 0) return english.t('table.classify.noRows');
  const shown = figureNames.filter((name) => rows.some(({ figures }) => figures[name] !== null));
  const titles = [
    english.t('table.classify.row'),
    english.t('table.classify.level'),
    ...shown.map((name) => english.t(`figure.${name}`)),
  ];
  const lines = rows.map(({ row, figures, result }) => [
    String(row),
    result.level,
    ...shown.map((name) => describeFigure(figures[name], english)),
  ]);
  const [heading, ...aligned] = alignColumns([titles, ...lines]);
  const explained = rows.flatMap(({ result }, index) => [
    aligned[index],
    // The columns already show what is unknown.
    ...reasonsFor({ ...result, unknown: [] }).map((reason) => `       ${reason}`),
  ]);
  const tally = levels.map(
    (level) => `${level}: ${rows.filter(({ result }) => result.level === level).length}`,
  );
  const ignored = english.t('table.ignoredColumns', { columns: english.list(ignoredHeaders) });
  return [
    heading,
    ...explained,
    '',
    english.list(tally),
    ...(ignoredHeaders.length > 0 ? [ignored] : []),
  ].join('\n');
}

export function registerClassify(program: Command): void {
  program
    .command('classify')
    .description('propose an incident level, E0 to E3, for each row of a table')
    .argument('<file>', 'a CSV, TSV or XLSX file with English or Persian headers')
    .option('--json', 'print only JSON')
    .addHelpText(
      'after',
      `\nColumns, at least one of: ${Object.keys(figureColumns).join(', ')}.\nAn empty cell is unknown, not zero.`,
    )
    .action(async (file: string, options: { json?: boolean }) => {
      const table = await readTable(await loadTableFile(file), figureColumns);
      if (table.problems.length > 0) throw refusalListing(table.problems);
      const rows = table.rows.map(({ row, values: { damage_usd, ...others } }) => {
        const figures = { ...others, damageUsd: damage_usd };
        return { row, figures, result: classify(figures) };
      });
      print(options, rows.map(toJson), () => forPerson(rows, table.ignoredHeaders));
      for (const { key, values } of table.notices) console.error(english.t(key, values));
    });
}
