import { z } from 'zod';
import { personKind, requirePerson } from '../fleet/person';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { instantSchema, supersedes } from '../record/event';
import { nameOf, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { DAY, MINUTE, toInstant } from '../text/dates';

export const callStatuses = ['called', 'reached', 'coming', 'arrived', 'unavailable'] as const;
export type CallStatus = (typeof callStatuses)[number];

export const MAX_ETA_MINUTES = (2 * DAY) / MINUTE;

/** How far one person's call-out to one incident has got. */
export interface Call {
  id: string;
  incidentId: string;
  personId: string;
  status: CallStatus;
  /** When someone who is coming expects to arrive. */
  eta: string | null;
  at: string;
}

export const callKind: EntityKind<Call> = { name: 'callout', revision: 1 };

const callId = (incidentId: string, personId: string): string => `${incidentId}.${personId}`;

export function callOf(state: State, incidentId: string, personId: string): Call | undefined {
  return state.get(callKind, callId(incidentId, personId));
}

const callMarked = defineOpening(callKind, {
  type: 'callout.marked',
  data: z.object({
    incidentId: z.string(),
    personId: z.string(),
    status: z.enum(callStatuses),
    eta: instantSchema.nullable(),
  }),
  correctable: 'strike',
  apply: (current, data, event) =>
    supersedes(event, current?.at) ? { id: event.entityId, ...data, at: event.at } : current,
  describe: ({ personId, status, eta }, { words, state }) => {
    const person = state.get(personKind, personId);
    return words.t('log.calloutMarked', {
      name: person ? nameOf(person) : '—',
      status: eta ? words.t('callout.comingBy', { time: words.time(eta) }) : words.t(`callout.is.${status}`),
    });
  },
});

export const markCalls = defineCommand(
  'callout.mark',
  {
    incidentId: reference,
    personIds: z.array(reference).min(1).max(5000),
    status: z.enum(callStatuses),
    etaMinutes: z.int().min(1).max(MAX_ETA_MINUTES).optional(),
  },
  ({ incidentId, personIds, status, etaMinutes }, { state, at }) => {
    requireOpenIncident(state, incidentId);
    if (etaMinutes && status !== 'coming') throw new Refusal('callout.etaNotComing');
    const eta = etaMinutes ? toInstant(Date.parse(at) + etaMinutes * MINUTE) : null;
    return [...new Set(personIds)].map((personId) => {
      requirePerson(state, personId);
      return callMarked.on(callId(incidentId, personId), { incidentId, personId, status, eta }, incidentId);
    });
  },
);

export const callDomain: Domain = { events: [callMarked], commands: [markCalls] };
