import { z } from 'zod';
import { newPlace, placeMoved, placesAt, usualRadius, type PlaceType } from '../casualties/place';
import { requireOpenScene } from '../casualties/scene';
import { pointSchema, roundPoint } from '../geography/point';
import { defineCommand } from '../record/define';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { dangersOf } from './safety';
import { offsetOf, outlineOf, pointAt, type Offset } from './shape';
import { newZone, usualZoneRadius, zonesOf, type ZoneType } from './zone';

/** Metres upwind of the warm zone's edge, and to one side. Casualties flow up the middle. */
const standard: [PlaceType, Offset][] = [
  ['collection', [50, 0]],
  ['command-post', [50, -260]],
  ['mortuary', [20, 280]],
  ['medical-post', [190, 0]],
  ['red-area', [190, -170]],
  ['yellow-area', [190, 170]],
  ['green-area', [190, 340]],
  ['evacuation', [330, 0]],
  ['staging', [330, -230]],
];
const hazardTypes = ['hot', 'warm', 'cold'] as const;
const WEST = 270;
const STEP_METRES = 25;
const MOST_STEPS = 4000;

/**
 * Places that the scene already has are moved, with their casualties; zones that it has are kept.
 * While the wind is unknown the layout lies to the west.
 */
export const layOutScene = defineCommand(
  'scene.layOut',
  { incidentId: reference, sceneId: reference.optional(), withZones: z.boolean().default(true) },
  ({ withZones, ...site }, { id, state }) => {
    const scene = requireOpenScene(state, site);
    const { id: sceneId, incidentId, lat, lon } = scene;
    const upwind = scene.windFrom ?? WEST;
    const drawn = zonesOf(state, incidentId);
    const missing = hazardTypes.filter(
      (type) => withZones && !drawn.some((zone) => zone.sceneId === sceneId && zone.type === type),
    );
    const zones = [
      ...drawn,
      ...missing.map((type) => ({ sceneId, type, shape: { lat, lon, radius: usualZoneRadius[type] } })),
    ];
    const reachOf = (type: ZoneType): number =>
      zones
        .flatMap((zone) => (zone.sceneId === sceneId && zone.type === type ? outlineOf(zone.shape) : []))
        .reduce((most, corner) => Math.max(most, offsetOf(scene, corner, upwind)[0]), 0);
    const hotEdge = reachOf('hot');
    const edge = Math.max(hotEdge, reachOf('warm'));

    const places = placesAt(state, scene);
    const spots = standard.map(([type, [along, across]]): [PlaceType, Offset] => [
      type,
      [edge + along, across],
    ]);
    if (withZones || places.some(({ type }) => type === 'decontamination'))
      spots.unshift(['decontamination', [(hotEdge + edge) / 2, 0]]);

    const placeDrafts = spots.map(([type, [along, across]]) => {
      const existing = places.find((place) => place.type === type);
      const radius = existing?.radius ?? usualRadius(type);
      // Another scene's zones, or a place that was enlarged, may need more room.
      for (let step = 0; step < MOST_STEPS; step += 1) {
        const point = roundPoint(pointAt(scene, [along + step * STEP_METRES, across], upwind));
        if (!pointSchema.safeParse(point).success) break;
        if (dangersOf({ ...point, type, radius }, scene, zones).length > 0) continue;
        return existing
          ? placeMoved.on(existing.id, point, incidentId)
          : newPlace(state, `${id}.${type}`, scene, { ...point, type });
      }
      throw new Refusal('scene.noRoom');
    });
    return [...missing.map((type) => newZone(state, `${id}.${type}`, scene, type)), ...placeDrafts];
  },
);
