import type { Map as LeafletMap } from 'leaflet';

const paneOf = (map: LeafletMap, name: string): HTMLElement => map.getPane(name) ?? map.createPane(name);

export function streetsPane(map: LeafletMap): HTMLElement {
  return paneOf(map, 'streets');
}

/** For the land's fill, which streets cover where they exist and which shows where they do not. */
export function paneUnderStreets(map: LeafletMap): HTMLElement {
  return paneOf(map, 'land');
}
