import type { TextKey } from '../../shared/text/catalogue';
import { startMeasuring } from './measuring';
import { enterWall } from './wall';

/** The map's own tools, for the search box. */
export const mapActions: { label: TextKey; run(): void }[] = [
  { label: 'map.measure', run: startMeasuring },
  { label: 'map.wall', run: enterWall },
];
