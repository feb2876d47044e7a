import type { Place, PlaceType } from '../casualties/place';
import type { Scene } from '../casualties/scene';
import type { Point } from '../geography/point';
import { edgesOf, metresOutside, offsetOf, outlineOf } from './shape';
import type { Zone } from './zone';

export type Danger = 'hot' | 'warm' | 'downwind';

type Hazard = Pick<Zone, 'sceneId' | 'type' | 'shape'>;

/** Command, treatment and staging. Collection and decontamination belong near the hazard. */
const keptClear: readonly PlaceType[] = [
  'command-post',
  'medical-post',
  'red-area',
  'yellow-area',
  'green-area',
  'field-hospital',
  'staging',
  'evacuation',
];

/** Whether any part of the source lies within 45° of straight upwind from the point. */
function isDownwind(point: Point, source: readonly Point[], windFrom: number): boolean {
  const offsets = source.map((corner) => offsetOf(point, corner, windFrom));
  return edgesOf(offsets).some(([[along, across], [endAlong, endAcross]]) => {
    if (along >= Math.abs(across)) return true;
    // A long side may pass straight upwind with both its ends out of the cone.
    return across * endAcross < 0 && along + ((endAlong - along) * across) / (across - endAcross) >= 0;
  });
}

/**
 * What is wrong with where a place lies. It is in a zone, of any scene, if any part of it is.
 * It is downwind of its own scene's hot zones, or of the scene itself while none is drawn.
 */
export function dangersOf(
  place: Point & Pick<Place, 'type' | 'radius'>,
  scene: Scene,
  zones: readonly Hazard[],
): Danger[] {
  if (!keptClear.includes(place.type)) return [];
  const inside = (['hot', 'warm'] as const).find((type) =>
    zones.some((zone) => zone.type === type && metresOutside(zone.shape, place) < place.radius),
  );
  const hot = zones.filter(({ type, sceneId }) => type === 'hot' && sceneId === scene.id);
  const sources = hot.length > 0 ? hot.map(({ shape }) => outlineOf(shape)) : [[scene]];
  const { windFrom } = scene;
  const isExposed =
    inside !== 'hot' && windFrom !== null && sources.some((source) => isDownwind(place, source, windFrom));
  return [...(inside ? [inside] : []), ...(isExposed ? (['downwind'] as const) : [])];
}
