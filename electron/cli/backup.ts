import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import type { BackupSummary } from '../../shared/care/api';
import { describeDamage } from '../../shared/care/checks';
import { Refusal } from '../../shared/record/refusal';
import { english } from '../../shared/text/words';
import { diskRefusal } from '../host/backup/disk';
import { placeBackup, withNewBackup, type Made } from '../host/backup/make';
import { finishRestore, restoreFolder } from '../host/backup/restore';
import { startsLikeBackup } from '../host/backup/seal';
import { dataOption, jsonOption, type RecordOptions } from './options';
import { print } from './output';

function describe({ events, exercises, unopened, lacks }: BackupSummary): string {
  for (const name of unopened) console.error(english.t('backup.unopened', { name }));
  const lacking = lacks.length > 0 ? `, but without ${lacks.join(', ')}` : '';
  return `${events} events, ${exercises} exercises${lacking}`;
}

async function backUp(path: string, options: RecordOptions): Promise<void> {
  const file = resolve(path);
  await stat(dirname(file)).catch((error: unknown) => Promise.reject(diskRefusal(error)));
  // A slip in either name must not cost somebody's file, or a good backup.
  const there = await stat(file).catch(() => undefined);
  if (there && (!there.isFile() || (there.size > 0 && !(await startsLikeBackup(file)))))
    throw new Refusal('backup.wouldReplace', { path });
  const keep = async (fresh: Made): Promise<Made> => {
    if (fresh.events === 0 && there?.size) throw new Refusal('backup.empty', { folder: options.data, path });
    await placeBackup(fresh.file, file);
    return fresh;
  };
  // The backup about to be replaced may hold the last good copy of an archive.
  const made = await withNewBackup(resolve(options.data), keep, { alsoEarlier: there ? [file] : [] });
  const contents = describe(made);
  for (const line of describeDamage(made, english)) console.error(line);
  print(options, { ...made, file }, () => `Wrote and verified ${path}: ${contents}.`);
}

async function restore(path: string, options: RecordOptions): Promise<void> {
  const restored = await restoreFolder(resolve(path), resolve(options.data));
  const contents = describe(restored);
  for (const file of restored.lacks) console.error(english.t('recovery.archive-missing', { file }));
  const kept = restored.keptAs ? `\nWhat it replaced is kept in ${restored.keptAs}` : '';
  print(options, restored, () => `Restored the backup of ${restored.madeAt}: ${contents}.${kept}`);
}

export function registerBackup(program: Command): void {
  program
    .command('backup')
    .description(
      'write the record, exercises, accounts and settings to one file, even while the console runs',
    )
    .argument('<file>', 'the backup to write')
    .addOption(dataOption())
    .addOption(jsonOption())
    .action(backUp);
  program
    .command('restore')
    .description('verify a backup and put it in the place of the record, which is kept')
    .argument('<file>', 'the backup to read')
    .addOption(dataOption())
    .addOption(jsonOption())
    .action(restore);
  // No command may open a folder that is half restored.
  program.hook('preAction', async (_, command) => {
    const { data } = command.opts<Partial<RecordOptions>>();
    if (data) await finishRestore(resolve(data));
  });
}
