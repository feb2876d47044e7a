import type { Script, Step } from '../../../shared/protocols/pack-schema';
import type { PackInUse } from '../../../shared/protocols/packs';
import { hostNow } from '../../app/clock';
import { useDraft } from '../../app/draft';

/** With no step, the start of the script. */
export interface Place {
  script: string;
  step?: string;
}

interface Trail {
  key: string;
  places: Place[];
  /** When the first step with a metronome was reached. */
  cprSince?: number;
}

const KEPT_TRAILS = 8;
const KEPT_PLACES = 100;

export function stepAt(pack: PackInUse, place: Place): { script?: Script; step?: Step } {
  const script = pack.scripts.find(({ id }) => id === place.script);
  return { script, step: script?.steps.find(({ id }) => id === place.step) ?? script?.steps[0] };
}

interface Progress extends Omit<Trail, 'key'> {
  here: Place;
  go(place: Place): void;
  back(): void;
  forget(): void;
}

/** The steps taken. The last few trails are kept, so that coaching closed by a slip opens where it was. */
export function useTrail(pack: PackInUse, scriptId: string, draftKey: string): Progress {
  const draft = useDraft<{ trails: Trail[] }>('coaching', { trails: [] });
  const [key, start] = [`${draftKey}/${scriptId}`, { script: scriptId }];
  const others = draft.values.trails.filter((trail) => trail.key !== key);
  const { places = [start], cprSince } = draft.values.trails.find((trail) => trail.key === key) ?? {};
  const keep = (kept: Place[], since: number | undefined): void =>
    draft.set({
      trails: [...others, { key, places: kept.slice(-KEPT_PLACES), cprSince: since }].slice(-KEPT_TRAILS),
    });
  return {
    places,
    cprSince,
    here: places.at(-1) ?? start,
    go: (place) =>
      keep([...places, place], cprSince ?? (stepAt(pack, place).step?.metronome ? hostNow() : undefined)),
    back: () => places.length > 1 && keep(places.slice(0, -1), cprSince),
    forget: () => draft.set({ trails: others }),
  };
}
