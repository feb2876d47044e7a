import { create } from 'zustand';
import { placesOf } from '../../../shared/casualties/place';
import type { Incident } from '../../../shared/incidents/incident';
import { currentState } from '../../app/record';
import { showOnMap } from '../../map/map-store';

/** The area that is picked, in the list and on the map, and the casualty whose card is open. */
export const useSceneView = create<{ placeId: string | null; casualtyId: string | null }>(() => ({
  placeId: null,
  casualtyId: null,
}));

export function togglePlace(id: string): void {
  useSceneView.setState(({ placeId }) => ({ placeId: placeId === id ? null : id }));
}

export function showScene(incident: Incident): void {
  showOnMap({ points: [incident, ...placesOf(currentState(), incident.id)], maxZoom: 16.5 });
}

export function openCasualty(casualtyId: string | null): void {
  useSceneView.setState({ casualtyId });
}
