import { parseCode } from '../../../shared/coding/parse-code';
import { textLimits } from '../../../shared/record/fields';
import { toLatinDigits } from '../../../shared/text/normalize';
import { choice } from './choice-cell';
import type { CellType } from './columns';
import { textOf } from './grid';

const spreadsheetError = /^#(REF!|N\/A|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/;
// Excel saves a long number as it shows it, and the rest of its digits are gone.
const rounded = /^\d([.,]\d+)?E\+\d+$/i;

export const text: CellType<string> = (cell) => {
  const value = textOf(cell);
  if (spreadsheetError.test(value)) return { problem: { key: 'table.formulaError' } };
  // What a program writes for letters that its code page lacks.
  if (value.includes('???') && !/[^? ]/.test(value)) return { problem: { key: 'table.lostLetters' } };
  if (value.length <= textLimits.line) return { value };
  return { problem: { key: 'table.tooLong', values: { limit: textLimits.line } } };
};

/** A station's or a unit's national code, in its written form. */
export function nationalCode(kind: 'station' | 'unit'): CellType<string> {
  return (cell) => {
    const parsed = parseCode(textOf(cell));
    if (parsed.kind === 'invalid')
      return { problem: { key: `refusal.${parsed.problem}`, values: parsed.values } };
    if (parsed.kind === kind) return { value: parsed.code };
    const key = kind === 'unit' ? 'refusal.code.notUnit' : 'refusal.code.notStation';
    return { problem: { key, values: { code: parsed.code } } };
  };
}

/** A centre's own code for something. */
export const ownCode: CellType<string> = (cell, context) =>
  rounded.test(textOf(cell))
    ? { problem: { key: 'table.lostDigits' } }
    : text(toLatinDigits(textOf(cell)).replace(/^(\d+)\.0$/, '$1'), context);

/** Puts back what a spreadsheet drops: the zero before ten digits, or the plus before 98 and ten digits. */
export function restorePhone(written: string): string {
  const number = toLatinDigits(written).replace(/^(\d+)\.0$/, '$1');
  const digits = number.replace(/[\s-]/g, '');
  if (/^[1-9]\d{9}$/.test(digits)) return `0${number}`;
  return /^98[1-9]\d{9}$/.test(digits) ? `+${number}` : number;
}

export const phone: CellType<string> = (cell, context) => {
  const written = textOf(cell);
  return rounded.test(written)
    ? { problem: { key: 'table.lostDigits' } }
    : text(restorePhone(written), context);
};

const answers = {
  yes: ['y', 'true', '1', 'بله', 'بلی', 'آری', 'آره', 'دارد', 'هست', 'درست'],
  no: ['n', 'false', '0', 'خیر', 'نه', 'ندارد', 'نیست', 'نادرست'],
};
const answer = choice(['yes', 'no'], (id) => answers[id]);

export const yesNo: CellType<boolean> = (cell, context) => {
  if (/^[✓✔☑✗✘]\ufe0f?$/u.test(textOf(cell))) return { value: /[✓✔☑]/.test(textOf(cell)) };
  // A choice ignores punctuation, which would make "-1" or "yes?" a yes.
  const result = /[-?؟]/.test(textOf(cell)) ? undefined : answer(cell, context);
  return result && 'value' in result
    ? { value: result.value === 'yes' }
    : { problem: { key: 'table.notYesNo' } };
};

/** Several values in one cell, between commas or semicolons. */
export function listOf<Value>(type: CellType<Value>): CellType<Value[]> {
  return (cell, context) => {
    const values = new Set<Value>();
    for (const part of textOf(cell).split(/[,;،؛|]/)) {
      const value = part.trim();
      if (value === '') continue;
      const result = type(value, context);
      if ('problem' in result)
        return { problem: { ...result.problem, values: { ...result.problem.values, value } } };
      values.add(result.value);
    }
    return { value: [...values] };
  };
}
