import { Refusal } from '../record/refusal';
import { parseJsonFile } from '../text/json-file';
import { MOST_IN_LIST, type Pack } from './pack-schema';
import type { PackRef } from './packs';
import { quoted, readPack } from './read-pack';
import { shippedFiles } from './shipped';

const MEGABYTE = 2 ** 20;
export const packLimits = {
  /** As saved, with its spacing and in any encoding. */
  fileMegabytes: 8,
  /** As compact UTF-8, which must fit in one command. */
  megabytes: 1.5,
  levels: 16,
} as const;

/** Runs before the schema, which would report on every member of a huge list. */
function requireBounded(value: unknown, path: readonly string[]): void {
  if (typeof value !== 'object' || value === null) return;
  const where = (): string => quoted(path.join('.')) || 'pack';
  if (path.length >= packLimits.levels) throw new Refusal('pack.tooDeep', { where: where() });
  if ((Array.isArray(value) ? value : Object.keys(value)).length > MOST_IN_LIST)
    throw new Refusal('pack.listTooLong', { where: where(), most: MOST_IN_LIST });
  if (Object.hasOwn(value, '__proto__'))
    throw new Refusal('pack.unknownId', { where: where(), id: '__proto__' });
  for (const [key, inner] of Object.entries(value)) requireBounded(inner, [...path, key]);
}

/** `readPack` for a file from outside. */
export function readOwnPack(file: unknown): Pack {
  if (typeof file !== 'object' || file === null || !('format' in file)) throw new Refusal('pack.notPack');
  requireBounded(file, []);
  if (new TextEncoder().encode(JSON.stringify(file)).length > packLimits.megabytes * MEGABYTE)
    throw new Refusal('pack.tooLarge', { megabytes: packLimits.megabytes });
  const pack = readPack(file);
  if (shippedFiles.some(({ id }) => id === pack.id)) throw new Refusal('pack.exists', { pack: pack.id });
  return pack;
}

export function requirePackFileSize(bytes: number): void {
  if (bytes > packLimits.fileMegabytes * MEGABYTE)
    throw new Refusal('pack.tooLarge', { megabytes: packLimits.fileMegabytes });
}

/** The screen's and the command line's one reader. It returns what `pack.load` takes. */
export function readPackFile(bytes: Uint8Array): PackRef {
  requirePackFileSize(bytes.length);
  const file = parseJsonFile(bytes, {
    encoding: 'pack.encoding',
    empty: 'pack.empty',
    notJson: 'pack.notJson',
  });
  readOwnPack(file);
  return file as PackRef;
}
