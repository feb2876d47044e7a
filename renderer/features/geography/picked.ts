import { create } from 'zustand';
import type { County } from '../../../shared/geography/county';
import { cornersOf } from '../../../shared/geography/outline';
import { showOnMap } from '../../map/map-store';

export const usePickedCounty = create<{ id: string | null }>(() => ({ id: null }));

export function showCounty({ id, geometry }: County): void {
  usePickedCounty.setState({ id });
  showOnMap({ points: cornersOf(geometry), maxZoom: 8.5 });
}
