import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { errorCode, replaceFile, setAside, storageRefusal } from './files';

const contentSchema = z.object({ format: z.literal(1), values: z.record(z.string(), z.unknown()) });

function keepUnreadable(file: string): void {
  try {
    console.error(`${file} could not be read, and is kept as ${setAside(dirname(file), file, 'move')}.`);
  } catch {
    // It is no part of the record, so a full disk here must not keep the console shut.
    console.error(`${file} could not be read, and will be replaced.`);
  }
}

function read(file: string): Record<string, unknown> {
  try {
    return contentSchema.parse(JSON.parse(readFileSync(file, 'utf8'))).values;
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') keepUnreadable(file);
    return {};
  }
}

/** A small map kept in one file, for what is worth keeping but is no part of the record. */
export class JsonFile {
  readonly values: Map<string, unknown>;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly file: string) {
    this.values = new Map(Object.entries(read(file)));
  }

  async save(): Promise<void> {
    const write = this.writing.then(() =>
      replaceFile(this.file, JSON.stringify({ format: 1, values: Object.fromEntries(this.values) })),
    );
    this.writing = write.catch(() => undefined);
    await write.catch((error: unknown) => Promise.reject(storageRefusal(error)));
  }
}
