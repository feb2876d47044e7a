import { InvalidArgumentError, type Command } from 'commander';
import { hospitalKind } from '../../shared/fleet/hospital';
import { personKind } from '../../shared/fleet/person';
import { stationKind } from '../../shared/fleet/station';
import { unitKind } from '../../shared/fleet/unit';
import { typedInstant } from '../../shared/record/fields';
import { HOUR } from '../../shared/text/dates';
import { fillWithSample } from '../host/records';
import { withRecord } from '../host/storage/record-store';
import { dataOption, jsonOption, wholeNumberUpTo, type RecordOptions } from './options';
import { print } from './output';

const MOST_EVENTS = 1_000_000;

function parseInstant(typed: string): number {
  if (!typedInstant.safeParse(typed).success)
    throw new InvalidArgumentError('Give a time such as 2026-03-21T08:00:00Z.');
  if (Date.parse(typed) > Date.now()) throw new InvalidArgumentError('The time is in the future.');
  return Date.parse(typed);
}

export function registerSample(program: Command): void {
  program
    .command('sample')
    .description('fill an empty record with a generated national fleet and one incident under way')
    .addOption(dataOption())
    .option('--seed <n>', 'the same seed and end time give the same record', wholeNumberUpTo(2 ** 32 - 1), 1)
    .option(
      '--events <n>',
      'add history until the record holds about this many events',
      wholeNumberUpTo(MOST_EVENTS),
      0,
    )
    .option('--until <time>', 'when the history ends (default: the start of this hour)', parseInstant)
    .addOption(jsonOption())
    .action(async (options: RecordOptions & { seed: number; events: number; until?: number }) => {
      const now = options.until ?? Math.floor(Date.now() / HOUR) * HOUR;
      const made = await withRecord(options.data, (store) => {
        fillWithSample(store, { seed: options.seed, events: options.events, now });
        return {
          stations: store.state.all(stationKind).length,
          units: store.state.all(unitKind).length,
          hospitals: store.state.all(hospitalKind).length,
          personnel: store.state.all(personKind).length,
          events: store.events.count(),
        };
      });
      const counts = Object.entries(made).map(([name, count]) => `${count} ${name}`);
      print(
        options,
        { generated: true, ...made },
        () => `Generated sample data, none of it real: ${counts.join(', ')}.`,
      );
    });
}
