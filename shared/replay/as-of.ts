import { setupKind } from '../centre/centre';
import type { LogEntry } from '../log/entry';
import { CORRECTION } from '../record/corrections';
import type { Change, Entity } from '../record/entities';
import type { RecordEvent } from '../record/event';
import { foldStream } from '../record/fold';

/** The centre's time zone and the mark of a sample or an exercise hold at every moment of a replay. */
export const timelessKinds: readonly string[] = [setupKind.name];

/** What had happened by then, as now known: a back-dated entry counts from its own time, a correction always. */
export function entityAsOf(stream: readonly RecordEvent[], at: string): Entity | undefined {
  return foldStream(stream.filter((event) => event.at <= at || event.type === CORRECTION));
}

/** The state at one moment: all of it, or what differs from the frame that the window holds. */
export interface ReplayFrame {
  at: string;
  changes: Change[];
  /** How many events the record held. Given back, it lets the next frame take in those entered since. */
  seen: number;
  /** The last thing that had happened. */
  entry: LogEntry | null;
}
