import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../../shared/record/refusal';
import type { Database } from './database';
import { EventTable } from './event-table';
import { sealOfFile } from './snapshot';

interface Opened {
  descriptor: number;
  database: Database;
  table: EventTable;
}

/** An archive, read a page at a time. Its seal is checked when it is first needed. */
export class ArchiveFile {
  private opened: Opened | undefined;
  private hasFailed = false;

  constructor(
    private readonly hot: Database,
    private readonly dataDir: string,
    private readonly identity: { file: string; bytes: number; seal: string },
  ) {}

  /** Throws a Refusal rather than answer from a file that is missing or damaged. The next call tries afresh. */
  read<Result>(query: (table: EventTable) => Result): Result {
    try {
      const result = query((this.opened ?? this.open()).table);
      if (!this.hasFailed) return result;
    } catch {
      // Refused below.
    }
    this.close();
    throw new Refusal('storage.archive', { file: this.identity.file });
  }

  close(): void {
    const { opened } = this;
    this.opened = undefined;
    this.hasFailed = false;
    if (!opened) return;
    opened.database.close();
    closeSync(opened.descriptor);
  }

  private open(): Opened {
    const descriptor = openSync(join(this.dataDir, this.identity.file), 'r');
    try {
      if (sealOfFile(descriptor) !== this.identity.seal) throw new Error('The seal is broken');
      const database = this.hot.openPaged(this.identity.bytes, (start, end) =>
        this.bytesAt(descriptor, start, end),
      );
      return (this.opened = { descriptor, database, table: new EventTable(database) });
    } catch (error) {
      closeSync(descriptor);
      throw error;
    }
  }

  /** Called from inside SQLite, which an exception would leave half way through its work. */
  private bytesAt(descriptor: number, start: number, end: number): Uint8Array {
    const bytes = Buffer.allocUnsafe(end - start);
    try {
      if (readSync(descriptor, bytes, 0, bytes.length, start) === bytes.length) return bytes;
    } catch {
      // As bad as a short read.
    }
    this.hasFailed = true;
    return bytes.fill(0);
  }
}
