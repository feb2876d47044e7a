import { promisify } from 'node:util';
import { brotliDecompress, gunzip } from 'node:zlib';
import { Compression, EtagMismatch, PMTiles, ResolvedValueCache, TileType, type Source } from 'pmtiles';
import { Refusal } from '../../../shared/record/refusal';
import { MOST_BYTES, type Supply } from './supply';
import type { TileSet } from './tile-set';

const CACHED_DIRECTORIES = 100;
const drawable = [TileType.Mvt, TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif];

/** The tiles of a PMTiles file, read a range at a time. */
export async function openArchive(supply: Supply, url: URL): Promise<TileSet> {
  const name = supply.nameOf(url);
  const damaged = (error?: unknown): never => {
    throw error instanceof Refusal ? error : new Refusal('basemap.damaged', { name });
  };

  async function decompress(packed: ArrayBuffer, compression: Compression): Promise<ArrayBuffer> {
    if (compression === Compression.Zstd) throw new Refusal('basemap.tileFormat', { name });
    if (compression !== Compression.Gzip && compression !== Compression.Brotli) return packed;
    const unpack = compression === Compression.Gzip ? promisify(gunzip) : promisify(brotliDecompress);
    return new Uint8Array(await unpack(packed, { maxOutputLength: MOST_BYTES })).buffer;
  }

  const source: Source = {
    getKey: () => url.href,
    async getBytes(offset, length, _signal, knownVersion) {
      const content = await supply.read(url, { offset, length });
      if (!content) throw new Refusal('basemap.missing', { name });
      if (knownVersion && content.version !== knownVersion) throw new EtagMismatch();
      // Only the first read asks for more than a small file has.
      if (offset > 0 && content.bytes.length < length) damaged();
      return { data: new Uint8Array(content.bytes).buffer, etag: content.version };
    },
  };
  const archive = new PMTiles(
    source,
    new ResolvedValueCache(CACHED_DIRECTORIES, true, decompress),
    decompress,
  );

  const header = await archive.getHeader().catch(damaged);
  if (!drawable.includes(header.tileType)) throw new Refusal('basemap.tileFormat', { name });
  // The last byte, since a copy that was cut short is otherwise noticed only in some far province.
  await source.getBytes(header.tileDataOffset + (header.tileDataLength ?? 0) - 1, 1);
  const metadata = (await archive.getMetadata().catch(damaged)) as { attribution?: unknown } | null;
  return {
    bounds: [header.minLon, header.minLat, header.maxLon, header.maxLat],
    minzoom: header.minZoom,
    maxzoom: header.maxZoom,
    scheme: 'xyz',
    attribution: typeof metadata?.attribution === 'string' ? metadata.attribution : undefined,
    async tile(z, x, y) {
      const found = await archive.getZxy(z, x, y).catch(damaged);
      return found && Buffer.from(found.data);
    },
  };
}
