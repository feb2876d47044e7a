import type { Unit, UnitStatus } from './unit';

export const readinessClasses = ['ready', 'busy', 'out'] as const;
export type Readiness = (typeof readinessClasses)[number];
export type ReadinessCount = Record<Readiness, number>;

export function readinessOf(status: UnitStatus): Readiness {
  if (status === 'ready') return 'ready';
  return status === 'out-of-service' ? 'out' : 'busy';
}

export function countReadiness(units: Iterable<Unit>): ReadinessCount {
  const count = { ready: 0, busy: 0, out: 0 };
  for (const unit of units) if (!unit.retired) count[readinessOf(unit.status)] += 1;
  return count;
}
