import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';
import { pseudoKinds, sharingOf } from '../../../shared/link/sharing';
import type { Recovery } from '../../../shared/log/notice';
import { splitStream, streamName } from '../../../shared/record/event';
import { foldStream } from '../../../shared/record/fold';
import type { RecordStore } from './record-store';

export interface Verification {
  ok: boolean;
  events: number;
  /** Covers every stream's events and what they fold to. */
  stateHash: string;
  /** The same for shared kinds alone, so that consoles which have caught up with each other agree on it. */
  sharedHash: string;
  /** Streams whose stored state is not what their events give. */
  mismatches: string[];
  recoveries: readonly Recovery[];
}

export const mayHaveLostEvents = ({ problem }: Recovery): boolean =>
  ['journal-damaged', 'journal-missing', 'archive-missing'].includes(problem);

export function verifyRecord({ events, state, cases, recoveries }: RecordStore): Verification {
  const [hash, sharedHash] = [createHash('sha256'), createHash('sha256')];
  const streams = new Set(events.streams());
  const archived = cases.index.soundlyArchivedStreams();
  cases.mend();
  const mismatches = [...state.entries()]
    .filter(([kind]) => !pseudoKinds.includes(kind))
    .map(([kind, id]) => streamName(kind, id))
    .filter((stream) => !streams.has(stream));
  for (const stream of streams) {
    const { kind, id } = splitStream(stream);
    const history = events.ofStream(stream);
    const folded = stringify(foldStream(history) ?? null);
    const stored = state.find(kind, id);
    if (archived.has(stream) ? stored : folded !== stringify(stored ?? null)) mismatches.push(stream);
    const line = `${stringify(history)}${folded}\n`;
    hash.update(line);
    if (sharingOf(kind) === 'shared') sharedHash.update(line);
  }
  return {
    ok: mismatches.length === 0 && !recoveries.some(mayHaveLostEvents),
    events: events.count(),
    stateHash: hash.digest('hex'),
    sharedHash: sharedHash.digest('hex'),
    mismatches,
    recoveries,
  };
}
