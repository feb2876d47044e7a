import { Argument, InvalidArgumentError, type Command } from 'commander';
import { english } from '../../shared/text/words';
import { fileKinds, importKindNames, type FileKind } from '../../shared/transfer/kinds';
import { importLimits, type ImportReport, type Mapping } from '../../shared/transfer/report';
import { geoLimits } from '../host/geo/limits';
import { problemLine } from '../host/tables/problems';
import { loadTableFile } from '../host/tables/table-file';
import { importFile } from '../host/transfer/import-file';
import { withIdleRecord } from './open-record';
import { dataOption, jsonOption, type RecordOptions } from './options';
import { print } from './output';

interface Options extends RecordOptions {
  dryRun?: boolean;
  skipBadRows?: boolean;
  map?: Mapping;
  incident?: string;
}

function addMapping(typed: string, earlier: Mapping = {}): Mapping {
  const [, header, column = ''] = /^(.+)=(\w*)$/.exec(typed) ?? [];
  if (!header) throw new InvalidArgumentError('Write it as HEADER=COLUMN, such as "Site=name".');
  return { ...earlier, [header]: column };
}

function summary({ added, updated, unchanged, badRows, stored }: ImportReport): string {
  const counts = english.t('files.counts', { added, updated, unchanged });
  const skipped = badRows > 0 ? ` ${english.t('files.skipped', { total: badRows })}` : '';
  return `${stored ? '' : 'Dry run, nothing stored. '}${counts}${skipped}`;
}

export function registerImport(program: Command): void {
  program
    .command('import')
    .description('add and update records from a CSV, TSV, XLSX, JSON, GeoJSON, TopoJSON, KML or CAP file')
    .addArgument(new Argument('<kind>', 'what the file lists').choices(importKindNames))
    .argument('<file>', 'the file to read')
    .addOption(dataOption())
    .option('--incident <id or name>', 'for casualties; default: the one open incident')
    .option('--dry-run', 'report what would happen, and store nothing')
    .option('--skip-bad-rows', 'store the good rows even if others have problems')
    .option(
      '--map <header=column>',
      'read a header as a column, or with no column leave it out; repeatable',
      addMapping,
    )
    .addOption(jsonOption())
    .action(async (kind: FileKind, file: string, options: Options, command: Command) => {
      const { dryRun, skipBadRows, map: mapping, incident } = options;
      if (incident !== undefined && kind !== 'casualties')
        command.error('error: --incident is only for casualties');
      const limits = fileKinds[kind].imports === 'table' ? importLimits : geoLimits;
      const bytes = await loadTableFile(file, limits.megabytes);
      const report = await withIdleRecord(options.data, (store) =>
        importFile(store, kind, bytes, { dryRun, skipBadRows, mapping, incident }),
      );
      const isRefused = report.problems.length > 0 && !skipBadRows;
      for (const { message } of report.notices) console.error(message);
      for (const problem of report.problems) console.error(problemLine(problem, english));
      if (isRefused) {
        console.error('Nothing was stored. Correct the file, or add --skip-bad-rows to store the good rows.');
        process.exitCode = 1;
      }
      const forScripts = {
        ...report,
        problems: report.problems.map(({ row, column, message }) => ({ row, column, message })),
        notices: report.notices.map(({ message }) => message),
      };
      if (options.json || !isRefused) print(options, forScripts, () => summary(report));
    });
}
