import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';
import { z } from 'zod';
import type { RecordEvent } from '../../../shared/record/event';

/** Raise it only if older releases must set the messages aside; an upgraded console then reads the hub afresh. */
export const WIRE_FORMAT = 1;
export const MOST_UNPACKED_BYTES = 128 * 2 ** 20;
const WORTH_PACKING_BYTES = 1024;

const messageSchema = z.union([
  z.object({ format: z.literal(WIRE_FORMAT), events: z.array(z.unknown()).max(500_000) }),
  z.object({
    format: z.literal(WIRE_FORMAT),
    parts: z.array(z.int().positive()).max(20_000),
    sha256: z.string(),
  }),
]);
export type WireMessage = z.infer<typeof messageSchema>;

const utf8 = new TextDecoder('utf-8', { fatal: true });

export const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

async function pack(message: WireMessage): Promise<Uint8Array> {
  const json = Buffer.from(JSON.stringify(message));
  return json.length < WORTH_PACKING_BYTES ? json : promisify(gzip)(json);
}

export const packEvents = (events: RecordEvent[]): Promise<Uint8Array> =>
  pack({ format: WIRE_FORMAT, events });

/** Names the messages that hold the pieces of `whole`. Until it is stored they mean nothing. */
export const packParts = (parts: number[], whole: Uint8Array): Promise<Uint8Array> =>
  pack({ format: WIRE_FORMAT, parts, sha256: digestOf(whole) });

/** Undefined for what is not a message that this release can read. */
export function unpack(bytes: Uint8Array): WireMessage | undefined {
  try {
    const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const json = isGzip ? gunzipSync(bytes, { maxOutputLength: MOST_UNPACKED_BYTES }) : bytes;
    return messageSchema.safeParse(JSON.parse(utf8.decode(json))).data;
  } catch {
    return undefined;
  }
}
