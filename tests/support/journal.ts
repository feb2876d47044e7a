import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeEntry } from '../../electron/host/storage/journal-format';

/** Makes a data folder that holds just these events. */
export function writeJournal(folder, events, console = '0123456789') {
  mkdirSync(join(folder, 'journal'), { recursive: true });
  const entry = encodeEntry({ console, number: 1, events });
  writeFileSync(join(folder, 'journal/000000000001.log'), entry);
}
