import { scenesOf, type Scene } from '../../../shared/casualties/scene';
import type { Incident } from '../../../shared/incidents/incident';
import { keepOnDesk, useDesk } from '../../app/desk';
import { useSelect } from '../../app/record';

const deskKey = (incidentId: string): string => `scene/${incidentId}`;

export function chooseScene({ id, incidentId }: Pick<Scene, 'id' | 'incidentId'>): void {
  keepOnDesk(deskKey(incidentId), id);
}

/** The scene being worked at an incident: the first, until another is chosen. */
export function useScene(incident: Pick<Incident, 'id'>): Scene {
  const chosen = useDesk(({ values }) => values[deskKey(incident.id)]);
  const scenes = useSelect((state) => scenesOf(state, incident.id));
  return scenes.find(({ id }) => id === chosen) ?? (scenes[0] as Scene);
}
