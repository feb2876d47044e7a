import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { stringify } from 'safe-stable-stringify';
import { pseudoKinds } from '../../../shared/link/sharing';
import { streamName } from '../../../shared/record/event';
import { foldStream } from '../../../shared/record/fold';
import { Refusal } from '../../../shared/record/refusal';
import { withRecord, type RecordStore } from '../storage/record-store';
import { verifyRecord, type Verification } from '../storage/verify';

type Found = Pick<Verification, 'ok' | 'events' | 'stateHash' | 'recoveries'>;

/** A stream with events in a lacking archive cannot be refolded, so its stored state is taken on the snapshot's seal. */
function verifyWhatRemains({ events, state, recoveries }: RecordStore): Found {
  const hash = createHash('sha256');
  const entities = [...state.entries()]
    .filter(([kind]) => !pseudoKinds.includes(kind))
    .map(([kind, id, entity]) => [streamName(kind, id), stringify(entity)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const ok = entities.every(([stream, stored]) => {
    hash.update(`${stored}\n`);
    try {
      return stored === stringify(foldStream(events.ofStream(stream)) ?? null);
    } catch (error) {
      if (error instanceof Refusal && error.code === 'storage.archive') return true;
      throw error;
    }
  });
  return { ok, events: events.count(), stateHash: hash.digest('hex'), recoveries };
}

/** Throws a Refusal unless the record opens cleanly and matches its events. */
export async function refold(folder: string, blankArchives: readonly string[]): Promise<Found> {
  const isWhole = blankArchives.length === 0;
  const verify = (store: RecordStore): Found => {
    // Once the record is open they only slow it: each would be read through for every stream in it.
    for (const file of blankArchives) rmSync(file);
    return isWhole ? verifyRecord(store) : verifyWhatRemains(store);
  };
  const told = ['record.newer', 'storage.full', ...(isWhole ? [] : ['storage.archive'])];
  const found = await withRecord(folder, verify).catch((error: Refusal) => {
    throw told.includes(error.code) ? error : new Refusal('restore.unsound');
  });
  // A file of cases is made again from the events, with nothing lost.
  if (!found.ok || found.recoveries.some(({ problem }) => problem !== 'cases-missing'))
    throw new Refusal('restore.unsound');
  return found;
}
