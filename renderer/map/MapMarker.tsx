import { divIcon, marker, type Marker } from 'leaflet';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { roundPoint, type Point } from '../../shared/geography/point';
import { directionOf } from '../../shared/text/language';
import { usePreference } from '../app/preferences';
import { useMap } from './map-store';

interface MapMarkerProps {
  point: Point;
  /** Makes it draggable. The marker goes back to `point` once this settles, so a refused move is undone. */
  onDrag?(point: Point): Promise<unknown>;
  lift?: number;
  children: ReactNode;
}

/** One of the few things on the map that are real elements, centred on its point. */
export function MapMarker({ point: { lat, lon }, onDrag, lift = 0, children }: MapMarkerProps): ReactNode {
  const map = useMap();
  const language = usePreference('language');
  const [element] = useState(() => document.createElement('div'));
  const [drags, setDrags] = useState(0);
  const draggable = onDrag !== undefined;
  const onDragEnd = useEffectEvent((dragged: Marker) => {
    const { lat, lng } = dragged.getLatLng();
    void onDrag?.(roundPoint({ lat, lon: lng })).finally(() => setDrags(drags + 1));
  });

  useEffect(() => {
    const icon = divIcon({ html: element, className: 'map-marker', iconSize: [0, 0] });
    const placed = marker([lat, lon], { icon, draggable, keyboard: false, zIndexOffset: lift }).addTo(map);
    placed.on('dragend', () => onDragEnd(placed));
    return () => void placed.remove();
  }, [map, element, lat, lon, draggable, lift, drags]);

  return createPortal(<div dir={directionOf(language)}>{children}</div>, element);
}
