import { z } from 'zod';
import { requireIncident, requireOpenIncident } from '../incidents/incident';
import { requireChange } from '../record/changed-fields';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { optionalParagraph, reference, singleLine, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { functionTitle, responseFunctions, type ResponseFunction } from './functions';

export const handStates = ['under-way', 'done', 'not-needed'] as const;
export const ratings = ['right', 'partly-right', 'wrong'] as const;

const settingsSchema = z.object({
  owner: z.string(),
  dueAt: z.string().nullable(),
  status: z.enum(handStates).nullable(),
  note: z.string(),
});

/** What people have said about a function. Where they have said nothing, the checklist follows the record. */
export interface Mark extends z.infer<typeof settingsSchema> {
  id: string;
  rating: (typeof ratings)[number] | null;
  advice: string;
}

const markKind: EntityKind<Mark> = { name: 'function', revision: 1 };
const blank = { owner: '', dueAt: null, status: null, note: '', rating: null, advice: '' };

export function markOf(state: State, incidentId: string, code: ResponseFunction): Mark {
  const id = `${incidentId}.${code}`;
  return state.get(markKind, id) ?? { id, ...blank };
}

const code = z.enum(responseFunctions);

const functionSet = defineOpening(markKind, {
  type: 'function.set',
  data: z.object({ code, changes: settingsSchema.partial() }),
  correctable: 'strike',
  apply: (mark, { changes }, { entityId: id }) => ({ id, ...blank, ...mark, ...changes }),
  describe: ({ code, changes: { owner, dueAt, status, note } }, { words }) => {
    const changes = [
      status !== undefined && words.t(status ? `functionState.${status}` : 'checklist.byRecord'),
      owner !== undefined &&
        (owner ? words.t('log.functionOwner', { owner }) : words.t('log.functionUsualOwner')),
      dueAt !== undefined &&
        (dueAt ? words.t('request.by', { time: words.dateTime(dueAt) }) : words.t('log.functionUsualTime')),
      note !== undefined && (note || words.t('log.functionNoNote')),
    ];
    return `${functionTitle(code, words)}: ${words.list(changes.flatMap((change) => change || []))}`;
  },
});

const functionRated = defineOpening(markKind, {
  type: 'function.rated',
  data: z.object({ code, rating: z.enum(ratings), advice: z.string() }),
  correctable: 'strike',
  apply: (mark, { rating, advice }, { entityId: id }) => ({ id, ...blank, ...mark, rating, advice }),
  describe: ({ code, rating, advice }, { words }) =>
    `${words.t('log.functionRated', { name: functionTitle(code, words), rating: words.t(`rating.${rating}`) })} ${advice}`.trim(),
});

/** A field that is left out stays; an empty one goes back to the usual. */
export const setFunction = defineCommand(
  'function.set',
  {
    incidentId: reference,
    code,
    owner: singleLine.optional(),
    dueAt: typedInstant.nullable().optional(),
    status: z.enum(handStates).nullable().optional(),
    note: singleLine.optional(),
  },
  ({ incidentId, code, ...given }, { state }) => {
    requireOpenIncident(state, incidentId);
    const mark = markOf(state, incidentId, code);
    return [functionSet.on(mark.id, { code, changes: requireChange(mark, given) }, incidentId)];
  },
);

/** Allowed after the emergency has ended, which is when most evaluation is done. */
export const rateFunction = defineCommand(
  'function.rate',
  { incidentId: reference, code, rating: z.enum(ratings), advice: optionalParagraph },
  ({ incidentId, ...rated }, { state }) => {
    requireIncident(state, incidentId);
    if (rated.rating !== 'right' && !rated.advice.trim()) throw new Refusal('function.needsAdvice');
    return [functionRated.on(markOf(state, incidentId, rated.code).id, rated, incidentId)];
  },
);

export const markDomain: Domain = {
  events: [functionSet, functionRated],
  commands: [setFunction, rateFunction],
};
