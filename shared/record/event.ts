import { z } from 'zod';
import { compareClocks } from './clock';

export const instantSchema = z.iso.datetime({ precision: 3 });

export const eventSchema = z.looseObject({
  /** The console and the run of it that wrote this. A copied or restored folder never repeats one. */
  origin: z.string().regex(/^[\w.-]{1,64}$/),
  seq: z.int().positive(),
  clock: z.tuple([z.int().nonnegative(), z.int().nonnegative()]).readonly(),
  /** When it happened. */
  at: instantSchema,
  /** When it was entered; present only if the operator back-dated it. */
  enteredAt: instantSchema.optional(),
  actor: z.string(),
  commandId: z.string(),
  stream: z.string().regex(/^[\w-]+\/./),
  /** The incident in whose log this belongs. */
  incidentId: z.string().optional(),
  type: z.string(),
  version: z.int().positive(),
  data: z.json(),
});

export interface RecordEvent extends z.infer<z.ZodObject<Omit<typeof eventSchema.shape, 'data'>>> {
  data: unknown;
}

/** Actors that are not people. An operator's name cannot start with "@". */
export const systemActors = {
  script: '@script',
  console: '@console',
  sample: '@sample',
  exercise: '@exercise',
} as const;

export function eventId({ origin, seq }: RecordEvent): string {
  return `${origin}:${seq}`;
}

/** The console that wrote it, whichever run. */
export const consoleOf = ({ origin }: Pick<RecordEvent, 'origin'>): string => origin.split('.')[0] ?? origin;

type Placed = Pick<RecordEvent, 'clock' | 'origin' | 'seq'>;

/** Record order: total, and the same on every console. */
export function compareEvents(a: Placed, b: Placed): number {
  return (
    compareClocks(a.clock, b.clock) || (a.origin === b.origin ? a.seq - b.seq : a.origin < b.origin ? -1 : 1)
  );
}

export function streamName(kind: string, id: string): string {
  return `${kind}/${id}`;
}

export function splitStream(stream: string): { kind: string; id: string } {
  const slash = stream.indexOf('/');
  return { kind: stream.slice(0, slash), id: stream.slice(slash + 1) };
}

/** A back-dated report must not replace what is known of a later time. Any other report does. */
export function supersedes(event: RecordEvent, knownAt: string | undefined): boolean {
  return event.enteredAt === undefined || knownAt === undefined || event.at >= knownAt;
}
