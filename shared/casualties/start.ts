import { z } from 'zod';
import type { Category } from './triage';

export const avpuLevels = ['A', 'V', 'P', 'P-inappropriate', 'U'] as const;

/** A sign that is null or absent was not taken. */
export const signsSchema = z.strictObject({
  age: z.number().min(0).max(130).nullish(),
  walks: z.boolean().nullish(),
  breathes: z.boolean().nullish(),
  breathesAfterAirway: z.boolean().nullish(),
  breathesAfterRescueBreaths: z.boolean().nullish(),
  respRate: z.number().min(0).max(200).nullish(),
  pulse: z.boolean().nullish(),
  capRefill: z.number().min(0).max(60).nullish(),
  obeys: z.boolean().nullish(),
  avpu: z.enum(avpuLevels).nullish(),
});
export type Signs = z.infer<typeof signsSchema>;
export type Sign = Exclude<keyof Signs, 'age'>;

export const triageMethods = ['start', 'jumpstart'] as const;
export type TriageMethod = (typeof triageMethods)[number];

export interface TriageResult {
  method: TriageMethod;
  category: Category | 'incomplete';
  /** The signs that were looked at, in order. */
  path: Sign[];
  /** When incomplete, what to take next: any one of these. */
  missing: Sign[];
}

const OLDEST_CHILD = 8;

/** A colour, or the signs of which one is needed to go on. */
type Outcome = Category | Sign[];
type Look = <Name extends Sign>(sign: Name) => NonNullable<Signs[Name]> | undefined;

function adultNotBreathing(look: Look): Outcome {
  const recovers = look('breathesAfterAirway');
  if (recovers === undefined) return ['breathesAfterAirway'];
  return recovers ? 'red' : 'black';
}

function childNotBreathing(look: Look): Outcome {
  const afterAirway = adultNotBreathing(look);
  if (afterAirway !== 'black') return afterAirway;
  const pulse = look('pulse');
  if (!pulse) return pulse === undefined ? ['pulse'] : 'black';
  const recovers = look('breathesAfterRescueBreaths');
  if (recovers === undefined) return ['breathesAfterRescueBreaths'];
  return recovers ? 'red' : 'black';
}

function adultBreathing(rate: number, look: Look): Outcome {
  if (rate > 30) return 'red';
  const [pulse, refill] = [look('pulse'), look('capRefill')];
  if (pulse === undefined && refill === undefined) return ['pulse', 'capRefill'];
  if (pulse === false || (refill ?? 0) > 2) return 'red';
  const obeys = look('obeys');
  if (obeys === undefined) return ['obeys'];
  return obeys ? 'yellow' : 'red';
}

function childBreathing(rate: number, look: Look): Outcome {
  if (rate < 15 || rate > 45) return 'red';
  const pulse = look('pulse');
  if (!pulse) return pulse === undefined ? ['pulse'] : 'red';
  const avpu = look('avpu');
  if (avpu === undefined) return ['avpu'];
  return avpu === 'U' || avpu === 'P-inappropriate' ? 'red' : 'yellow';
}

function follow(signs: Signs, isChild: boolean, look: Look): Outcome {
  const walks = look('walks');
  if (walks !== false) return walks ? 'green' : ['walks'];
  // A counted rate answers the question too: breaths were seen, or none were.
  const breathes = look('breathes') ?? (typeof signs.respRate === 'number' ? signs.respRate > 0 : undefined);
  if (breathes === undefined) return ['breathes'];
  if (!breathes) return (isChild ? childNotBreathing : adultNotBreathing)(look);
  // START has no lower limit on the rate, and no breaths counted must not end in yellow.
  if (!isChild && signs.respRate === 0) return adultNotBreathing(look);
  const rate = look('respRate');
  return rate === undefined ? ['respRate'] : (isChild ? childBreathing : adultBreathing)(rate, look);
}

/** START, or JumpSTART for a child of eight or under. The first match wins, and a missing sign is never guessed. */
export function triageBySigns(signs: Signs): TriageResult {
  const isChild = typeof signs.age === 'number' && signs.age <= OLDEST_CHILD;
  const path: Sign[] = [];
  const outcome = follow(signs, isChild, (sign) => {
    const value = signs[sign] ?? undefined;
    if (value !== undefined) path.push(sign);
    return value;
  });
  const method = isChild ? 'jumpstart' : 'start';
  return Array.isArray(outcome)
    ? { method, category: 'incomplete', path, missing: outcome }
    : { method, category: outcome, path, missing: [] };
}
