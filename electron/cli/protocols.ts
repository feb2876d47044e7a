import type { Command } from 'commander';
import { packLimits, readPackFile } from '../../shared/protocols/pack-file';
import type { Item } from '../../shared/protocols/pack-schema';
import { shippedPacks, showItem, unreviewed, type PackInUse } from '../../shared/protocols/packs';
import { itemLine } from '../../shared/protocols/pack-paper';
import { english } from '../../shared/text/words';
import { loadTableFile } from '../host/tables/table-file';
import { jsonOption } from './options';
import { alignColumns, print } from './output';

function listing(pack: PackInUse): object {
  const entry = (item: Item): object => {
    const { text, hint, doubts, isDoseWithheld } = showItem(pack, item);
    const uncertain = doubts.map(({ id, en, fa }) => ({ id, en, fa }));
    return { id: item.id, ...text, hint, uncertain, ...(isDoseWithheld && { isDoseWithheld }) };
  };
  const { id, version, en, fa } = pack;
  return {
    ...{ id, version, en, fa },
    priorities: pack.priorities.map((priority) => ({ ...entry(priority), colour: priority.colour })),
    protocols: pack.protocols.map((protocol) => ({
      ...entry(protocol),
      conditions: protocol.conditions.map((row) => ({ ...entry(row), priority: row.priority })),
    })),
  };
}

function summary({ id, version, en, protocols, scripts, doubts }: PackInUse): string {
  return english.t('packs.summary', {
    pack: `${id} ${version}: ${en.replace(/\p{Cc}/gu, ' ')}`,
    protocols: protocols.length,
    rows: protocols.flatMap(({ conditions }) => conditions).length,
    scripts: scripts.length,
    doubts: doubts.size,
  });
}

function forPerson(pack: PackInUse): string {
  const line = (item: Item): string => itemLine(pack, item, english);
  const protocols = pack.protocols.flatMap((protocol) => [
    '',
    `${protocol.id}: ${line(protocol)}`,
    ...alignColumns(protocol.conditions.map((row) => ['', row.priority, row.id, line(row)])),
  ]);
  return [summary(pack), english.t('packs.notReviewed'), ...protocols].join('\n');
}

export function registerProtocols(program: Command): void {
  program
    .command('protocols')
    .description('list every row of the telephone-triage packs as shipped, without any corrections')
    .option('--check <file>', "check a centre's own pack instead, as loading it would")
    .addOption(jsonOption())
    .action(async (options: { json?: boolean; check?: string }) => {
      if (options.check === undefined) {
        const packs = shippedPacks();
        return print(options, packs.map(listing), () => packs.map(forPerson).join('\n\n'));
      }
      const pack = unreviewed(readPackFile(await loadTableFile(options.check, packLimits.fileMegabytes)));
      print(options, [listing(pack)], () => `${english.t('packs.valid')}\n${summary(pack)}`);
    });
}
