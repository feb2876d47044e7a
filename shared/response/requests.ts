import { z } from 'zod';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line, optionalLine, reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import { listOf, requireEntry, type Entry } from './entries';

export const requestKinds = [
  'space',
  'supplies',
  'lodging',
  'power',
  'transport',
  'communications',
  'cash',
  'purchasing',
] as const;

const steps = ['accepted', 'sent', 'delivered', 'declined', 'cancelled'] as const;
export type RequestStep = (typeof steps)[number];
export type RequestStatus = 'requested' | RequestStep;

/** Steps may be skipped, since news of them often comes late or never. Repeating one gives a new time. */
export const nextSteps: Record<RequestStatus, readonly RequestStep[]> = {
  requested: steps,
  accepted: steps,
  sent: ['sent', 'delivered', 'cancelled'],
  delivered: [],
  declined: [],
  cancelled: [],
};

const requestSchema = z.object({
  incidentId: z.string(),
  kind: z.enum(requestKinds),
  what: z.string(),
  quantity: z.number().nullable(),
  deliverTo: z.string(),
  askedOf: z.string(),
  isUrgent: z.boolean(),
  neededBy: z.string().nullable(),
});
const stepSchema = z.object({ status: z.enum(steps), note: z.string(), expectedAt: z.string().nullable() });

export interface ResourceRequest extends Entry, z.infer<typeof requestSchema> {
  status: RequestStatus;
  /** The supplier's latest promise. */
  expectedAt: string | null;
  steps: { status: RequestStep; note: string; at: string }[];
}

export const requestKind: EntityKind<ResourceRequest> = { name: 'request', revision: 1 };

export const requestsOf = (state: State, incidentId: string): ResourceRequest[] =>
  listOf(state, requestKind, incidentId);
export const isOpenRequest = ({ status }: ResourceRequest): boolean => nextSteps[status].length > 0;

/** Those not yet delivered, declined or cancelled, oldest first. */
export function openRequestsOf(state: State, incidentId: string): ResourceRequest[] {
  return requestsOf(state, incidentId).filter(isOpenRequest);
}

export function requestTitle(
  { what, quantity }: Pick<ResourceRequest, 'what' | 'quantity'>,
  words: Words,
): string {
  return quantity === null ? what : words.t('request.counted', { what, quantity });
}

export function describeRequest(request: ResourceRequest, words: Words): string {
  const { kind, isUrgent, deliverTo, neededBy, status } = request;
  const details = [
    words.t(`requestKind.${kind}`),
    isUrgent && words.t('request.urgent'),
    deliverTo && words.t('request.for', { place: deliverTo }),
    neededBy && words.t('request.by', { time: words.dateTime(neededBy) }),
    words.t(`requestStatus.${status}`),
  ];
  return `${requestTitle(request, words)}: ${words.list(details.flatMap((detail) => detail || []))}`;
}

const requestMade = defineOpening(requestKind, {
  type: 'request.made',
  data: requestSchema,
  correctable: 'strike',
  apply: (_, data, { entityId: id, at }) => ({
    id,
    at,
    ...data,
    status: 'requested' as const,
    expectedAt: null,
    steps: [],
  }),
  describe: (data, { words }) => words.t('log.requestMade', { what: requestTitle(data, words) }),
});

const requestAdvanced = defineChange(requestKind, {
  type: 'request.advanced',
  data: stepSchema,
  correctable: 'strike',
  apply: (request, { status, note, expectedAt }, { at }) => ({
    ...request,
    // Word from another console that it was sent must not undo its delivery.
    status: status === 'delivered' || nextSteps[request.status].includes(status) ? status : request.status,
    expectedAt: expectedAt ?? request.expectedAt,
    steps: [...request.steps, { status, note, at }],
  }),
  describe: ({ status, note }, { words, entity }) =>
    `${words.t('log.requestAdvanced', {
      what: entity ? requestTitle(entity, words) : '—',
      status: words.t(`requestStatus.${status}`),
    })} ${note}`.trim(),
});

export const makeRequest = defineCommand(
  'request.make',
  {
    incidentId: reference,
    kind: z.enum(requestKinds),
    what: line,
    quantity: z.number().positive().max(1e15).nullable().default(null),
    deliverTo: optionalLine,
    askedOf: optionalLine,
    isUrgent: z.boolean().default(false),
    neededBy: typedInstant.nullable().default(null),
  },
  (request, { state, id, at }) => {
    requireOpenIncident(state, request.incidentId);
    if (request.neededBy && request.neededBy < at) throw new Refusal('response.timePassed');
    return [requestMade.on(id, request, request.incidentId)];
  },
);

/** Allowed after the emergency has ended, since deliveries outlast it. */
export const advanceRequest = defineCommand(
  'request.advance',
  {
    requestId: reference,
    status: z.enum(steps),
    note: optionalLine,
    expectedAt: typedInstant.nullable().default(null),
  },
  ({ requestId, ...step }, { state, at }) => {
    const request = requireEntry(state, requestKind, requestId);
    if (!isOpenRequest(request)) throw new Refusal('resource.closed');
    if (!nextSteps[request.status].includes(step.status)) throw new Refusal('resource.alreadySent');
    if (step.status === 'declined' && !step.note) throw new Refusal('response.needsReason');
    if (step.expectedAt && step.expectedAt < at) throw new Refusal('response.timePassed');
    return [requestAdvanced.on(requestId, step, request.incidentId)];
  },
);

export const requestDomain: Domain = {
  events: [requestMade, requestAdvanced],
  commands: [makeRequest, advanceRequest],
};
