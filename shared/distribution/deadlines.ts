import rules from '../../resources/transport.json' with { type: 'json' };
import { facilityDamage } from '../assessments/facility';
import type { Deadline } from '../due/deadline';
import { hospitalKind } from '../fleet/hospital';
import { distanceKm } from '../geography/point';
import { incidentKind } from '../incidents/incident';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { MINUTE } from '../text/dates';
import { capacityKind, isDiverting } from './capacity-report';

/** One for each receiving hospital that has reported since an open incident began, under the nearest such incident. */
export function staleReportDeadlines(state: State): (Deadline & { hospitalId: string })[] {
  const open = state.where(incidentKind, 'endedAt', null);
  return state.all(capacityKind).flatMap(({ id, at }) => {
    const hospital = state.get(hospitalKind, id);
    if (!hospital || hospital.retired) return [];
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
