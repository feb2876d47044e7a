import { injectSchema, type Scenario, type Trigger } from './scenario';

export interface Timed {
  id: string;
  /** Absent while it is half written. */
  trigger?: Trigger;
}

export const readTrigger = (written: unknown): Trigger | undefined =>
  injectSchema.options[0].shape.trigger.safeParse(written).data;

export interface Timing {
  /** It cannot come before this minute. */
  earliest: number;
  /** Whether the minute is known beforehand, rather than waiting on players or the controller. */
  isKnown: boolean;
  /** It waits, through others or directly, for itself. */
  isCircular: boolean;
}

/** When each inject comes, following "after another inject" back to its beginning. */
export function timingsOf(injects: readonly Timed[]): Timing[] {
  const byId = new Map(injects.map((inject) => [inject.id, inject]));
  return injects.map((inject) => {
    const passed = new Set<Timed>();
    let link: Timed | undefined = inject;
    let delay = 0;
    while (link?.trigger?.type === 'after-inject') {
      if (passed.has(link)) return { earliest: 0, isKnown: false, isCircular: link === inject };
      passed.add(link);
      delay += link.trigger.minutes;
      link = byId.get(link.trigger.inject);
    }
    const first = link?.trigger;
    if (first && 'minute' in first)
      return { earliest: first.minute + delay, isKnown: true, isCircular: false };
    return {
      earliest: delay + (first && 'minutes' in first ? first.minutes : 0),
      isKnown: false,
      isCircular: false,
    };
  });
}

/** Those with a known minute first, then the rest as they were written. */
export function inTimeOrder<Item extends Timed>(injects: readonly Item[]): (Timing & { inject: Item })[] {
  const rank = ({ isKnown, earliest }: Timing): number => (isKnown ? earliest : Number.MAX_SAFE_INTEGER);
  return timingsOf(injects)
    .map((timing, index) => ({ ...timing, inject: injects[index] as Item }))
    .sort((a, b) => rank(a) - rank(b));
}

export const casualtiesIn = ({ injects }: Scenario): number =>
  injects.reduce((total, inject) => total + (inject.kind === 'casualties' ? inject.count : 0), 0);
