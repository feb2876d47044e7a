import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from '../../../shared/record/refusal';
import { plainNumber } from './problems';

const SAMPLE_BYTES = 4096;
const ARABIC_BLOCK = 0x06;
const UNDECODABLE = '\ufffd';

// UTF-32's little-endian mark begins with UTF-16's, so it comes first.
const byteOrderMarks = [
  ['fffe0000', 'utf32le'],
  ['0000feff', 'utf32be'],
  ['fffe', 'utf16le'],
  ['feff', 'utf16be'],
  ['efbbbf', 'utf8'],
] as const;

export function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString('hex', 0, hex.length / 2) === hex;
}

function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** In Latin or Persian UTF-16, nearly every second byte names one of those two blocks. */
function unmarkedUtf16(sample: Buffer): 'utf16le' | 'utf16be' | undefined {
  const blocksAt = (parity: number): number =>
    sample.filter((byte, index) => index % 2 === parity && (byte === 0 || byte === ARABIC_BLOCK)).length;
  const most = 0.7 * (sample.length / 2);
  if (blocksAt(1) > most) return 'utf16le';
  return blocksAt(0) > most ? 'utf16be' : undefined;
}

/** A few bad bytes must not turn a whole UTF-8 file into Windows-1256 nonsense. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const text = bytes.toString('utf8');
  return occurrences(text, /[\u0080-\ufffc]/g) > occurrences(text, /\ufffd/g);
}

export function encodingOf(bytes: Buffer): string {
  return (
    byteOrderMarks.find(([mark]) => startsWith(bytes, mark))?.[1] ??
    unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES)) ??
    (isMostlyUtf8(bytes) ? 'utf8' : 'windows-1256')
  );
}

/* eslint-disable no-control-regex -- control characters are what these patterns look for */
const controlsNeverInText = /[\x01-\x08\x0e-\x19]/g;
const terminalColours = /\x1b\[[\d;]*m/g;
const padding = /\0/g;
const controlsToDrop = /[\0-\x08\x0e-\x1f]/g;
/* eslint-enable no-control-regex */

function isBinary(sample: string): boolean {
  return (
    sample.startsWith('%PDF') ||
    occurrences(sample, controlsNeverInText) > 0.02 * sample.length ||
    occurrences(sample, padding) > 0.5 * sample.length
  );
}

/** The text of a file, with `\n` line endings and no control characters but tabs. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const text = iconv.decode(bytes, encoding).replace(/\r\n?/g, '\n');
  if (isBinary(text.slice(0, SAMPLE_BYTES))) throw new Refusal('table.binary');
  if (encoding === 'utf8' && !isUtf8(bytes)) {
    const line = text.slice(0, text.indexOf(UNDECODABLE)).split('\n').length;
    throw new Refusal('table.mixedEncoding', { row: plainNumber(line) });
  }
  return text.replace(terminalColours, '').replace(controlsToDrop, '');
}
