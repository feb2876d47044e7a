import type { z } from 'zod';
import { Refusal } from './refusal';

function refusalFor(issue: z.core.$ZodIssue): Refusal {
  // A value that fits one of several shapes but for its size is told the limit.
  const [[oversize] = []] =
    issue.code === 'invalid_union'
      ? issue.errors.filter((each) => each.every(({ code }) => code === 'too_big'))
      : [];
  if (oversize) return refusalFor({ ...oversize, path: [...issue.path, ...oversize.path] });
  const field = issue.path.join('.') || 'command';
  switch (issue.code) {
    case 'unrecognized_keys':
      return new Refusal('field.unknown', { field: issue.keys.join(', ').slice(0, 200) });
    case 'too_big':
      return new Refusal(issue.origin === 'string' ? 'field.tooLong' : 'field.tooBig', {
        field,
        limit: Number(issue.maximum),
      });
    case 'too_small':
      return issue.origin === 'number'
        ? new Refusal('field.tooSmall', { field, limit: Number(issue.minimum) })
        : new Refusal('field.missing', { field });
    case 'invalid_value':
      return new Refusal('field.notOneOf', { field, choices: issue.values.join(', ') });
    default:
      return issue.input === undefined
        ? new Refusal('field.missing', { field })
        : new Refusal('field.invalid', { field, detail: issue.message });
  }
}

/** Parses, or refuses with the first field that is wrong and why. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw refusalFor(parsed.error.issues[0] as z.core.$ZodIssue);
}
