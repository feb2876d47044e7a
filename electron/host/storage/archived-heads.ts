import { CLOCK_ZERO, compareClocks } from '../../../shared/record/clock';
import type { Head } from '../../../shared/record/event-store';
import { slicesInTurns } from '../turns';
import type { Database } from './database';

const SCHEMA = `
  CREATE TABLE IF NOT EXISTS archived_streams (
    stream TEXT PRIMARY KEY, clock_wall INTEGER NOT NULL, clock_counter INTEGER NOT NULL, is_corrected INTEGER NOT NULL
  ) WITHOUT ROWID;`;

export const NO_HEAD: Head = { clock: CLOCK_ZERO, isCorrected: false };

export const laterHead = (a: Head, b: Head): Head => ({
  clock: compareClocks(a.clock, b.clock) > 0 ? a.clock : b.clock,
  isCorrected: a.isCorrected || b.isCorrected,
});

/**
 * How each current entity's stream ends in the archives, so that work on it opens none of them.
 * A row covers every archive. A stream with no row is looked up in the archives themselves.
 */
export class ArchivedHeads {
  private hasTable: boolean;

  constructor(private readonly database: Database) {
    this.hasTable = database.hasTable('archived_streams');
  }

  of(stream: string): Head | undefined {
    const sql = 'SELECT clock_wall, clock_counter, is_corrected FROM archived_streams WHERE stream = ?';
    const [row] = this.hasTable ? this.database.each(sql, [stream]) : [];
    return row && { clock: [Number(row[0]), Number(row[1])], isCorrected: row[2] === 1 };
  }

  /** Takes in the heads of one more archive. */
  async note(heads: ReadonlyMap<string, Head>, mayStartRow: (stream: string) => boolean): Promise<void> {
    this.database.script(SCHEMA);
    this.hasTable = true;
    await slicesInTurns([...heads], (slice) =>
      this.database.transaction(() => {
        for (const [stream, head] of slice) {
          const known = this.of(stream);
          if (!known && !mayStartRow(stream)) continue;
          const { clock, isCorrected } = laterHead(head, known ?? NO_HEAD);
          this.database.run('REPLACE INTO archived_streams VALUES (?,?,?,?)', [
            stream,
            ...clock,
            +isCorrected,
          ]);
        }
      }),
    );
  }

  forget(stream: string): void {
    if (this.hasTable) this.database.run('DELETE FROM archived_streams WHERE stream = ?', [stream]);
  }
}
