import { z } from 'zod';
import type { Point } from '../geography/point';
import { requireIncident, requireOpenIncident, type Incident } from '../incidents/incident';
import { defineChange, defineOpening } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { Refusal } from '../record/refusal';
import { describeWind } from '../scene/wind';
import { closeDirections } from '../text/directions';
import type { Words } from '../text/words';

export const protectionLevels = ['A', 'B', 'C', 'D'] as const;
export type ProtectionLevel = (typeof protectionLevels)[number];

export interface Scene extends Point {
  id: string;
  incidentId: string;
  name: string;
  /** The bearing that the wind comes from. */
  windFrom: number | null;
  protection: ProtectionLevel | null;
}

/** The first scene has no position of its own until it is moved: it follows the incident. */
type StoredScene = Omit<Scene, keyof Point> & Partial<Point> & { addedAt: string; removed: boolean };

export const sceneKind: EntityKind<StoredScene> = { name: 'scene', revision: 1 };

const blank = { name: '', windFrom: null, protection: null, addedAt: '', removed: false };

const resolved = new WeakMap<object, { incident: Incident; scene: Scene }>();

/** A scene keeps its identity until it or its incident changes, so that screens can select it. */
function resolve(incident: Incident, stored: StoredScene | undefined): Scene {
  const known = resolved.get(stored ?? incident);
  if (known?.incident === incident) return known.scene;
  const { id, lat, lon } = incident;
  const scene = { id, incidentId: id, lat, lon, ...blank, ...stored };
  resolved.set(stored ?? incident, { incident, scene });
  return scene;
}

/** Every incident has a first scene, which has the incident's own id and begins at its position. */
export function scenesOf(state: State, incidentId: string): Scene[] {
  const incident = requireIncident(state, incidentId);
  const added = state
    .where(sceneKind, 'incidentId', incidentId)
    .filter(({ id, removed }) => id !== incidentId && !removed)
    .sort((a, b) => a.addedAt.localeCompare(b.addedAt) || byId(a, b));
  return [state.get(sceneKind, incidentId), ...added].map((stored) => resolve(incident, stored));
}

export function requireScene(state: State, incidentId: string, sceneId: string): Scene {
  const scene = scenesOf(state, incidentId).find(({ id }) => id === sceneId);
  if (!scene) throw new Refusal('scene.missing');
  return scene;
}

/** The scene that a command names, or else the first; its incident must be open. */
export function requireOpenScene(state: State, site: { incidentId: string; sceneId?: string }): Scene {
  requireOpenIncident(state, site.incidentId);
  return requireScene(state, site.incidentId, site.sceneId ?? site.incidentId);
}

/** Striking out an entry must not bring anything back to a scene that is gone. */
export function refuseRemovedScene(state: State, sceneId: string): void {
  if (state.get(sceneKind, sceneId)?.removed) throw new Refusal('scene.missing');
}

export function sceneTitle(scene: Pick<Scene, 'name'> | undefined, words: Words): string {
  return scene?.name || words.t('scene.first');
}

export const sceneAdded = defineOpening(sceneKind, {
  type: 'scene.added',
  data: z.object({ incidentId: z.string(), name: z.string(), lat: z.number(), lon: z.number() }),
  apply: (_, data, { entityId, at }) => ({ ...blank, id: entityId, ...data, addedAt: at }),
  describe: (scene, { words }) => words.t('log.sceneAdded', { scene: scene.name }),
});

export const sceneChanged = defineOpening(sceneKind, {
  type: 'scene.changed',
  data: z
    .object({
      name: z.string(),
      lat: z.number(),
      lon: z.number(),
      windFrom: z.number().nullable(),
      protection: z.enum(protectionLevels).nullable(),
    })
    .partial(),
  correctable: 'strike',
  apply: (scene, data, { entityId: id, incidentId }) => {
    const before = scene ?? (id === incidentId ? { ...blank, id, incidentId } : undefined);
    return before && { ...before, ...data };
  },
  describe: ({ name, lat, lon, windFrom, protection }, { words, entity }) => {
    const changes = [
      name !== undefined && words.t('log.sceneNamed', { name }),
      (lat ?? lon) !== undefined && words.t('log.sceneMoved'),
      windFrom !== undefined && words.t('wind.is', { wind: describeWind(windFrom, words) }),
      protection !== undefined &&
        words.t('protection.is', { level: words.t(`protection.${protection ?? 'unset'}`) }),
    ];
    const title = closeDirections(sceneTitle(entity, words));
    return `${title}: ${words.list(changes.flatMap((change) => change || []))}`;
  },
});

export const sceneRemoved = defineChange(sceneKind, {
  type: 'scene.removed',
  data: z.object({}),
  correctable: 'strike',
  apply: (scene) => ({ ...scene, removed: true }),
  describe: (_, { words, entity }) => words.t('log.sceneRemoved', { scene: sceneTitle(entity, words) }),
});
