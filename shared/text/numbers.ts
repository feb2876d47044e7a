import { stripDirectionMarks, toLatinDigits } from './normalize';

/**
 * Reads a number as an operator types it, in any of the three scripts of digits.
 * A comma counts only as a thousands mark in full groups of three; anything doubtful gives undefined.
 */
export function parseTypedNumber(typed: string): number | undefined {
  const text = toLatinDigits(stripDirectionMarks(typed))
    .trim()
    .replace(/[٫/]/g, '.')
    .replace(/[٬،\s]/g, ',')
    .replace(/^−/, '-');
  if (!/^-?(\d+|[1-9]\d{0,2}(,\d{3})+|(?=\.\d))(\.\d*)?$/.test(text)) return undefined;
  const value = Number(text.replaceAll(',', ''));
  return Number.isFinite(value) ? value : undefined;
}
