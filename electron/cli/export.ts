import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { Argument, Option, type Command } from 'commander';
import { setupOf } from '../../shared/centre/centre';
import { Refusal } from '../../shared/record/refusal';
import { createWords } from '../../shared/text/words';
import { exportFormats, fileKindNames, type ExportFormat, type FileKind } from '../../shared/transfer/kinds';
import { errorCode } from '../host/storage/files';
import { exportFile } from '../host/transfer/export-file';
import { withIdleRecord } from './open-record';
import { dataOption, jsonOption, type RecordOptions } from './options';
import { print } from './output';

interface Options extends RecordOptions {
  format?: ExportFormat;
  out?: string;
  incident?: string;
  withoutIdentities?: boolean;
}

export function registerExport(program: Command): void {
  program
    .command('export')
    .description('write a register, the casualties, the alerts or the log to standard output or a file')
    .addArgument(new Argument('<kind>', 'what to write').choices(fileKindNames))
    .addOption(dataOption())
    .addOption(
      new Option('--format <format>', "default: as --out's name ends, or else json").choices(exportFormats),
    )
    .option('--out <file>', 'write here instead of to standard output')
    .option('--incident <id or name>', 'for casualties; default: every incident')
    .option('--without-identities', 'for casualties: leave out name, national ID, description and belongings')
    .addOption(jsonOption())
    .action(async (kind: FileKind, options: Options, command: Command) => {
      const { out, incident, withoutIdentities } = options;
      if (kind !== 'casualties' && (incident !== undefined || withoutIdentities))
        command.error('error: --incident and --without-identities are only for casualties');
      const format =
        options.format ??
        exportFormats.find((name) => `.${name}` === extname(out ?? '').toLowerCase()) ??
        'json';
      if (out === undefined && options.json && !format.endsWith('json'))
        command.error(`error: with --json, --format ${format} needs --out`);
      if (out === undefined && format === 'xlsx' && process.stdout.isTTY)
        command.error('error: a workbook cannot be shown here; add --out FILE');
      const bytes = await withIdleRecord(options.data, (store) =>
        exportFile(store, kind, format, createWords('en', undefined, setupOf(store.state).centre?.timeZone), {
          incident,
          identities: !withoutIdentities,
        }),
      );
      if (out === undefined) return void process.stdout.write(bytes);
      await writeFile(out, bytes).catch((error: unknown) => {
        throw new Refusal('export.unwritable', { path: out, code: errorCode(error) ?? '' });
      });
      print(options, { file: out, format }, () => `Wrote ${out}.`);
    });
}
