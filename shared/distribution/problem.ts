import { z } from 'zod';
import { categories } from '../casualties/triage';
import { Refusal } from '../record/refusal';
import { validate } from '../record/validate';

/** Black is never sent to a hospital. */
export const sentCategories = ['red', 'yellow', 'green'] as const;
export type SentCategory = (typeof sentCategories)[number];

// About ten weeks: beyond any journey, and well within what the solver computes exactly.
const MOST_MINUTES = 100_000;

/** Far beyond any disaster's, and within what the solver's memory holds. */
const listLimits = { casualties: 100_000, hospitals: 5000 } as const;

const id = z.string().min(1);
const minutes = z.number().min(0).max(MOST_MINUTES);
const names = z.array(z.string()).default([]);
const count = (most: number) => z.int().min(0).max(most).default(0);
const perColour = (most: number) =>
  z
    .strictObject({ red: count(most), yellow: count(most), green: count(most), black: count(most) })
    .prefault({});

export const problemSchema = z.object({
  handoverMinutes: minutes.default(0),
  casualties: z.array(
    z.object({
      id,
      category: z.enum(categories),
      needs: names,
      /** The scene they leave from, as a key of `minutesFrom`. */
      origin: z.string().optional(),
    }),
  ),
  hospitals: z.array(
    z.object({
      id,
      /** For a casualty whose origin is not in `minutesFrom`. */
      minutes,
      minutesFrom: z.record(z.string(), minutes).default({}),
      /** What is still free: those in `queued` are already taken off. */
      capacity: perColour(Number.MAX_SAFE_INTEGER),
      /** Already promised, and so ahead in the handover queue. */
      queued: perColour(1_000_000),
      services: names,
    }),
  ),
});

/** As a caller writes it. */
export type DistributionProblem = z.input<typeof problemSchema>;
export type Problem = z.output<typeof problemSchema>;
export type ProblemCasualty = Problem['casualties'][number];
export type ProblemHospital = Problem['hospitals'][number];

/** Every casualty is in exactly one list, black in `unplaced`. Both keep the problem's order, which is also each queue's. */
export interface Distribution {
  assignments: { casualty: string; hospital: string }[];
  unplaced: string[];
}

export function parseProblem(input: unknown): Problem {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    throw new Refusal('distribution.notObject');
  for (const [field, limit] of Object.entries(listLimits)) {
    const list: unknown = Reflect.get(input, field);
    if (Array.isArray(list) && list.length > limit) throw new Refusal('field.tooBig', { field, limit });
  }
  const parsed = problemSchema.safeParse(input);
  const issue = parsed.error?.issues[0];
  const field = issue?.path.join('.') ?? '';
  if (issue?.code === 'unrecognized_keys')
    throw new Refusal('distribution.unknownColour', { field, colour: issue.keys.join(', ').slice(0, 200) });
  if (issue?.code === 'invalid_type' && issue.expected === 'int')
    throw new Refusal('distribution.notWhole', { field });
  const problem = parsed.data ?? validate(problemSchema, input);
  for (const list of ['casualties', 'hospitals'] as const) {
    const seen = new Set<string>();
    for (const { id } of problem[list]) {
      if (seen.has(id)) throw new Refusal('distribution.repeatedId', { list, id: id.slice(0, 200) });
      seen.add(id);
    }
  }
  return problem;
}
