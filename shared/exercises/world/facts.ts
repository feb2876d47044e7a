import { hospitalKind, type Hospital } from '../../fleet/hospital';
import { inService } from '../../fleet/listing';
import { distanceKm, type Point } from '../../geography/point';
import { byId, type Entity, type State } from '../../record/entities';
import { groupBy } from '../../record/group-by';
import { cueOf, deliveryKind } from '../exercise';
import { victimsOf } from '../victims';
import { cached } from './view';

export function nearestFirst<Place extends Entity & Point>(places: readonly Place[], to: Point): Place[] {
  return places
    .map((place) => ({ place, km: distanceKm(place, to) }))
    .sort((a, b) => a.km - b.km || byId(a.place, b.place))
    .map(({ place }) => place);
}

/** Nearest to the scenario's place first. */
export const hospitalsOf = cached(
  ({ state }) => [state.all(hospitalKind)],
  ({ state, scenario }): Hospital[] => nearestFirst(inService(state.all(hospitalKind)), scenario.place),
);

export const castOf = cached(
  ({ scenario, seed }) => [scenario, seed],
  ({ scenario, seed }) => {
    const victims = victimsOf(scenario, seed);
    return {
      byTag: new Map(victims.map((victim) => [victim.tag, victim])),
      byInject: groupBy(victims, ({ injectId }) => injectId),
      worsening: victims.filter(({ course }) => course.length > 0),
    };
  },
);

/** Infinity until it has been fired. */
export function firedAt(state: State, injectId: string): number {
  const at = cueOf(state, injectId).firedAt;
  return at ? Date.parse(at) : Infinity;
}

/** Infinity unless an inject has taken it out. Reopening it on the board does not bring it back. */
export function lostAt(state: State, hospitalId: string): number {
  return Math.min(...state.where(deliveryKind, 'subject', hospitalId).map(({ at }) => Date.parse(at)));
}

/** When news of that instant reaches the centre: at once, or when the links are back. */
export function hearing(state: State): (time: number) => number {
  const outages = state
    .where(deliveryKind, 'kind', 'links-down')
    .map(({ at, until = at }) => ({ from: Date.parse(at), until: Date.parse(until) }))
    .sort((a, b) => a.from - b.from);
  return (time) =>
    outages.reduce((heard, { from, until }) => (from <= heard && heard < until ? until : heard), time);
}
