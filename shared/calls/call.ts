import { z } from 'zod';
import { pointShape } from '../geography/point';
import type { Assessment, Findings } from '../protocols/grade';
import { packRefSchema } from '../protocols/packs';
import type { EntityKind, State } from '../record/entities';
import { Refusal } from '../record/refusal';

export const textSchema = z.object({ en: z.string(), fa: z.string() });

export const packUsedSchema = packRefSchema.extend({
  /** How many corrections the medical director had made. */
  corrections: z.int(),
  isReviewed: z.boolean(),
});

export const placeSchema = z.object({ ...pointShape, town: textSchema, zone: z.string().nullable() });

export const SAME_PLACE_KM = 0.3;

export const contactKinds = ['call-back', 'repeat'] as const;
export const handoverResults = ['accepted', 'no-answer', 'no-contact'] as const;
/** "advised" is any ending that the pack lists; `outcome` then says which. */
export const endings = ['served', 'advised', 'cancelled', 'linked', 'handed-over'] as const;
type Ending = (typeof endings)[number];

/** An emergency call, apart from who it is about; see `CallNotes`. */
export interface Call extends Findings, Assessment {
  id: string;
  /** Counts from 1 each day. */
  number: number;
  day: string;
  /** The console that took it. */
  console: string;
  takenBy: string;
  receivedAt: string;
  pack: z.infer<typeof packUsedSchema>;
  sex: 'female' | 'male' | null;
  place: z.infer<typeof placeSchema> | null;
  isOutOfArea: boolean;
  /** When it went to dispatch. */
  sentAt: string | null;
  /** When the call-taker put the phone down. */
  talkEndedAt: string | null;
  consult: { askedAt: string; physician: string; advice: string; answeredAt: string | null } | null;
  /** Whether a physician has answered since the findings last raised the priority. */
  isConsulted: boolean;
  contacts: { at: string; kind: (typeof contactKinds)[number]; hasChanged: boolean }[];
  /** The earlier call that this one repeats. */
  linkedTo: string | null;
  /** A dispatcher's reason for asking the triage officer to cancel. */
  cancelAsked: string | null;
  cancelAskedAt: string | null;
  /** The surge in which it was suspended. */
  suspendedIn: string | null;
  handover: {
    at: string;
    centre: string;
    result: (typeof handoverResults)[number];
    isAdjacent: boolean;
    unit: string;
  } | null;
  alertSeenAt: string | null;
  incidentId: string | null;
  isOpen: boolean;
  closedAt: string | null;
  ending: Ending | null;
  outcome: z.infer<typeof textSchema> | null;
}

export const callKind: EntityKind<Call> = {
  name: 'call',
  revision: 3,
  table: {
    name: 'calls',
    columns: ['number', 'received_at', 'pack', 'pack_version', 'priority', 'protocol', 'zone', 'ending'],
    row: ({ number, receivedAt, pack, grade, place, ending }) => [
      ...[number, receivedAt, pack.id, pack.version],
      ...[grade?.priority ?? null, grade?.protocol ?? null, place?.zone ?? null, ending],
    ],
  },
};

export const openCalls = (state: State): readonly Call[] => state.where(callKind, 'isOpen', true);

export function requireCall(state: State, id: string): Call {
  const call = state.get(callKind, id);
  if (!call) throw new Refusal('call.missing');
  return call;
}

export function requireOpenCall(state: State, id: string): Call {
  const call = requireCall(state, id);
  if (!call.isOpen) throw new Refusal('call.closed', { number: call.number });
  return call;
}

/** Several casualties, a special incident, or a neighbouring centre that does not answer. */
export const isAlerting = (call: Call): boolean =>
  !call.alertSeenAt && !call.incidentId && (call.alertsEoc || call.handover?.result === 'no-answer');
