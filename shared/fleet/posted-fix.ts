import { z } from 'zod';
import { requireCode } from '../coding/parse-code';
import { pointShape, roundPoint } from '../geography/point';
import type { State } from '../record/entities';
import { reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { validate } from '../record/validate';
import { toInstant } from '../text/dates';
import type { Fix } from './position';
import { requireUnit } from './unit';

/** A tracker keeps satellite time, and a host with no network drifts from it. */
const MOST_AHEAD_MS = 30_000;

const postedSchema = z.strictObject({ code: reference, ...pointShape, at: typedInstant.optional() });

const isInFuture = (at: string, now: number): boolean => Date.parse(at) > now + MOST_AHEAD_MS;

/** Checks what a tracker posted, or refuses it with the cause. */
export function readFix(posted: unknown, state: State, now: number): Fix {
  if (typeof posted !== 'object' || !posted || Array.isArray(posted)) throw new Refusal('position.shape');
  const { code, at = toInstant(now), ...point } = validate(postedSchema, posted);
  const { id } = requireUnit(state, requireCode(code, 'unit').code);
  if (isInFuture(at, now)) throw new Refusal('position.future', { code: id, at, now: toInstant(now) });
  if (point.lat === 0 && point.lon === 0) throw new Refusal('position.zero', { code: id });
  return { id, ...roundPoint(point), at };
}

export function replaces(fix: Fix, kept: Fix | undefined, now: number): boolean {
  // After the host's clock is set back, a fix from its wrong future must not shut out every new one.
  return !kept || Date.parse(fix.at) >= Date.parse(kept.at) || isInFuture(kept.at, now);
}
