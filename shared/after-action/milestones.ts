import rules from '../../resources/incident-levels.json' with { type: 'json' };
import { termsOf } from '../command/assignment';
import type { Position } from '../command/positions';
import { incidentKind, type Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { sitrepsOf } from '../reports/sitrep';
import { usual } from '../response/usual';
import { DAY, HOUR } from '../text/dates';
import type { HistoryOf } from './histories';
import { declaredLevels } from './level';
import { earliest, toMinutes, type Span } from './span';

export const milestoneNames = ['opened', 'declared', 'commander', 'staffed', 'sitrep'] as const;
export type MilestoneName = (typeof milestoneNames)[number];

export interface Milestone {
  /** Null if it was not done. */
  minutes: number | null;
  /** "console" where the guideline sets no time and the checklist's default stands in. */
  limit: { minutes: number; source: 'guideline' | 'console' } | null;
  /** Null with no limit, or if it was not done and the limit had not come. */
  isInTime: boolean | null;
}

const generalStaff: readonly Position[] = ['commander', 'operations', 'planning', 'logistics', 'finance'];
const LEVEL_WITHIN = Math.min(...rules.reassessment.map(({ everyHours }) => everyHours)) * HOUR;

/** Minutes count from the start of the span. The guideline's limits count from `onset`, when the harm was done. */
export function scoreMilestones(
  state: State,
  historyOf: HistoryOf,
  incidents: readonly Incident[],
  { from, to }: Span,
  onset: number,
): Record<MilestoneName, Milestone> {
  const first = (instantsOf: (incident: Incident) => (string | undefined)[]): number | undefined =>
    earliest(incidents.flatMap(instantsOf));
  const filled = (position: Position): number | undefined =>
    first(({ id }) =>
      termsOf(state, { incidentId: id, position }).map(({ holder, since }) => (holder ? since : undefined)),
    );
  const milestone = (
    at?: number,
    due?: number,
    source: 'guideline' | 'console' = 'guideline',
  ): Milestone => ({
    minutes: at === undefined ? null : toMinutes(at - from),
    limit: due === undefined ? null : { minutes: toMinutes(due - from), source },
    isInTime: due === undefined || (at === undefined && to <= due) ? null : at !== undefined && at <= due,
  });

  const activated = declaredLevels(incidents).find(({ level }) => level !== 'E0')?.time;
  const staffed = Math.max(...generalStaff.map((position) => filled(position) ?? Infinity));
  return {
    opened: milestone(first(({ id }) => [historyOf(incidentKind, id)[0]?.event.at])),
    declared: milestone(
      first(({ declarations }) => declarations.map(({ at }) => at)),
      onset + LEVEL_WITHIN,
    ),
    commander: milestone(filled('commander'), activated && activated + (usual.M8.within ?? 0), 'console'),
    staffed: milestone(staffed === Infinity ? undefined : staffed),
    // M3 yields the first SitRep within a day. At E0 none is asked for.
    sitrep: milestone(
      first(({ id }) => sitrepsOf(state, id).map(({ issuedAt }) => issuedAt)),
      activated && onset + DAY,
    ),
  };
}
