import { z } from 'zod';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { line, optionalParagraph, paragraph, reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { listOf, type Entry } from './entries';

const meetingSchema = z.object({
  incidentId: z.string(),
  chair: z.string(),
  attendees: z.string(),
  decisions: z.string(),
  nextAt: z.string().nullable(),
});
export type Meeting = Entry & z.infer<typeof meetingSchema>;

export const meetingKind: EntityKind<Meeting> = { name: 'meeting', revision: 1 };
export const meetingsOf = (state: State, incidentId: string): Meeting[] =>
  listOf(state, meetingKind, incidentId);

const meetingHeld = defineOpening(meetingKind, {
  type: 'meeting.held',
  data: meetingSchema,
  correctable: 'strike',
  apply: (_, data, { entityId: id, at }) => ({ id, at, ...data }),
  describe: ({ chair, decisions }, { words }) => words.t('log.meetingHeld', { chair, decisions }),
});

export const recordMeeting = defineCommand(
  'meeting.record',
  {
    incidentId: reference,
    chair: line,
    attendees: optionalParagraph,
    decisions: paragraph,
    nextAt: typedInstant.nullable().default(null),
  },
  (meeting, { state, id, at }) => {
    requireOpenIncident(state, meeting.incidentId);
    if (meeting.nextAt && meeting.nextAt <= at) throw new Refusal('response.timePassed');
    return [meetingHeld.on(id, meeting, meeting.incidentId)];
  },
);

export const meetingDomain: Domain = { events: [meetingHeld], commands: [recordMeeting] };
