import type { State } from '../../../shared/record/entities';
import type { DueItem, Feature } from '../feature';

let sources: readonly Feature[] = [];

/** A feature cannot import the list that it is in, so the list is handed in here. */
export function takeDeadlinesFrom(features: readonly Feature[]): void {
  sources = features;
}

export function everythingDue(state: State, now: number): DueItem[] {
  return sources.flatMap((feature) => feature.due?.(state, now) ?? []);
}
