import type { Extent } from '../../../shared/geography/basemap';

/** The names are those of a style's source. */
export interface TileSet {
  bounds: Extent;
  minzoom: number;
  maxzoom: number;
  scheme: 'xyz' | 'tms';
  attribution?: string;
  tile(z: number, x: number, y: number): Promise<Buffer | undefined>;
}

/** Reads the tile in the middle, to learn whether tiles can be read at all. It may well be empty. */
export async function tryTile({ bounds, minzoom, scheme, tile }: TileSet): Promise<void> {
  const [west, south, east, north] = bounds;
  const across = 2 ** minzoom;
  const latitude = ((south + north) / 2) * (Math.PI / 180);
  const x = Math.floor(((west + east) / 720 + 0.5) * across);
  const y = Math.floor((0.5 - Math.asinh(Math.tan(latitude)) / (2 * Math.PI)) * across);
  await tile(minzoom, x, scheme === 'tms' ? across - 1 - y : y);
}
