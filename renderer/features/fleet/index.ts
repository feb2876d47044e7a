import { IconMap2 } from '@tabler/icons-react';
import { zonesOfUniversity } from '../../../shared/coding/scheme';
import { locateIn } from '../../../shared/geography/county-lookup';
import type { Point } from '../../../shared/geography/point';
import type { Feature } from '../../app/feature';
import { currentState } from '../../app/record';
import { typedLocation } from '../../map/LocationField';
import { startAdding } from './AddForm';
import { fleetLayers } from './fleet-layers';
import { FleetLayer } from './FleetLayer';
import { goTo } from './focus';
import { RegionPanel } from './RegionPanel';
import { searchFleet } from './search';

function zoneAt(point: Point | undefined): string | undefined {
  return point && zonesOfUniversity(locateIn(currentState(), point)?.university ?? '')[0]?.id;
}

function goToZoneAt(point: Point | undefined): void {
  const id = zoneAt(point);
  goTo(id ? { kind: 'zone', id } : { kind: 'country' });
}

export const fleetFeature: Feature = {
  id: 'region',
  icon: IconMap2,
  label: 'region.title',
  Panel: RegionPanel,
  MapLayer: FleetLayer,
  layers: fleetLayers,
  search: searchFleet,
  actions: [
    {
      label: 'fleet.add',
      atPoint: 'fleet.addHere',
      run: (point) => startAdding({ code: zoneAt(point), ...(point && typedLocation(point)) }),
    },
    { label: 'map.whole', atPoint: 'region.goToZone', run: goToZoneAt },
  ],
};
