import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal, type RefusalCode } from '../../../shared/record/refusal';
import type { Database } from './database';
import { makeFolder, replaceFile } from './files';
import { exportSealed, sealOfFile } from './snapshot';

export interface SealedFile {
  /** Relative to the data folder. */
  file: string;
  bytes: number;
  seal: string;
}

/** Gone or of the wrong length. Other damage shows when a file is first read. */
export const isMissing = (dataDir: string, { file, bytes }: SealedFile): boolean =>
  statSync(join(dataDir, file), { throwIfNoEntry: false })?.size !== bytes;

/** Resolves once the file is durable. With the seal in its name, it can replace only its own twin. */
export async function writeSealed(dataDir: string, stem: string, database: Database): Promise<SealedFile> {
  const { bytes, seal } = exportSealed(database);
  const file = `${stem}-${seal}.sqlite`;
  makeFolder(dirname(join(dataDir, file)));
  await replaceFile(join(dataDir, file), bytes);
  return { file, bytes: bytes.length, seal };
}

interface Opened {
  descriptor: number;
  database: Database;
}

/** An archive, read a page at a time. Its seal is checked when it is first needed. */
export class ArchiveFile {
  private opened: Opened | undefined;
  private hasFailed = false;

  constructor(
    private readonly hot: Database,
    private readonly dataDir: string,
    private readonly identity: SealedFile,
    private readonly refusal: RefusalCode = 'storage.archive',
  ) {}

  /** Throws a Refusal rather than answer from a file that is missing or damaged. The next call tries afresh. */
  read<Result>(query: (database: Database) => Result): Result {
    try {
      const result = query((this.opened ?? this.open()).database);
      if (!this.hasFailed) return result;
    } catch {
      // Refused below.
    }
    this.close();
    throw new Refusal(this.refusal, { file: this.identity.file });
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
      return (this.opened = { descriptor, database });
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
