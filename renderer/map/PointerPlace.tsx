import type { LatLng, LeafletMouseEvent } from 'leaflet';
import { useEffect, useState, type ReactNode } from 'react';
import { formatDegreesMinutes } from '../../shared/geography/coordinates';
import { formatPoint } from '../../shared/geography/describe';
import { useWords } from '../app/words';
import { Code } from '../ui/layout';
import { useMap } from './map-store';

/** The coordinates under the pointer, or of the map's centre when the pointer is elsewhere or keys move it. */
export function PointerPlace(): ReactNode {
  const map = useMap();
  const { t } = useWords();
  const [place, setPlace] = useState<LatLng>(() => map.getCenter());
  useEffect(() => {
    const showCentre = (): void => setPlace(map.getCenter());
    const handlers = {
      mousemove: ({ latlng }: LeafletMouseEvent) => setPlace(latlng),
      mouseout: showCentre,
      moveend: showCentre,
    };
    map.on(handlers);
    showCentre();
    return () => void map.off(handlers);
  }, [map]);
  const point = { lat: place.lat, lon: place.lng };
  return (
    <div className="map-place" role="group" aria-label={t('map.coordinates')}>
      <Code>{formatPoint(point)}</Code>
      <Code>{formatDegreesMinutes(point)}</Code>
    </div>
  );
}
