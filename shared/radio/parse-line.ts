import { parseCode, type NationalCode } from '../coding/parse-code';
import { Refusal } from '../record/refusal';
import { stripDirectionMarks } from '../text/normalize';

export interface RadioLine {
  caller: NationalCode;
  /** The radio code, as the directive writes it. */
  code: string;
  /** Whatever was said after it. */
  text: string;
}

// People put a space where the directive has a dash, so a code is one word or two.
const WORD_COUNTS = [2, 1];

/** Reads "caller code [words]", such as `M-6073 10-97` or `m ۶۰۷۳ ۱۰-۵۱ two more`. */
export function parseRadioLine(typed: string): RadioLine {
  const words = stripDirectionMarks(typed).trim().split(/\s+/);
  const read = (from: number, count: number) => parseCode(words.slice(from, from + count).join(' '));
  let known: NationalCode | undefined;
  for (const callerLength of WORD_COUNTS.toReversed()) {
    const caller = read(0, callerLength);
    if (caller.kind === 'invalid' || caller.kind === 'radio') continue;
    known ??= caller;
    for (const codeLength of WORD_COUNTS) {
      const said = read(callerLength, codeLength);
      if (said.kind === 'radio')
        return { caller, code: said.code, text: words.slice(callerLength + codeLength).join(' ') };
    }
  }
  if (known) throw new Refusal('radio.code', { caller: known.code });
  const first = read(0, /^\p{L}+$/u.test(words[0] ?? '') ? 2 : 1);
  throw first.kind === 'invalid' ? new Refusal(first.problem, first.values) : new Refusal('radio.caller');
}
