import { canvas, type Map as LeafletMap, type Renderer } from 'leaflet';

const paneOf = (map: LeafletMap, name: string): HTMLElement => map.getPane(name) ?? map.createPane(name);

export function streetsPane(map: LeafletMap): HTMLElement {
  return paneOf(map, 'streets');
}

/** For the land's fill, which streets cover where they exist and which shows where they do not. */
export function rendererUnderStreets(map: LeafletMap): Renderer {
  paneOf(map, 'land');
  return canvas({ pane: 'land', padding: 0.4 });
}
