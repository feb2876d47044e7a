import rules from '../../resources/incident-levels.json' with { type: 'json' };
import { HOUR } from '../text/dates';
import type { Incident } from './incident';

const LAST_HOUR = Math.max(...rules.reassessment.map(({ untilHour }) => untilHour));

export function hasRoughFigures(startedAt: string, now: number): boolean {
  return now - Date.parse(startedAt) < rules.roughFiguresHours * HOUR;
}

/** When the level must next be declared again; undefined once the incident has ended or had its day-30 review. */
export function reassessmentDue({ startedAt, declarations, endedAt }: Incident): number | undefined {
  if (endedAt) return undefined;
  const start = Date.parse(startedAt);
  const declared = Date.parse(declarations.at(-1)?.at ?? startedAt);
  // A level set on rough figures does not put off the real one, which is due by hour 6.
  const from = hasRoughFigures(startedAt, declared) ? start : declared;
  const phase = rules.reassessment.find(({ untilHour }) => from - start < untilHour * HOUR);
  return phase && Math.min(from + phase.everyHours * HOUR, start + LAST_HOUR * HOUR);
}
