import type { z } from 'zod';
import type { Point } from '../geography/point';
import { requireInServiceArea } from '../geography/service-area';
import type { Refusal } from '../record/refusal';
import type { TextKey } from '../text/catalogue';
import type { TextValues } from '../text/words';
import { scenarioLimits, scenarioSchema } from './scenario';
import { readTrigger, timingsOf } from './timeline';

/** Something wrong with a scenario, and where in its file. */
export interface Problem {
  path: readonly PropertyKey[];
  cause: TextKey;
  values?: TextValues;
}

export const excerpt = (text: string, length = 60): string =>
  text.slice(0, length).replace(/[\p{Cc}\p{Cs}]/gu, ' ') + (text.length > length ? '…' : '');

/** A member of something that may not be an object at all. */
export const memberOf = (value: unknown, key: PropertyKey): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

const typeCauses: Partial<Record<string, TextKey>> = {
  number: 'scenarioProblem.number',
  int: 'scenarioProblem.whole',
};

function causeOf(issue: z.core.$ZodIssue): Omit<Problem, 'path'> {
  if (issue.input === undefined) return { cause: 'scenarioProblem.missing' };
  switch (issue.code) {
    case 'unrecognized_keys':
      return { cause: 'scenarioProblem.unknownField', values: { field: excerpt(issue.keys.join(', ')) } };
    case 'too_big':
      return {
        cause: issue.origin === 'string' ? 'scenarioProblem.tooLong' : 'scenarioProblem.tooBig',
        values: { limit: Number(issue.maximum) },
      };
    case 'too_small':
      return {
        cause: issue.inclusive ? 'scenarioProblem.tooSmall' : 'scenarioProblem.notAbove',
        values: { limit: Number(issue.minimum) },
      };
    case 'invalid_value':
      if (typeof issue.values[0] === 'number' && typeof issue.input !== 'number')
        return { cause: 'scenarioProblem.number' };
      return { cause: 'scenarioProblem.notOneOf', values: { choices: issue.values.join(', ') } };
    case 'invalid_union':
      return {
        cause: 'scenarioProblem.notOneOf',
        values: { choices: listOf(memberOf(issue, 'options')).join(', ') },
      };
    case 'invalid_format':
      return { cause: 'scenarioProblem.id' };
    case 'invalid_type':
      return { cause: typeCauses[issue.expected] ?? 'scenarioProblem.shape' };
    default:
      return { cause: issue.path.at(-1) === 'mix' ? 'scenarioProblem.noShare' : 'scenarioProblem.noText' };
  }
}

const { shape } = scenarioSchema;
const idOf = (item: unknown): string => shape.id.safeParse(memberOf(item, 'id')).data ?? '';

function* placeProblems(point: Point | undefined, path: Problem['path']): Generator<Problem> {
  try {
    if (point) requireInServiceArea(point);
  } catch (error) {
    yield { path, cause: `refusal.${(error as Refusal).code}` };
  }
}

function* repeatedIds(list: string, ids: readonly string[]): Generator<Problem> {
  for (const [index, id] of ids.entries())
    if (id && ids.indexOf(id) < index)
      yield { path: [list, index], cause: 'scenarioProblem.repeatedId', values: { id } };
}

/** Reads each part by itself, so that one half-written field hides no other problem. */
function* problemsBetweenParts(file: unknown): Generator<Problem> {
  const written = listOf(memberOf(file, 'injects'));
  const objectiveIds = listOf(memberOf(file, 'objectives')).map(idOf);
  const injects = written.map((inject) => ({
    id: idOf(inject),
    trigger: readTrigger(memberOf(inject, 'trigger')),
  }));
  const injectIds = injects.map(({ id }) => id);
  const end = shape.minutes.safeParse(memberOf(file, 'minutes')).data ?? Infinity;
  yield* placeProblems(shape.place.safeParse(memberOf(file, 'place')).data, ['place']);
  yield* repeatedIds('objectives', objectiveIds);
  yield* repeatedIds('injects', injectIds);

  let casualties = 0;
  for (const [index, { earliest, isCircular }] of timingsOf(injects).entries()) {
    const at = (...path: string[]): Problem['path'] => ['injects', index, ...path];
    const member = (key: string): unknown => memberOf(written[index], key);
    const [trigger, objective, count] = [injects[index]?.trigger, member('objective'), member('count')];
    if (typeof objective === 'string' && !objectiveIds.includes(objective))
      yield { path: at('objective'), cause: 'scenarioProblem.noObjective' };
    if (trigger?.type === 'after-inject' && !injectIds.includes(trigger.inject))
      yield { path: at('trigger', 'inject'), cause: 'scenarioProblem.noInject' };
    if (isCircular) yield { path: at('trigger', 'inject'), cause: 'scenarioProblem.circular' };
    if (trigger && earliest > end)
      yield {
        path: at('trigger', 'minute' in trigger ? 'minute' : 'minutes'),
        cause: 'scenarioProblem.pastEnd',
        values: { minute: earliest, end },
      };
    yield* placeProblems(shape.place.safeParse(member('point')).data, at('point'));
    const limit = scenarioLimits.casualties;
    if (typeof count === 'number' && casualties <= limit && (casualties += count) > limit)
      yield { path: at('count'), cause: 'scenarioProblem.casualties', values: { total: casualties, limit } };
  }
}

export const listLimits = { injects: scenarioLimits.injects, objectives: 50 };

/** Everything that stops a scenario from being played. */
export function problemsOf(file: unknown): Problem[] {
  // Before the schema, which would report on every member of a huge list.
  for (const [list, limit] of Object.entries(listLimits))
    if (listOf(memberOf(file, list)).length > limit)
      return [{ path: [list], cause: 'scenarioProblem.tooMany', values: { limit } }];
  const issues = scenarioSchema.safeParse(file, { reportInput: true }).error?.issues ?? [];
  return [...issues.map((issue) => ({ path: issue.path, ...causeOf(issue) })), ...problemsBetweenParts(file)];
}
