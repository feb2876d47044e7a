import { create } from 'zustand';
import { isOnlyCited } from '../../../shared/archive/extent';
import { standingLevel } from '../../../shared/incidents/alert';
import { incidentKind, type Incident } from '../../../shared/incidents/incident';
import { rankOf } from '../../../shared/incidents/levels';
import type { State } from '../../../shared/record/entities';
import { relations, relationToIncident } from '../../../shared/tiers/relations';
import { openPanel, setPreference, usePreference } from '../../app/preferences';
import { currentState, useSelect } from '../../app/record';
import { showOnMap } from '../../map/map-store';
import { bringBack } from '../archive/bring-back';

export const useIncidentView = create<{ view: 'assess' | 'new' | 'edit' }>(() => ({ view: 'assess' }));

/** Open ones first; of those, this centre's, those below it, and the rest; then the gravest, then the latest. */
export function incidentsByUrgency(state: State): Incident[] {
  const weight = (incident: Incident): number =>
    incident.endedAt ? -1 : rankOf(standingLevel(incident) ?? 'E0');
  const distance = (incident: Incident): number =>
    incident.endedAt ? relations.length : relations.indexOf(relationToIncident(state, incident));
  return state
    .all(incidentKind)
    .filter(({ id }) => !isOnlyCited(state, id))
    .toSorted(
      (a, b) => distance(a) - distance(b) || weight(b) - weight(a) || b.startedAt.localeCompare(a.startedAt),
    );
}

/** Without those of centres that are not below this one. */
export const openFollowed = (state: State): Incident[] =>
  incidentsByUrgency(state).filter(
    (incident) => !incident.endedAt && relationToIncident(state, incident) !== 'other',
  );

/** The incident that the panels work on: the one chosen, or else the most urgent open one. */
export function useActiveIncident(): Incident | undefined {
  const chosen = usePreference('incidentId');
  return useSelect(
    (state) =>
      (isOnlyCited(state, chosen) ? undefined : state.get(incidentKind, chosen)) ?? openFollowed(state)[0],
  );
}

export function chooseIncident(incident: Incident): void {
  // Should this fail, the status bar shows that the host is away.
  if (isOnlyCited(currentState(), incident.id)) bringBack(incident.id).catch(() => undefined);
  setPreference('incidentId', incident.id);
  useIncidentView.setState({ view: 'assess' });
  showOnMap({ point: incident, zoom: 9 });
}

export function goToIncident(incident: Incident): void {
  chooseIncident(incident);
  openPanel('incident');
}
