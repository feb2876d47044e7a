import type { Point } from '../geography/point';
import { requireIncident } from '../incidents/incident';
import type { State } from '../record/entities';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';

export interface Scene extends Point {
  id: string;
  incidentId: string;
  name: string;
}

/** Every incident has a first scene, which has the incident's own id and begins at its position. */
export function scenesOf(state: State, incidentId: string): Scene[] {
  const { lat, lon } = requireIncident(state, incidentId);
  return [{ id: incidentId, incidentId, name: '', lat, lon }];
}

export function requireScene(state: State, incidentId: string, sceneId: string): Scene {
  const scene = scenesOf(state, incidentId).find(({ id }) => id === sceneId);
  if (!scene) throw new Refusal('scene.missing');
  return scene;
}

export function sceneTitle(scene: Scene, words: Words): string {
  return scene.name || words.t('scene.first');
}
