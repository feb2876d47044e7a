import { DomUtil, type Map as LeafletMap } from 'leaflet';
import type { RequestParameters, Style } from 'mapbox-gl';
import mapboxgl from 'mapbox-gl/dist/mapbox-gl-csp.js';
import type { Basemap } from '../../../shared/geography/basemap';
import { Refusal } from '../../../shared/record/refusal';
import { useSession } from '../../app/api';
import { streetsPane } from './panes';
import workerUrl from './streets.worker?worker&url';

// The only file in the page that knows mapbox-gl. It is loaded when streets are first turned on.
mapboxgl.workerUrl = workerUrl;

const FIRST_DRAWING_MS = 45_000;

function fromHost(url: string): RequestParameters {
  const { pathname } = new URL(url, location.origin);
  return {
    url: location.origin + pathname,
    headers: { Authorization: `Bearer ${useSession.getState().token}` },
    // A browser keeps such requests on connections of their own, so slow tiles never hold up a command.
    credentials: 'omit' as RequestParameters['credentials'],
  };
}

function createGlMap(container: HTMLElement, { style }: Basemap): mapboxgl.Map {
  const { sprite } = style as Style;
  try {
    return new mapboxgl.Map({
      container,
      // mapbox-gl takes a sprite's address apart, and needs a whole one.
      style: { ...(style as Style), ...(sprite && { sprite: location.origin + sprite }) },
      interactive: false,
      attributionControl: false,
      trackResize: false,
      fadeDuration: 0,
      transformRequest: fromHost,
    });
  } catch {
    container.remove();
    throw new Refusal('basemap.noWebGl');
  }
}

/** Draws streets in step with the map, until the returned function is called. */
export function drawStreets(
  map: LeafletMap,
  basemap: Basemap,
  { onDrawn, onFailure }: { onDrawn(): void; onFailure(cause: Refusal): void },
): () => void {
  const container = DomUtil.create('div', 'streets', streetsPane(map));
  container.ariaHidden = 'true';
  const gl = createGlMap(container, basemap);
  gl.getCanvas().removeAttribute('tabindex');

  function follow(): void {
    const size = map.getSize();
    Object.assign(container.style, { width: `${size.x}px`, height: `${size.y}px` });
    // Not getCenter(): Leaflet draws from an origin rounded to whole pixels.
    const { lat, lng } = map.containerPointToLatLng(size.divideBy(2));
    // The same scale is one zoom less in tiles of 512 pixels.
    gl.resize().jumpTo({ center: [lng, lat], zoom: map.getZoom() - 1 });
  }

  /** Runs with each new picture; until then the old one moves with the map. */
  function place(): void {
    DomUtil.setPosition(container, map.containerPointToLayerPoint([0, 0]));
    // A style's background has no edge, and would hide the built-in map where there are no tiles.
    const [west, south, east, north] = basemap.extent;
    const size = map.getSize();
    const first = map.latLngToContainerPoint([north, west]);
    const last = map.latLngToContainerPoint([south, east]);
    const insets = [first.y, size.x - last.x, size.y - last.y, first.x];
    container.style.clipPath = `inset(${insets.map((inset) => `${Math.max(0, inset)}px`).join(' ')})`;
    container.style.opacity = map.getZoom() < basemap.leastZoom ? '0' : '';
  }

  const deadline = setTimeout(() => onFailure(new Refusal('basemap.notDrawn')), FIRST_DRAWING_MS);
  gl.on('render', place);
  gl.on('error', () => onFailure(new Refusal('basemap.notDrawn')));
  gl.on('webglcontextlost', () => onFailure(new Refusal('basemap.contextLost')));
  gl.on('load', () => {
    clearTimeout(deadline);
    container.dataset.drawn = '';
    onDrawn();
  });
  map.on('move resize', follow);
  follow();

  return () => {
    clearTimeout(deadline);
    map.off('move resize', follow);
    gl.remove();
    container.remove();
  };
}
