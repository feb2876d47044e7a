import { decodeHTML } from 'entities';
import { z } from 'zod';
import type { Basemap, BasemapSetting, Omission } from '../../../shared/geography/basemap';
import { Refusal } from '../../../shared/record/refusal';
import { missingFonts, readGlyphs, readSprite } from './lettering';
import { packSupply } from './pack-supply';
import { serverSupply } from './server-supply';
import { elsewhere, inlineShapes, openTiles, sourceSchema, type StyleSource } from './sources';
import { locate, readDocument, type Supply } from './supply';
import { tryTile, type TileSet } from './tile-set';

const ROUTE = '/api/basemap';
const TILED = ['vector', 'raster', 'raster-dem'];

const styleSchema = z.object({
  version: z.literal(8),
  sources: z.record(z.string(), sourceSchema),
  layers: z.array(
    z.looseObject({
      id: z.string(),
      source: z.string().optional(),
      layout: z.record(z.string(), z.unknown()).optional(),
    }),
  ),
  glyphs: z.string().optional(),
  sprite: z.unknown().optional(),
});
type Layer = z.output<typeof styleSchema>['layers'][number];

export interface OpenBasemap {
  description: Basemap;
  tileSets: TileSet[];
  glyphs(stack: string, range: string): Promise<Buffer | undefined>;
  sprite(suffix: string): Promise<Buffer | undefined>;
}

async function openSources(supply: Supply, given: Record<string, StyleSource>, omissions: Omission[]) {
  const sources = new Map<string, StyleSource>();
  const tileSets: TileSet[] = [];
  const leastZooms: number[] = [];
  for (const [id, source] of Object.entries(given)) {
    const open = TILED.includes(source.type) ? openTiles : source.type === 'geojson' && inlineShapes;
    const opened = open ? await open(supply, source) : ({ kind: 'unsupported', name: id } as const);
    if ('kind' in opened) omissions.push(opened);
    else if ('data' in opened) sources.set(id, { ...source, ...opened });
    else {
      await tryTile(opened);
      const { url, tile, ...rest } = { ...source, ...opened };
      sources.set(id, { ...rest, tiles: [`${ROUTE}/tiles/${tileSets.length}/{z}/{x}/{y}`] });
      tileSets.push(opened);
      // Leaflet counts zoom in tiles of 256 pixels.
      leastZooms.push(opened.minzoom + Math.log2((source.tileSize ?? 512) / 256));
    }
  }
  const [first] = omissions;
  if (tileSets.length > 0) return { sources, tileSets, leastZoom: Math.min(...leastZooms) };
  throw first?.kind === 'elsewhere'
    ? new Refusal('basemap.elsewhere', { name: first.name })
    : new Refusal('basemap.noTiles');
}

/** One layer written for a newer library would otherwise make mapbox-gl reject the whole style. */
async function drawableLayers(style: { layers: Layer[] }, omissions: Omission[]): Promise<Layer[]> {
  const { default: styleSpec } = await import('mapbox-gl/dist/style-spec/index.js');
  const faulty = new Set<Layer | undefined>();
  for (const { message } of styleSpec.validate(JSON.parse(JSON.stringify(style)) as object)) {
    const index = /^layers\[(\d+)]/.exec(message)?.[1];
    if (!index) throw new Refusal('basemap.invalid', { detail: message.slice(0, 200) });
    faulty.add(style.layers[Number(index)]);
  }
  const names = [...faulty].map((layer) => layer?.id).join(', ');
  if (names) omissions.push({ kind: 'layers', name: names.slice(0, 300) });
  const layers = style.layers.filter((layer) => !faulty.has(layer));
  if (!layers.some((layer) => layer.source)) throw new Refusal('basemap.noTiles');
  return layers;
}

function plainText(html = ''): string {
  return decodeHTML(html.slice(0, 2000).replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}

/** Reads and checks a style, and rewrites it so that the page asks the host for everything. */
export async function openBasemap({ kind, folder, address }: BasemapSetting): Promise<OpenBasemap> {
  const supply = kind === 'pack' ? await packSupply(folder) : serverSupply(address);
  const given = await readDocument(supply, supply.styleUrl, styleSchema);
  const omissions: Omission[] = [];
  const { sources, tileSets, leastZoom } = await openSources(supply, given.sources, omissions);

  const held = (reference?: string): string | undefined => {
    if (!reference || locate(supply, reference)) return reference;
    omissions.push(elsewhere(reference));
    return undefined;
  };
  const glyphs = held(given.glyphs);
  if (Array.isArray(given.sprite)) omissions.push({ kind: 'unsupported', name: 'sprite' });
  let sprite = held(typeof given.sprite === 'string' ? given.sprite : undefined);
  if (
    sprite &&
    !((await readSprite(supply, sprite, '.json')) && (await readSprite(supply, sprite, '.png')))
  ) {
    omissions.push({ ...elsewhere(sprite), kind: 'sprite' });
    sprite = undefined;
  }

  const style = {
    version: 8,
    sources: Object.fromEntries(sources),
    layers: given.layers.filter(({ source }) => source === undefined || sources.has(source)),
    glyphs: glyphs && `${ROUTE}/glyphs/{fontstack}/{range}`,
    sprite: sprite && `${ROUTE}/icons/sprite`,
  };
  style.layers = await drawableLayers(style, omissions);
  const layouts = style.layers.map(({ layout = {} }) => layout);
  if (glyphs) omissions.push(...(await missingFonts(supply, glyphs, layouts)));

  const credits = new Set([...sources.values()].map(({ attribution }) => plainText(attribution)));
  const edge = (side: 0 | 1 | 2 | 3): number[] => tileSets.map(({ bounds }) => bounds[side]);
  return {
    description: {
      style,
      attribution: [...credits].filter(Boolean).join(' · '),
      extent: [Math.min(...edge(0)), Math.min(...edge(1)), Math.max(...edge(2)), Math.max(...edge(3))],
      leastZoom,
      omissions,
    },
    tileSets,
    glyphs: async (stack, range) => (glyphs ? readGlyphs(supply, glyphs, stack, range) : undefined),
    sprite: async (suffix) => (sprite ? readSprite(supply, sprite, suffix) : undefined),
  };
}
