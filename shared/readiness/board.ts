import rules from '../../resources/readiness.json' with { type: 'json' };
import { readinessOf, type ReadinessCount } from '../fleet/readiness';
import type { Unit } from '../fleet/unit';
import { MINUTE } from '../text/dates';

/** Silent for longer than its status would explain, so what the board says of it may be untrue. */
export function isStale({ status, reportedAt }: Unit, now: number): boolean {
  return now - Date.parse(reportedAt) > rules.staleAfterMinutes[status] * MINUTE;
}

export interface BoardRow extends ReadinessCount {
  id: string;
  stale: number;
  /** People on the units in service whose crew size is known. */
  crew: number;
}

/** One row for each group that has a unit, and for each group in `always`. */
export function summarize(
  units: readonly Unit[],
  groupOf: (unit: Unit) => string,
  now: number,
  always: readonly string[] = [],
): BoardRow[] {
  const blank = (id: string): BoardRow => ({ id, ready: 0, busy: 0, out: 0, stale: 0, crew: 0 });
  const rows = new Map(always.map((id) => [id, blank(id)]));
  for (const unit of units) {
    const id = groupOf(unit);
    let row = rows.get(id);
    if (!row) rows.set(id, (row = blank(id)));
    const readiness = readinessOf(unit.status);
    row[readiness] += 1;
    row.stale += Number(isStale(unit, now));
    if (readiness !== 'out') row.crew += unit.crewSize ?? 0;
  }
  return [...rows.values()];
}

export function readyShare({ ready, busy, out }: ReadinessCount): number {
  return ready && ready / (ready + busy + out);
}
