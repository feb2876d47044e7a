import type { Map as LeafletMap } from 'leaflet';
import { createContext, useContext } from 'react';
import { create } from 'zustand';
import type { Point } from '../../shared/geography/point';

export type MapTarget = { point: Point; zoom: number } | { points: readonly Point[]; maxZoom?: number };

export const IRAN: MapTarget = {
  points: [
    { lat: 25, lon: 44 },
    { lat: 39.8, lon: 63.4 },
  ],
};

/** The map cannot be moved beyond this. */
export const MAP_LIMITS = { south: 14, west: 30, north: 48, east: 76 };

export function isOnMap({ lat, lon }: Point): boolean {
  const { south, west, north, east } = MAP_LIMITS;
  return lat >= south && lat <= north && lon >= west && lon <= east;
}

interface MapRequests {
  target: MapTarget;
  /** While set, the next click on the map answers this and does nothing else. */
  picking: { prompt: string; onPick(point: Point): void } | null;
  /** A position that a form holds but has not saved. */
  pin: Point | null;
  /** Coordinates that were searched for, marked until the map is sent elsewhere. */
  found: Point | null;
}

export const useMapRequests = create<MapRequests>(() => ({
  target: IRAN,
  picking: null,
  pin: null,
  found: null,
}));

export function showOnMap(target: MapTarget): void {
  useMapRequests.setState({ target: { ...target }, found: null });
}

export function pickOnMap(prompt: string, onPick: (point: Point) => void): void {
  useMapRequests.setState({ picking: { prompt, onPick } });
}

export function stopPicking(): void {
  useMapRequests.setState({ picking: null });
}

export const MapContext = createContext<LeafletMap | null>(null);

export function useMap(): LeafletMap {
  const map = useContext(MapContext);
  if (!map) throw new Error('A map layer must be inside MapView');
  return map;
}
