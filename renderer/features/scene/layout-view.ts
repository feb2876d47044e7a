import { create } from 'zustand';
import { placesAt } from '../../../shared/casualties/place';
import type { Scene } from '../../../shared/casualties/scene';
import { outlineOf, type Shape } from '../../../shared/scene/shape';
import { zonesAt, type ZoneType } from '../../../shared/scene/zone';
import { currentState } from '../../app/record';
import { showOnMap } from '../../map/map-store';

interface LayoutView {
  /** The zone that is picked, in the list and on the map. */
  zoneId: string | null;
  /** The kind of zone whose corners are being placed. */
  drawing: ZoneType | null;
  /** The shape that a drag would give if it ended now. */
  preview: Shape | null;
}

export const useLayoutView = create<LayoutView>(() => ({ zoneId: null, drawing: null, preview: null }));

export function toggleZone(id: string): void {
  useLayoutView.setState(({ zoneId }) => ({ zoneId: zoneId === id ? null : id }));
}

/** The cold zone is left out: it would shrink the part where the work is. */
export function frameScene(scene: Scene): void {
  const state = currentState();
  const edges = zonesAt(state, scene).flatMap(({ type, shape }) =>
    type === 'cold' ? [] : outlineOf(shape, 4),
  );
  showOnMap({ points: [scene, ...placesAt(state, scene), ...edges], maxZoom: 16.5 });
}
