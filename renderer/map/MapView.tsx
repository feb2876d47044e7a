import 'leaflet/dist/leaflet.css';
import './map.css';
import './map-tools.css';
import { IconFocus2, IconMapPinFilled } from '@tabler/icons-react';
import { latLngBounds, map as createLeafletMap, type Map as LeafletMap } from 'leaflet';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import type { Point } from '../../shared/geography/point';
import type { Feature } from '../app/feature';
import { useWords } from '../app/words';
import { BaseMap } from './BaseMap';
import { LayerControl } from './LayerControl';
import type { Layer } from './layers';
import { MAP_LIMITS, MapContext, useMap, useMapRequests } from './map-store';
import { MapControls } from './MapControls';
import { MapMarker } from './MapMarker';
import { MapPointer } from './MapPointer';
import { Measure } from './Measure';
import { PointerPlace } from './PointerPlace';
import { symbolLayerOf } from './symbol-layer';
import { useIsWall, WALL_ZOOM } from './wall';
import { Streets } from './streets/Streets';

function createMap(container: HTMLElement): LeafletMap {
  return createLeafletMap(container, {
    center: [32.5, 53.7],
    zoom: 5,
    minZoom: 4.5,
    maxZoom: 19,
    zoomSnap: 0.25,
    // A jump costs one drawing and keeps every symbol in its place; an animation does neither.
    zoomAnimation: false,
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
    maxBounds: latLngBounds([MAP_LIMITS.south, MAP_LIMITS.west], [MAP_LIMITS.north, MAP_LIMITS.east]),
  });
}

/** Fits the points now, and again whenever the map changes size, until the operator moves it. */
function keepFitted(
  map: LeafletMap,
  { points, maxZoom }: { points: readonly Point[]; maxZoom?: number },
): () => void {
  const bounds = latLngBounds(points.map(({ lat, lon }) => [lat, lon]));
  const stop = (): void => void map.off('resize', fit).off('movestart', stop);
  function fit(): void {
    stop();
    map.fitBounds(bounds, { animate: false, padding: maxZoom ? [90, 70] : [20, 20], maxZoom });
    map.on('resize', fit).on('movestart', stop);
  }
  fit();
  return stop;
}

function Requests(): ReactNode {
  const map = useMap();
  const target = useMapRequests((requests) => requests.target);
  const pin = useMapRequests((requests) => requests.pin);
  const found = useMapRequests((requests) => requests.found);
  const isWall = useIsWall();
  useEffect(() => symbolLayerOf(map).enlarge(isWall ? WALL_ZOOM : 0), [map, isWall]);
  useEffect(() => {
    // The panel beside the map may have changed its width in this same render.
    map.invalidateSize({ animate: false });
    if ('point' in target) map.setView([target.point.lat, target.point.lon], target.zoom, { animate: false });
    else return keepFitted(map, target);
  }, [map, target]);
  return (
    <>
      {found && (
        <MapMarker point={found}>
          <IconFocus2 className="map-found" size={34} stroke={1.5} aria-hidden />
        </MapMarker>
      )}
      {pin && (
        <MapMarker point={pin} lift={2000}>
          <IconMapPinFilled className="map-pin" size={32} aria-hidden />
        </MapMarker>
      )}
    </>
  );
}

/** The one map. It stays in view whatever panel is open; features add their layers as children. */
export function MapView({
  actions,
  layers,
  children,
}: {
  actions: NonNullable<Feature['actions']>;
  layers: readonly Layer[];
  children: ReactNode;
}): ReactNode {
  const { t } = useWords();
  const isWall = useIsWall();
  const [map, setMap] = useState<LeafletMap | null>(null);
  const mount = useCallback((container: HTMLDivElement) => {
    const created = createMap(container);
    const resizes = new ResizeObserver(() => created.invalidateSize({ animate: false }));
    resizes.observe(container);
    setMap(created);
    return () => {
      resizes.disconnect();
      created.remove();
    };
  }, []);

  return (
    <section className="map" aria-label={t('map.label')}>
      {/* Leaflet measures from the left, whatever the language. */}
      <div ref={mount} dir="ltr" role="application" aria-label={t('map.label')} />
      {map && (
        <MapContext value={map}>
          <Requests />
          <BaseMap />
          <Streets />
          {children}
          <MapControls />
          <LayerControl layers={layers} />
          {!isWall && <PointerPlace />}
          <Measure />
          <MapPointer actions={isWall ? [] : actions} />
        </MapContext>
      )}
    </section>
  );
}
