import model from '../../resources/travel.json' with { type: 'json' };
import { distanceKm, type Point } from './point';

export type TravelMode = keyof typeof model;

/** An estimate from straight-line distance. It knows nothing of roads, mountains, weather or traffic. */
export function minutesForKm(straightKm: number, mode: TravelMode = 'road'): number {
  const { startMinutes, detour, firstKm, firstKmPerHour, thenKmPerHour } = model[mode];
  const km = straightKm * detour;
  return (
    startMinutes + 60 * (Math.min(km, firstKm) / firstKmPerHour + Math.max(0, km - firstKm) / thenKmPerHour)
  );
}

export function travelMinutes(from: Point, to: Point, mode: TravelMode = 'road'): number {
  return minutesForKm(distanceKm(from, to), mode);
}

/** The inverse of `minutesForKm`. */
export function kmWithin(minutes: number, mode: TravelMode = 'road'): number {
  const { startMinutes, detour, firstKm, firstKmPerHour, thenKmPerHour } = model[mode];
  const hours = Math.max(0, minutes - startMinutes) / 60;
  const firstHours = Math.min(hours, firstKm / firstKmPerHour);
  return (firstHours * firstKmPerHour + (hours - firstHours) * thenKmPerHour) / detour;
}
