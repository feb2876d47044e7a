import { Refusal } from '../../../shared/record/refusal';
import type { TextKey } from '../../../shared/text/catalogue';
import type { Bilingual } from '../../../shared/text/language';
import { toPersianDigits } from '../../../shared/text/normalize';
import { createWords, english, type TextValues, type Words } from '../../../shared/text/words';
import { textOf, type Cell } from './grid';
import { tableLimits } from './limits';

export interface Message {
  key: TextKey;
  values?: TextValues;
}

export interface Problem extends Message {
  row: number;
  /** The header as the file spells it; null when the whole row is at fault. */
  column: string | null;
}

export interface DescribedProblem extends Pick<Problem, 'row' | 'column'> {
  message: string;
}

const persian = createWords('fa');

export function inBothLanguages(say: (words: Words) => string): Bilingual {
  return { en: say(english), fa: say(persian) };
}

/** A number without thousands marks or rounding, as a line number or a disputed value needs. */
export function plainNumber(value: number): Bilingual {
  return { en: String(value), fa: toPersianDigits(String(value)) };
}

/** A cell made short and printable enough to appear in a message. */
export function excerpt(cell: Cell): string {
  const text = textOf(cell).replace(/\p{Cc}/gu, '\ufffd');
  const { quotedCharacters } = tableLimits;
  return text.length > quotedCharacters ? `${text.slice(0, quotedCharacters)}…` : text;
}

export function describeProblem({ row, column, key, values }: Problem, words: Words): DescribedProblem {
  return { row, column, message: words.t(key, values) };
}

export function problemLine({ row, column, key, values }: Problem, words: Words): string {
  const place = words.t(column === null ? 'table.atRow' : 'table.atCell', {
    row: plainNumber(row),
    column: column ?? '',
  });
  return `${place}: ${words.t(key, values)}`;
}

/** One refusal that lists the problems, for a caller that takes all of a table or none of it. */
export function refusalListing(problems: readonly Problem[]): Refusal {
  const listed = problems.slice(0, tableLimits.listedProblems);
  const more = problems.length - listed.length;
  const list = inBothLanguages((words) =>
    [
      ...listed.map((problem) => problemLine(problem, words)),
      ...(more > 0 ? [words.t('table.moreProblems', { more })] : []),
    ].join('\n'),
  );
  return new Refusal('table.problems', { list });
}
