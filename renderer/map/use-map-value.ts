import type { Map as LeafletMap } from 'leaflet';
import { useCallback, useSyncExternalStore } from 'react';
import { useMap } from './map-store';

/** Something read off the map's view, kept current as it comes to rest. */
export function useMapValue<Value extends number | boolean>(read: (map: LeafletMap) => Value): Value {
  const map = useMap();
  const subscribe = useCallback(
    (onChange: () => void) => {
      map.on('moveend', onChange);
      return () => void map.off('moveend', onChange);
    },
    [map],
  );
  return useSyncExternalStore(subscribe, () => read(map));
}
