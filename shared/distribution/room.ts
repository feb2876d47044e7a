import { facilityDamage, type Damage } from '../assessments/facility';
import { casualtyKind, type Casualty } from '../casualties/casualty';
import type { Hospital } from '../fleet/hospital';
import type { State } from '../record/entities';
import { capacityKind, isDiverting, type CapacityReport } from './capacity-report';
import { placesBy, placesFor, type Places } from './places';

export interface Room {
  hospital: Hospital;
  report: CapacityReport | undefined;
  isDiverting: boolean;
  /** Its row of form A, if it is damaged. */
  damage: Damage | undefined;
  /** In a load that has not left. */
  promised: Places;
  inbound: Places;
  /** Handed over since the report, which therefore does not know of them. */
  arrived: Places;
  /** Below zero when more were sent than it offered. */
  free: Places;
}

export const cannotServe = ({ damage }: Room): boolean => damage?.canServe === false;

/** Counted afresh from the casualties of every incident. There is no counter that could drift from them. */
export function roomAt(state: State, hospital: Hospital): Room {
  const report = state.get(capacityKind, hospital.id);
  const bound = state.where(casualtyKind, 'hospitalId', hospital.id);
  const count = (counts: (casualty: Casualty) => boolean): Places => placesFor(bound.filter(counts));
  const promised = count(({ status }) => status === 'at-scene');
  const inbound = count(({ status }) => status === 'in-transit');
  const arrived = count(({ status, placedAt }) => status === 'at-hospital' && placedAt >= (report?.at ?? ''));
  const free = placesBy(
    (colour) => (report?.capacity[colour] ?? 0) - promised[colour] - inbound[colour] - arrived[colour],
  );
  return {
    hospital,
    report,
    isDiverting: isDiverting(state, hospital.id),
    damage: facilityDamage(state, hospital.id),
    promised,
    inbound,
    arrived,
    free,
  };
}
