import rules from '../../resources/transport.json' with { type: 'json' };
import { facilityDamage } from '../assessments/facility';
import type { Deadline } from '../due/deadline';
import { hospitalKind, type Hospital } from '../fleet/hospital';
import { distanceKm } from '../geography/point';
import { incidentKind, type Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { MINUTE } from '../text/dates';
import { isOurs, isOwnIncident } from '../tiers/relations';
import { capacityKind, isDiverting } from './capacity-report';
import { loadKind } from './load';

/** A hospital that reports to another centre is that centre's to chase, until this one sends it somebody. */
const isFollowedHere = (
  state: State,
  hospital: Hospital,
  reporter: string,
  open: readonly Incident[],
): boolean =>
  isOurs(state, reporter) ||
  state
    .where(loadKind, 'hospitalId', hospital.id)
    .some((load) => open.some(({ id }) => id === load.incidentId));

/** One for each receiving hospital that has reported since an open incident began, under the nearest such incident. */
export function staleReportDeadlines(state: State): (Deadline & { hospitalId: string })[] {
  const open = state.where(incidentKind, 'endedAt', null).filter(({ id }) => isOwnIncident(state, id));
  return state.all(capacityKind).flatMap(({ id, at, console: reporter }) => {
    const hospital = state.get(hospitalKind, id);
    if (!hospital || hospital.retired || !isFollowedHere(state, hospital, reporter, open)) return [];
    if (isDiverting(state, id) || facilityDamage(state, id)?.canServe === false) return [];
    const [incident] = open
      .filter(({ startedAt }) => startedAt <= at)
      .sort((a, b) => distanceKm(a, hospital) - distanceKm(b, hospital));
    if (!incident) return [];
    return {
      id: `hospital-report/${id}`,
      hospitalId: id,
      incidentId: incident.id,
      dueAt: Date.parse(at) + rules.staleReportMinutes * MINUTE,
      title: (words) => words.t('capacity.due', { hospital: nameOf(hospital) }),
    } satisfies Deadline & { hospitalId: string };
  });
}
