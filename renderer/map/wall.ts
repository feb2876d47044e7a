import { create } from 'zustand';
import { stopMeasuring } from './measuring';

const WALL_KEY = 'eoc.wall';

/** On a wall the map's symbols and names are larger by this many steps of zoom. */
export const WALL_ZOOM = 0.5;

/** Kept in the window's own storage, not on the desk, which every window shares. */
export const useIsWall = create(() => sessionStorage.getItem(WALL_KEY) !== null);

export function enterWall(): void {
  stopMeasuring();
  sessionStorage.setItem(WALL_KEY, 'on');
  useIsWall.setState(true, true);
  // Where full screen is refused, the wall fills the window.
  document.documentElement.requestFullscreen().catch(() => undefined);
}

export function leaveWall(): void {
  sessionStorage.removeItem(WALL_KEY);
  useIsWall.setState(false, true);
  if (document.fullscreenElement) void document.exitFullscreen();
}
