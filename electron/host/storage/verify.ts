import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import type { Recovery } from '../../../shared/log/notice';
import { splitStream, streamName } from '../../../shared/record/event';
import { foldStream } from '../../../shared/record/fold';
import type { RecordStore } from './record-store';

export interface Verification {
  ok: boolean;
  events: number;
  /** Covers every stream's events and what they fold to. */
  stateHash: string;
  /** Streams whose stored state is not what their events give. */
  mismatches: string[];
  recoveries: readonly Recovery[];
}

export function verifyRecord({ events, state, recoveries }: RecordStore): Verification {
  const hash = createHash('sha256');
  const streams = new Set(events.streams());
  const mismatches = Array.from(state.entries(), ([kind, id]) => streamName(kind, id)).filter(
    (stream) => !streams.has(stream),
  );
  for (const stream of streams) {
    const { kind, id } = splitStream(stream);
    const history = events.ofStream(stream);
    const folded = stringify(foldStream(history) ?? null);
    if (folded !== stringify(state.find(kind, id) ?? null)) mismatches.push(stream);
    hash.update(`${stringify(history)}${folded}\n`);
  }
  const mayHaveLostEntries = recoveries.some(
    ({ problem }) => problem === 'journal-damaged' || problem === 'journal-missing',
  );
  return {
    ok: mismatches.length === 0 && !mayHaveLostEntries,
    events: events.count(),
    stateHash: hash.digest('hex'),
    mismatches,
    recoveries,
  };
}
