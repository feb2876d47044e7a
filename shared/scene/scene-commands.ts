import { z } from 'zod';
import { casualtiesOf } from '../casualties/casualty';
import { placesAt } from '../casualties/place';
import {
  protectionLevels,
  requireOpenScene,
  sceneAdded,
  sceneChanged,
  sceneRemoved,
  scenesOf,
} from '../casualties/scene';
import { pointShape } from '../geography/point';
import { requireOpenIncident } from '../incidents/incident';
import { requireChange } from '../record/changed-fields';
import { defineCommand, type Domain } from '../record/define';
import type { State } from '../record/entities';
import { line, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { searchKey } from '../text/normalize';
import { staysAt } from './staging';
import { layOutScene } from './standard-layout';
import { zonesAt } from './zone';

function requireFreeName(state: State, incidentId: string, sceneId: string, name: string): void {
  if (
    scenesOf(state, incidentId).some(
      (other) => other.id !== sceneId && searchKey(other.name) === searchKey(name),
    )
  )
    throw new Refusal('scene.nameInUse', { name });
}

const siteShape = { incidentId: reference, sceneId: reference.optional() };

export const addScene = defineCommand(
  'scene.add',
  { incidentId: reference, name: line, ...pointShape },
  (scene, { id, state }) => {
    requireOpenIncident(state, scene.incidentId);
    requireFreeName(state, scene.incidentId, id, scene.name);
    return [sceneAdded.on(id, scene, scene.incidentId)];
  },
);

/** Fields that are left out stay as they are. */
export const editScene = defineCommand(
  'scene.edit',
  {
    ...siteShape,
    name: line.optional(),
    windFrom: z.int().min(0).max(359).nullish(),
    protection: z.enum(protectionLevels).nullish(),
  },
  ({ incidentId, sceneId, ...changes }, { state }) => {
    const scene = requireOpenScene(state, { incidentId, sceneId });
    if (changes.name) requireFreeName(state, incidentId, scene.id, changes.name);
    return [sceneChanged.on(scene.id, requireChange(scene, changes), incidentId)];
  },
);

/** Its places and zones stay where they are: they stand for things on the ground. */
export const moveScene = defineCommand(
  'scene.move',
  { ...siteShape, ...pointShape },
  ({ lat, lon, ...site }, { state }) => [
    sceneChanged.on(requireOpenScene(state, site).id, { lat, lon }, site.incidentId),
  ],
);

export const removeScene = defineCommand(
  'scene.remove',
  { incidentId: reference, sceneId: reference },
  (site, { state }) => {
    const scene = requireOpenScene(state, site);
    if (scene.id === scene.incidentId) throw new Refusal('scene.isFirst');
    const held = {
      casualties: casualtiesOf(state, scene.incidentId).filter(({ sceneId }) => sceneId === scene.id).length,
      drawn: placesAt(state, scene).length + zonesAt(state, scene).length,
      resources: staysAt(state, scene.id).length,
    };
    if (Object.values(held).some(Boolean)) throw new Refusal('scene.notEmpty', held);
    return [sceneRemoved.on(scene.id, {}, scene.incidentId)];
  },
);

export const sceneDomain: Domain = {
  events: [sceneAdded, sceneChanged, sceneRemoved],
  commands: [addScene, editScene, moveScene, removeScene, layOutScene],
};
