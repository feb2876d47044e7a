import { z } from 'zod';
import { FIRST_GREGORIAN_YEAR, toInstant } from '../text/dates';
import type { Bilingual } from '../text/language';

export const textLimits = { line: 200, paragraph: 20_000 } as const;

/** One line, which may be empty. */
export const singleLine = z
  .string()
  .trim()
  .max(textLimits.line)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'It must be one line, with no control characters');

export const optionalLine = singleLine.default('');
export const line = singleLine.min(1);

export const optionalParagraph = z.string().max(textLimits.paragraph).default('');
/** Kept exactly as written, spaces and all. */
export const paragraph = z
  .string()
  .max(textLimits.paragraph)
  .check((context) => {
    if (context.value.trim() !== '') return;
    context.issues.push({ code: 'too_small', origin: 'string', minimum: 1, input: context.value });
  });

/** A code or an id. */
export const reference = line;

/** An ISO 8601 time with any offset, stored as UTC. */
export const typedInstant = z.iso
  .datetime({ offset: true })
  .refine((text) => parseInt(text) >= FIRST_GREGORIAN_YEAR, 'The year must be Gregorian')
  .transform((text) => toInstant(Date.parse(text)))
  .pipe(z.iso.datetime());

/** A name as the centre writes it, and optionally its spelling for English readers. */
export interface Named {
  name: string;
  nameEn: string;
}
export const namedShape = { name: line, nameEn: optionalLine };

export function nameOf({ name, nameEn }: Named): Bilingual {
  return { fa: name, en: nameEn || name };
}
