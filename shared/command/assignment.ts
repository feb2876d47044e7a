import { z } from 'zod';
import { requirePerson } from '../fleet/person';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { supersedes } from '../record/event';
import { nameOf, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { positions, type Position } from './positions';

/** The name is copied, so that the log reads the same after the staff register changes. */
const holderSchema = z.object({
  personId: z.string().nullable(),
  name: z.string(),
  nameEn: z.string(),
  phone: z.string(),
});
export type Holder = z.infer<typeof holderSchema>;

export interface Assignment {
  id: string;
  incidentId: string;
  position: Position;
  holder: Holder | null;
  since: string;
}

export const assignmentKind: EntityKind<Assignment> = { name: 'ics', revision: 1 };

// One stream for each position keeps it to one holder at a time.
const assignmentId = (incidentId: string, position: Position): string => `${incidentId}.${position}`;

export function holderOf(state: State, incidentId: string, position: Position): Holder | null {
  return state.get(assignmentKind, assignmentId(incidentId, position))?.holder ?? null;
}

const positionFilled = defineOpening(assignmentKind, {
  type: 'ics.filled',
  data: z.object({ incidentId: z.string(), position: z.enum(positions), holder: holderSchema }),
  correctable: 'strike',
  apply: (current, data, event) =>
    supersedes(event, current?.since) ? { id: event.entityId, ...data, since: event.at } : current,
  describe: ({ position, holder }, { words }) =>
    words.t('log.icsFilled', { name: nameOf(holder), position: words.t(`position.${position}`) }),
});

const positionVacated = defineChange(assignmentKind, {
  type: 'ics.vacated',
  data: z.object({ position: z.enum(positions) }),
  correctable: 'strike',
  apply: (current, _, event) =>
    supersedes(event, current.since) ? { ...current, holder: null, since: event.at } : current,
  describe: ({ position }, { words }) =>
    words.t('log.icsVacated', { position: words.t(`position.${position}`) }),
});

const positionShape = { incidentId: reference, position: z.enum(positions) };

export const fillPosition = defineCommand(
  'ics.fill',
  { ...positionShape, personId: reference.optional(), name: optionalLine, phone: optionalLine },
  ({ incidentId, position, personId, name, phone }, { state }) => {
    requireOpenIncident(state, incidentId);
    const person = personId ? requirePerson(state, personId) : undefined;
    if (!person && name === '') throw new Refusal('ics.nobody');
    const holder = person
      ? { personId: person.id, name: person.name, nameEn: person.nameEn, phone: phone || person.phone }
      : { personId: null, name, nameEn: '', phone };
    return [
      positionFilled.on(assignmentId(incidentId, position), { incidentId, position, holder }, incidentId),
    ];
  },
);

export const vacatePosition = defineCommand(
  'ics.vacate',
  positionShape,
  ({ incidentId, position }, { state }) => {
    requireOpenIncident(state, incidentId);
    if (!holderOf(state, incidentId, position)) throw new Refusal('ics.vacant');
    return [positionVacated.on(assignmentId(incidentId, position), { position }, incidentId)];
  },
);

export const icsDomain: Domain = {
  events: [positionFilled, positionVacated],
  commands: [fillPosition, vacatePosition],
};
