import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import {
  ADVISED_PASSPHRASE_LENGTH,
  bundleLimits,
  describeImport,
  isShortPassphrase,
} from '../../shared/bundles/bundle';
import { Refusal } from '../../shared/record/refusal';
import { english } from '../../shared/text/words';
import { deliver, gather, type Scope } from '../host/bundles/carry';
import { pack, unpack } from '../host/bundles/contents';
import { requireWholeBundle, seal, startsLikeBundle, unseal } from '../host/bundles/seal';
import { errorCode, replaceFile } from '../host/storage/files';
import { loadTableFile } from '../host/tables/table-file';
import { withIdleRecord } from './open-record';
import { dataOption, jsonOption, type RecordOptions } from './options';
import { print } from './output';
import { readPassphrase } from './passphrase';

const PASSPHRASE_HELP = '\nThe passphrase comes from EOC_PASSPHRASE, or else from a prompt that hides it.';

/** A slip of the name must not cost somebody's file. */
async function requireReplaceable(path: string): Promise<void> {
  const start = await buffer(createReadStream(path, { end: 15 })).catch((error: unknown) => {
    if (errorCode(error) === 'EISDIR') throw new Refusal('bundle.folder', { path });
    return Buffer.alloc(0);
  });
  if (!startsLikeBundle(start)) throw new Refusal('bundle.wouldReplace', { path });
}

async function exportBundle(path: string, options: RecordOptions & Scope): Promise<void> {
  await requireReplaceable(path);
  const passphrase = await readPassphrase({ isNew: true });
  const contents = await withIdleRecord(
    options.data,
    async (store) => gather(store, options),
    'bundle.useScreen',
  );
  const bytes = await seal(await pack(contents), passphrase);
  await replaceFile(path, bytes).catch((error: unknown) => {
    throw new Refusal('export.unwritable', { path, code: errorCode(error) ?? '' });
  });
  if (isShortPassphrase(passphrase))
    console.error(english.t('bundle.short', { length: ADVISED_PASSPHRASE_LENGTH }));
  const { events, mode, since } = contents;
  const identities = options.identities === true;
  print(
    options,
    { file: path, events: events.length, bytes: bytes.length, mode, since, identities },
    () => `Wrote ${path}: ${events.length} events, ${identities ? 'with' : 'without'} patients' identities.`,
  );
}

async function importBundle(path: string, options: RecordOptions): Promise<void> {
  const file = await loadTableFile(path, bundleLimits.fileMegabytes).catch((error: Refusal) => {
    throw error.code === 'table.folder' ? new Refusal('bundle.folder', { path }) : error;
  });
  // Before the prompt, and before the record is opened or its folder made.
  requireWholeBundle(file);
  const contents = await unpack(await unseal(file, await readPassphrase({ isNew: false })));
  const report = await withIdleRecord(
    options.data,
    async (store) => deliver(store, contents),
    'bundle.useScreen',
  );
  print(options, report, () => describeImport(report, english));
}

export function registerBundle(program: Command): void {
  const bundle = program.command('bundle').description('carry events between consoles in an encrypted file');
  bundle
    .command('export')
    .description('write the events that this console shares to a bundle')
    .argument('<file>', 'the bundle to write')
    .addOption(dataOption())
    .option('--since <date>', 'only what was entered from then on, such as 1404/01/15 or "2025-04-04 08:00"')
    .option('--identities', "include patients' identities")
    .addOption(jsonOption())
    .addHelpText('after', PASSPHRASE_HELP)
    .action(exportBundle);
  bundle
    .command('import')
    .description('take in the events of a bundle, all or none')
    .argument('<file>', 'the bundle to read')
    .addOption(dataOption())
    .addOption(jsonOption())
    .addHelpText('after', PASSPHRASE_HELP)
    .action(importBundle);
}
