import { Refusal, type RefusalCode } from '../record/refusal';

/** JSON begins with an ASCII character, so UTF-16 shows even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function decode(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text.replace(/^\ufeff+/, '');
  } catch {
    // A guess at a code page could garble the text without a word.
    return undefined;
  }
}

/** Reads JSON as editors save it. The caller words the refusals. */
export function parseJsonFile(
  bytes: Uint8Array,
  codes: Record<'encoding' | 'empty' | 'notJson', RefusalCode>,
): unknown {
  const text = decode(bytes);
  if (text === undefined) throw new Refusal(codes.encoding);
  if (text.trim() === '') throw new Refusal(codes.empty);
  try {
    return JSON.parse(text);
  } catch (error) {
    // An editor finds a line more easily than the parser's offset.
    const detail = (error as Error).message.replace(
      /at position (\d+).*/,
      (_, offset: string) => `at line ${text.slice(0, Number(offset)).split('\n').length}`,
    );
    throw new Refusal(codes.notJson, { detail: detail.slice(0, 200).replace(/\p{Cc}/gu, ' ') });
  }
}
