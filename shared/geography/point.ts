import { distance } from '@turf/distance';
import { z } from 'zod';

export const pointShape = { lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) };
export const pointSchema = z.strictObject(pointShape);
export type Point = z.infer<typeof pointSchema>;

/** Along a meridian, on the sphere that `distanceKm` uses, rounded down so that it is safe as a lower bound. */
export const KM_PER_DEGREE = 111.19;

export function distanceKm(from: Point, to: Point): number {
  return distance([from.lon, from.lat], [to.lon, to.lat]);
}

/** Five decimals are about a metre. */
export function roundPoint({ lat, lon }: Point): Point {
  return { lat: Number(lat.toFixed(5)), lon: Number(lon.toFixed(5)) };
}
