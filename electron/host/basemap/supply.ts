import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { z } from 'zod';
import { Refusal } from '../../../shared/record/refusal';

/** The most read or unpacked at once. A PMTiles file is read in ranges, so it may be of any size. */
export const MOST_MEGABYTES = 32;
export const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;

export interface ByteRange {
  offset: number;
  length: number;
}

export interface Content {
  bytes: Buffer;
  /** Changes when the file is replaced. */
  version?: string;
}

/** A pack's folder or a tile server: the only place that a style may read from. */
export interface Supply {
  styleUrl: URL;
  holds(url: URL): boolean;
  nameOf(url: URL): string;
  /** Undefined if there is no such file. Refuses what it does not hold. */
  read(url: URL, range?: ByteRange): Promise<Content | undefined>;
}

/** Undefined if the reference leads anywhere else. */
export function locate(supply: Supply, reference: string, base = supply.styleUrl): URL | undefined {
  const url = URL.canParse(reference, base) ? new URL(reference, base) : undefined;
  return url && supply.holds(url) ? url : undefined;
}

/** Tiles and glyphs are often stored gzipped under their plain names. */
export async function readWhole(supply: Supply, url: URL | undefined): Promise<Buffer | undefined> {
  if (!url) return undefined;
  const bytes = (await supply.read(url))?.bytes;
  if (bytes?.[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return promisify(gunzip)(bytes, { maxOutputLength: MOST_BYTES }).catch(() =>
    Promise.reject(new Refusal('basemap.damaged', { name: supply.nameOf(url) })),
  );
}

export async function readDocument<Schema extends z.ZodType>(
  supply: Supply,
  url: URL,
  schema: Schema,
): Promise<z.output<Schema>> {
  const name = supply.nameOf(url);
  const bytes = await readWhole(supply, url);
  if (!bytes) throw new Refusal('basemap.missing', { name });
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Refusal('basemap.notJson', { name });
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new Refusal('basemap.notStyle', { name, part: parsed.error.issues[0]?.path.join('.') || 'version' });
}
