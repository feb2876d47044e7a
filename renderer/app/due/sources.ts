import type { State } from '../../../shared/record/entities';
import { isDueHere } from '../../../shared/tiers/concerns';
import type { DueItem, Feature } from '../feature';
import { useMe } from '../me';
import { isShownTo } from '../views';

let sources: readonly Feature[] = [];

/** A feature cannot import the list that it is in, so the list is handed in here. */
export function takeDeadlinesFrom(features: readonly Feature[]): void {
  sources = features;
}

export function everythingDue(state: State, now: number): DueItem[] {
  const { roles } = useMe.getState();
  return sources
    .filter(({ id }) => isShownTo(roles, id))
    .flatMap((feature) => feature.due?.(state, now) ?? [])
    .filter((item) => isDueHere(state, item));
}
