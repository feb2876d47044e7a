import { crc32 } from 'node:zlib';
import { z } from 'zod';
import type { RecordEvent } from '../../../shared/record/event';
import { FIRST_FORMAT, requireKnownFormat } from './format';

export interface JournalEntry {
  console: string;
  /** Counts up from 1 through all the journal's files. */
  number: number;
  events: readonly RecordEvent[];
}

const CHECKSUM_LENGTH = 8;
const NEWLINE = 0x0a;

export function checksumOf(bytes: Uint8Array | string): string {
  return crc32(bytes).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

export function encodeEntry(entry: JournalEntry): Buffer {
  const json = JSON.stringify({ format: FIRST_FORMAT, ...entry });
  return Buffer.from(`${checksumOf(json)} ${json}\n`);
}

const formatSchema = z.object({ format: z.number() });

/** Only what the table of events needs. Anything stricter could drop an entry that was acknowledged. */
const entrySchema = z.object({
  console: z.string(),
  number: z.int().positive(),
  events: z.array(
    z.object({
      origin: z.string(),
      seq: z.number(),
      clock: z.tuple([z.number(), z.number()]),
      at: z.string(),
      actor: z.string(),
      commandId: z.string(),
      stream: z.string(),
      type: z.string(),
      version: z.number(),
      data: z.custom((data) => data !== undefined),
    }),
  ),
});

function parsed(json: Buffer): unknown {
  try {
    return JSON.parse(json.toString());
  } catch {
    return undefined;
  }
}

function decodeLine(line: Buffer): JournalEntry | undefined {
  const json = line.subarray(CHECKSUM_LENGTH + 1);
  if (json.length === 0 || line.toString('latin1', 0, CHECKSUM_LENGTH) !== checksumOf(json)) return undefined;
  const entry = parsed(json);
  // A newer format may have any shape, and is no damage.
  requireKnownFormat(formatSchema.safeParse(entry).data?.format ?? FIRST_FORMAT);
  return entrySchema.safeParse(entry).success ? (entry as JournalEntry) : undefined;
}

/** Zeros may cover any number of finished entries, and a whole entry with a wrong last byte was finished too. */
function faultOfUnendedLine(line: Buffer): 'torn' | 'damaged' {
  return line.includes(0) || decodeLine(line.subarray(0, -1)) ? 'damaged' : 'torn';
}

export interface DecodedSegment {
  entries: JournalEntry[];
  /** The file's length up to the end of its last good entry. */
  goodLength: number;
  /** "torn": the last write never finished. "damaged": a finished entry may be unreadable. */
  fault: 'torn' | 'damaged' | null;
}

export function decodeSegment(bytes: Buffer): DecodedSegment {
  const segment: DecodedSegment = { entries: [], goodLength: 0, fault: null };
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(NEWLINE, start);
    if (end < 0) return { ...segment, fault: segment.fault ?? faultOfUnendedLine(bytes.subarray(start)) };
    const entry = decodeLine(bytes.subarray(start, end));
    start = end + 1;
    if (entry) {
      segment.entries.push(entry);
      segment.goodLength = start;
    } else {
      segment.fault = 'damaged';
    }
  }
  return segment;
}
