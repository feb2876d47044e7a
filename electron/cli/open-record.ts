import { describeRecovery } from '../../shared/log/notice';
import { Refusal, type RefusalCode } from '../../shared/record/refusal';
import { english } from '../../shared/text/words';
import { withRecord, type RecordStore } from '../host/storage/record-store';

/** For work that the screen can do too: a running console need not be closed for it. */
export async function withIdleRecord<Result>(
  folder: string,
  work: (store: RecordStore) => Promise<Result>,
  whenBusy: RefusalCode = 'import.useScreen',
): Promise<Result> {
  try {
    return await withRecord(folder, (store) => {
      for (const recovery of store.recoveries) console.error(describeRecovery(recovery, english));
      return work(store);
    });
  } catch (error) {
    throw error instanceof Refusal && error.code === 'record.locked'
      ? new Refusal(whenBusy, { folder })
      : error;
  }
}
