import { Refusal } from '../record/refusal';
import type { Point } from './point';

// Iran with a margin for its waters. Wide enough for any real station, and narrow enough to catch swapped axes.
const isInServiceArea = ({ lat, lon }: Point): boolean =>
  lat >= 24 && lat <= 40.5 && lon >= 43.5 && lon <= 64;

export function requireInServiceArea(point: Point): void {
  if (isInServiceArea(point)) return;
  throw new Refusal(
    isInServiceArea({ lat: point.lon, lon: point.lat }) ? 'position.swapped' : 'position.outside',
  );
}
