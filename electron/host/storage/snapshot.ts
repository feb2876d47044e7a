import { existsSync, readSync } from 'node:fs';
import { readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { Database } from './database';
import { EVENT_SCHEMA } from './event-row';
import { errorCode, replaceFile } from './files';
import { FIRST_FORMAT, FORMAT_VERSION, requireKnownFormat } from './format';
import { checksumOf } from './journal-format';

const PAGE_SIZE = 4096;
const APPLICATION_ID = 0x454f4343; // "EOCC"
const HEADER = { length: 100, userVersion: 60, applicationId: 68 };

// SQLite cannot tell when a stored value has changed, so the file carries its own checksum. The one row of
// the first table always ends page 2, and is overwritten there with the checksum of the file as exported.
const BLANK_SEAL = '--------';
const SEAL_END = 2 * PAGE_SIZE;
const SEAL_START = SEAL_END - BLANK_SEAL.length;

export function snapshotFiles(dataDir: string): { current: string; previous: string } {
  return { current: join(dataDir, 'record.sqlite'), previous: join(dataDir, 'record.previous.sqlite') };
}

type MetaKey = 'console' | 'journal_entry' | 'folded_by';

export function readMeta(database: Database, key: MetaKey): string | undefined {
  return database.value('SELECT value FROM meta WHERE key = ?', [key])?.toString();
}

export function writeMeta(database: Database, key: MetaKey, value: string): void {
  database.run('REPLACE INTO meta VALUES (?,?)', [key, value]);
}

export async function createDatabase(schema = EVENT_SCHEMA): Promise<Database> {
  const database = await Database.open();
  database.script(`
    PRAGMA page_size = ${PAGE_SIZE};
    PRAGMA application_id = ${APPLICATION_ID};
    PRAGMA user_version = ${FIRST_FORMAT};
    CREATE TABLE seal (crc32 TEXT NOT NULL);
    INSERT INTO seal VALUES ('${BLANK_SEAL}');
    CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
    ${schema}`);
  return database;
}

/** Blanks the seal, and says whether it matched. */
function unseal(bytes: Buffer): boolean {
  if (bytes.length < SEAL_END) return false;
  const seal = bytes.toString('latin1', SEAL_START, SEAL_END);
  bytes.write(BLANK_SEAL, SEAL_START, 'latin1');
  return seal === checksumOf(bytes);
}

/** The seal that an open file ought to carry, found without holding all of it in memory. */
export function sealOfFile(descriptor: number): string {
  const chunk = Buffer.allocUnsafe(256 * PAGE_SIZE);
  let checksum = 0;
  for (let at = 0, length; (length = readSync(descriptor, chunk, 0, chunk.length, at)) > 0; at += length) {
    if (at === 0) chunk.write(BLANK_SEAL, SEAL_START, 'latin1');
    checksum = crc32(chunk.subarray(0, length), checksum);
  }
  return checksum.toString(16).padStart(BLANK_SEAL.length, '0');
}

export function exportSealed(database: Database): { bytes: Uint8Array; seal: string } {
  const bytes = database.export();
  const seal = checksumOf(bytes);
  bytes.set(Buffer.from(seal, 'latin1'), SEAL_START);
  return { bytes, seal };
}

/** Throws a Refusal if a later release wrote the file. */
export async function readSnapshot(file: string): Promise<Database | 'missing' | 'damaged'> {
  let bytes: Buffer;
  try {
    bytes = await readFile(file);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return 'missing';
    if (errorCode(error) === 'EIO') return 'damaged';
    throw error;
  }
  if (bytes.length < HEADER.length || bytes.readUInt32BE(HEADER.applicationId) !== APPLICATION_ID)
    return 'damaged';
  const version = bytes.readUInt32BE(HEADER.userVersion);
  if (version > FORMAT_VERSION) {
    // If it is whole with our version put back, we wrote it, and the number itself is the damage.
    for (let ours = FIRST_FORMAT; ours <= FORMAT_VERSION; ours++) {
      const copy = Buffer.from(bytes);
      copy.writeUInt32BE(ours, HEADER.userVersion);
      if (unseal(copy)) return 'damaged';
    }
  }
  requireKnownFormat(version);
  return unseal(bytes) ? Database.open(bytes) : 'damaged';
}

/** Exports before its first `await`, so the file holds the database as it is at the call. */
export async function writeSnapshot(
  dataDir: string,
  database: Database,
  beforeSwap: () => void,
): Promise<void> {
  const { bytes } = exportSealed(database);
  const { current, previous } = snapshotFiles(dataDir);
  await replaceFile(current, bytes, async () => {
    beforeSwap();
    if (existsSync(current)) await rename(current, previous);
  });
}
