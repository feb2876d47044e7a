import { Refusal } from '../record/refusal';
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

/** JSON begins with an ASCII character, so UTF-16 shows even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text.replace(/^\ufeff+/, '');
  } catch {
    // Refused below. A guess at the encoding could garble a clinical text without a word.
  }
  throw new Refusal('pack.encoding');
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new Refusal('pack.empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    // An editor finds a line more easily than the parser's offset.
    const detail = (error as Error).message.replace(
      /at position (\d+).*/,
      (_, offset: string) => `at line ${text.slice(0, Number(offset)).split('\n').length}`,
    );
    throw new Refusal('pack.notJson', { detail: quoted(detail) });
  }
}

/** The screen's and the command line's one reader. It returns what `pack.load` takes. */
export function readPackFile(bytes: Uint8Array): PackRef {
  requirePackFileSize(bytes.length);
  const file = parse(decode(bytes));
  readOwnPack(file);
  return file as PackRef;
}
