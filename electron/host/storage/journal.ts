import fs from 'node:fs';
import { join } from 'node:path';
import type { RecordEvent } from '../../../shared/record/event';
import { makeFolder, syncFolder } from './files';
import { encodeEntry } from './journal-format';

export interface Segment {
  file: string;
  firstEntry: number;
}

const folderOf = (dataDir: string): string => join(dataDir, 'journal');

export function segmentAt(dataDir: string, firstEntry: number): Segment {
  return { file: join(folderOf(dataDir), `${String(firstEntry).padStart(12, '0')}.log`), firstEntry };
}

export function listSegments(dataDir: string): Segment[] {
  const names = fs.existsSync(folderOf(dataDir)) ? fs.readdirSync(folderOf(dataDir)) : [];
  return names
    .filter((name) => /^\d{12}\.log$/.test(name))
    .sort()
    .map((name) => segmentAt(dataDir, parseInt(name, 10)));
}

export interface JournalEnd {
  segment: Segment;
  /** Bytes past this were never acknowledged. */
  length: number;
  lastEntry: number;
}

/** Appends are synchronous, so that nothing can read a change before it is on the disk. */
export class Journal {
  private descriptor: number | undefined;

  constructor(
    private readonly dataDir: string,
    private readonly consoleId: string,
    private end: JournalEnd,
  ) {}

  get lastEntry(): number {
    return this.end.lastEntry;
  }

  /** Writes one entry for each group. Returns only once all are durable; if it throws, none counts. */
  append(groups: readonly (readonly RecordEvent[])[]): void {
    const descriptor = this.open();
    let { length, lastEntry } = this.end;
    try {
      for (const events of groups) {
        const bytes = encodeEntry({ console: this.consoleId, number: ++lastEntry, events });
        for (let done = 0; done < bytes.length;) {
          done += fs.writeSync(descriptor, bytes, done, bytes.length - done, length + done);
        }
        length += bytes.length;
      }
      fs.fdatasyncSync(descriptor);
    } catch (error) {
      this.close();
      this.tryToOpen();
      throw error;
    }
    this.end = { ...this.end, length, lastEntry };
  }

  /** Starts a file for the entries to come. */
  rotate(): void {
    if (this.end.segment.firstEntry <= this.lastEntry) {
      // Reopening cuts off what a failed write left behind, before this file is left for good.
      this.open();
      this.close();
      this.end = {
        segment: segmentAt(this.dataDir, this.lastEntry + 1),
        length: 0,
        lastEntry: this.lastEntry,
      };
    }
    this.open();
  }

  /** Deletes the files that hold nothing after `keepAfter`. */
  prune(keepAfter: number): void {
    const segments = listSegments(this.dataDir);
    segments.forEach(({ file }, index) => {
      if ((segments[index + 1]?.firstEntry ?? Infinity) <= keepAfter + 1) fs.rmSync(file);
    });
  }

  tryToOpen(): void {
    try {
      this.open();
    } catch {
      // The next append tries again, and reports the cause to the operator.
    }
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    makeFolder(folderOf(this.dataDir));
    const descriptor = fs.openSync(this.end.segment.file, fs.constants.O_RDWR | fs.constants.O_CREAT, 0o600);
    try {
      fs.ftruncateSync(descriptor, this.end.length);
      fs.fsyncSync(descriptor);
      syncFolder(folderOf(this.dataDir));
    } catch (error) {
      fs.closeSync(descriptor);
      throw error;
    }
    return (this.descriptor = descriptor);
  }
}
