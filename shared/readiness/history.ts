import { readinessOf, type Readiness, type ReadinessCount } from '../fleet/readiness';
import type { Unit } from '../fleet/unit';
import type { RecordEvent } from '../record/event';
import { foldSteps } from '../record/fold';
import { DAY, HOUR, MINUTE } from '../text/dates';

export const spans = {
  day: { length: DAY, step: 30 * MINUTE },
  month: { length: 30 * DAY, step: 12 * HOUR },
} as const;
export type SpanName = keyof typeof spans;

/** From `from` until the next spell. Null while the unit is retired. */
export interface Spell {
  from: number;
  readiness: Readiness | null;
}

/** A unit's readiness over time, as its corrected stream tells it. */
export function spellsOf(events: readonly RecordEvent[]): Spell[] {
  const spells: Spell[] = [];
  for (const { entity, event } of foldSteps(events)) {
    const unit = entity as Unit | undefined;
    const readiness = unit && !unit.retired ? readinessOf(unit.status) : null;
    const last = spells.at(-1);
    if (readiness !== (last?.readiness ?? null))
      spells.push({ from: Math.max(Date.parse(event.at), last?.from ?? 0), readiness });
  }
  return spells;
}

export type HistoryPoint = ReadinessCount & { from: number };

/** The mean number of units in each state over each step of the span that ends now. */
export function readinessHistory(
  units: Iterable<readonly Spell[]>,
  span: SpanName,
  now: number,
): HistoryPoint[] {
  const { length, step } = spans[span];
  const start = now - length;
  const points = Array.from({ length: length / step }, (_, index) => ({
    from: start + index * step,
    ready: 0,
    busy: 0,
    out: 0,
  }));
  for (const spells of units) {
    spells.forEach(({ from, readiness }, index) => {
      const until = Math.min(spells[index + 1]?.from ?? now, now);
      for (
        let at = Math.max(0, Math.floor((from - start) / step));
        readiness && at < points.length;
        at += 1
      ) {
        const point = points[at] as HistoryPoint;
        if (point.from >= until) break;
        point[readiness] +=
          Math.max(0, Math.min(until, point.from + step) - Math.max(from, point.from)) / step;
      }
    });
  }
  return points;
}
