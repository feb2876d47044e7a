import { z } from 'zod';
import { diversionKind, diversionSet } from '../distribution/capacity-report';
import { requireHospital } from '../fleet/hospital';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain, type Draft } from '../record/define';
import type { State } from '../record/entities';
import { supersedes } from '../record/event';
import { line, nameOf, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import { listOf, requireEntry } from './entries';
import { evacuationKind, isEvacuating, type Evacuation } from './evacuation';

export const headLimits = { min: 0, max: 100_000 } as const;
const heads = z.int().min(headLimits.min).max(headLimits.max);

const orderSchema = z.object({
  incidentId: z.string(),
  hospitalId: z.string().nullable(),
  name: z.string(),
  nameEn: z.string(),
  reason: z.string(),
  assemblyPoint: z.string(),
  expected: z.number().nullable(),
});

export const evacuationsOf = (state: State, incidentId: string): Evacuation[] =>
  listOf(state, evacuationKind, incidentId);

export const isAccountedFor = ({ count, expected }: Evacuation): boolean =>
  count !== null && expected !== null && count.counted >= expected;

export function describeHeadCount({ count, expected }: Evacuation, words: Words): string {
  if (!count || expected === null) return words.t('evacuation.uncounted');
  const missing = expected - count.counted;
  return words.t(missing > 0 ? 'evacuation.missing' : 'evacuation.allCounted', {
    counted: count.counted,
    expected,
    missing,
  });
}

const facilityOf = (evacuation: Evacuation | undefined) => (evacuation ? nameOf(evacuation) : '—');

// Neither the order nor its end can be struck out: that would leave the hospital's doors as they had set them.
const evacuationOrdered = defineOpening(evacuationKind, {
  type: 'evacuation.ordered',
  data: orderSchema,
  apply: (_, data, { entityId: id, at }) => ({ id, at, ...data, count: null, ending: null }),
  describe: (data, { words }) =>
    words.t('log.evacuationOrdered', {
      facility: nameOf(data),
      reason: data.reason,
      place: data.assemblyPoint,
    }),
});

const headsCounted = defineChange(evacuationKind, {
  type: 'evacuation.counted',
  data: z.object({ counted: z.number(), expected: z.number() }),
  correctable: 'strike',
  apply: (evacuation, { counted, expected }, event) =>
    supersedes(event, evacuation.count?.at)
      ? { ...evacuation, expected, count: { counted, at: event.at } }
      : evacuation,
  describe: (count, { words, entity }) =>
    words.t('log.headsCounted', { facility: facilityOf(entity), ...count }),
});

const evacuationEnded = defineChange(evacuationKind, {
  type: 'evacuation.ended',
  data: z.object({ note: z.string() }),
  apply: (evacuation, { note }, { at }) => ({ ...evacuation, ending: { note, at } }),
  describe: ({ note }, { words, entity }) =>
    `${words.t('log.evacuationEnded', { facility: facilityOf(entity) })} ${note}`.trim(),
});

function setDoors(state: State, hospitalId: string | null, isDiverting: boolean): Draft[] {
  if (!hospitalId || Boolean(state.get(diversionKind, hospitalId)?.isDiverting) === isDiverting) return [];
  return [diversionSet.on(hospitalId, { isDiverting })];
}

function requireUnderWay(state: State, id: string): Evacuation {
  const evacuation = requireEntry(state, evacuationKind, id);
  if (evacuation.ending) throw new Refusal('evacuation.ended');
  return evacuation;
}

/** Names a hospital of the register, which stops receiving, or any other facility in words. */
export const orderEvacuation = defineCommand(
  'evacuation.order',
  {
    incidentId: reference,
    hospitalId: reference.nullable().default(null),
    facility: optionalLine,
    reason: line,
    assemblyPoint: line,
    expected: heads.nullable().default(null),
  },
  ({ facility, ...order }, { state, id }) => {
    const { incidentId, hospitalId } = order;
    requireOpenIncident(state, incidentId);
    const { name, nameEn } = hospitalId ? requireHospital(state, hospitalId) : { name: facility, nameEn: '' };
    if (!name) throw new Refusal('evacuation.noFacility');
    if (hospitalId && isEvacuating(state, hospitalId)) throw new Refusal('evacuation.underWay');
    return [
      evacuationOrdered.on(id, { ...order, name, nameEn }, incidentId),
      ...setDoors(state, hospitalId, true),
    ];
  },
);

export const countHeads = defineCommand(
  'evacuation.count',
  { evacuationId: reference, counted: heads, expected: heads },
  ({ evacuationId, ...count }, { state }) => [
    headsCounted.on(evacuationId, count, requireUnderWay(state, evacuationId).incidentId),
  ],
);

export const endEvacuation = defineCommand(
  'evacuation.end',
  { evacuationId: reference, note: optionalLine, isReceiving: z.boolean().default(false) },
  ({ evacuationId, note, isReceiving }, { state }) => {
    const evacuation = requireUnderWay(state, evacuationId);
    if (!isAccountedFor(evacuation) && !note) throw new Refusal('evacuation.unaccounted');
    return [
      evacuationEnded.on(evacuationId, { note }, evacuation.incidentId),
      ...setDoors(state, evacuation.hospitalId, !isReceiving),
    ];
  },
);

export const evacuationDomain: Domain = {
  events: [evacuationOrdered, headsCounted, evacuationEnded],
  commands: [orderEvacuation, countHeads, endEvacuation],
};
