import type { Command } from 'commander';
import { describeRecovery } from '../../shared/log/notice';
import { Refusal } from '../../shared/record/refusal';
import { english } from '../../shared/text/words';
import { withRecord } from '../host/storage/record-store';
import { verifyRecord } from '../host/storage/verify';
import { dataOption, jsonOption, type RecordOptions } from './options';
import { print } from './output';

export function registerVerify(program: Command): void {
  program
    .command('verify')
    .description('refold every event and compare the result with the stored state')
    .addOption(dataOption())
    .addOption(jsonOption())
    .action(async (options: RecordOptions) => {
      const result = await withRecord(options.data, verifyRecord);
      const { ok, events, stateHash, sharedHash, mismatches, recoveries } = result;
      for (const recovery of recoveries) console.error(describeRecovery(recovery, english));
      print(
        options,
        result,
        () =>
          `${ok ? 'The record is sound' : 'The record is NOT sound'}: ${events} events, state ${stateHash}\nShared with other consoles: ${sharedHash}`,
      );
      if (mismatches.length > 0)
        throw new Refusal('record.mismatch', { streams: mismatches.slice(0, 20).join(', ') });
      if (!ok) process.exitCode = 1;
    });
}
