import { z } from 'zod';
import type { Extent, Omission } from '../../../shared/geography/basemap';
import { openArchive } from './archive';
import { locate, readDocument, readWhole, type Supply } from './supply';
import type { TileSet } from './tile-set';

const WORLD: Extent = [-180, -85, 180, 85];
const zoom = z.int().min(0).max(30);

const tileJsonSchema = z.object({
  tiles: z.array(z.string()).optional(),
  bounds: z.tuple([z.number(), z.number(), z.number(), z.number()]).optional(),
  minzoom: zoom.optional(),
  maxzoom: zoom.optional(),
  scheme: z.enum(['xyz', 'tms']).optional(),
  attribution: z.string().optional(),
});

export const sourceSchema = z.looseObject({
  ...tileJsonSchema.shape,
  type: z.string(),
  url: z.string().optional(),
  tileSize: z.number().positive().optional(),
});
export type StyleSource = z.output<typeof sourceSchema>;

/** What a source's address leads to, or why it is left out. */
export async function openTiles(supply: Supply, source: StyleSource): Promise<TileSet | Omission> {
  let base = supply.styleUrl;
  let described: z.output<typeof tileJsonSchema> = source;
  if (source.url !== undefined) {
    const url = locate(supply, source.url.replace(/^pmtiles:\/\//, ''));
    if (!url) return elsewhere(source.url);
    if (source.url.startsWith('pmtiles:') || /\.pmtiles$/i.test(url.pathname)) {
      const archive = await openArchive(supply, url);
      return { ...archive, attribution: source.attribution ?? archive.attribution };
    }
    described = { ...(await readDocument(supply, url, tileJsonSchema)), ...source };
    base = url;
  }

  const { tiles = [], bounds = WORLD, minzoom = 0, maxzoom = 22, scheme = 'xyz', attribution } = described;
  const template = tiles.find((candidate) => locate(supply, candidate, base));
  if (tiles[0] && !template) return elsewhere(tiles[0]);
  if (!template?.includes('{z}')) return { kind: 'unsupported', name: template ?? source.type };
  return {
    bounds,
    minzoom,
    maxzoom,
    scheme,
    attribution,
    tile(z, x, y) {
      const values: Record<string, number | string> = { z, x, y, ratio: '' };
      const reference = template.replace(/{(z|x|y|ratio)}/g, (_, key: string) => String(values[key]));
      return readWhole(supply, locate(supply, reference, base));
    },
  };
}

/** The page is given the shapes themselves, so that it has no address to fetch. */
export async function inlineShapes(
  supply: Supply,
  source: StyleSource,
): Promise<{ data: unknown } | Omission> {
  if (typeof source.data !== 'string') return { data: source.data };
  const url = locate(supply, source.data);
  return url ? { data: await readDocument(supply, url, z.looseObject({})) } : elsewhere(source.data);
}

export function elsewhere(reference: string): Omission {
  return { kind: 'elsewhere', name: reference.replace(/\?.*/s, '').slice(0, 200) };
}
