import { z } from 'zod';
import type { Draft } from './define';
import { eventId, type RecordEvent } from './event';

export const CORRECTION = 'entry.corrected';

const correctionSchema = z.object({
  target: z.string(),
  reason: z.string(),
  /** The data that the entry should have held, or null if it should not have been made. */
  replacement: z.unknown(),
});
export type Correction = z.infer<typeof correctionSchema>;

/** A correction joins the stream of the entry that it corrects, so one refold gives it effect. */
export function correctionOf(target: RecordEvent, reason: string, replacement: unknown): Draft {
  return {
    stream: target.stream,
    type: CORRECTION,
    version: 1,
    data: { target: eventId(target), reason, replacement } satisfies Correction,
    ...(target.incidentId && { incidentId: target.incidentId }),
  };
}

export function readCorrection(event: RecordEvent): Correction | undefined {
  if (event.type !== CORRECTION || event.version !== 1) return undefined;
  return correctionSchema.safeParse(event.data).data;
}

/** The last correction of each corrected entry among events in record order. */
export function standingCorrections(
  events: readonly RecordEvent[],
): Map<string, Correction & { by: RecordEvent }> {
  const standing = new Map<string, Correction & { by: RecordEvent }>();
  for (const event of events) {
    const correction = readCorrection(event);
    if (correction) standing.set(correction.target, { ...correction, by: event });
  }
  return standing;
}
