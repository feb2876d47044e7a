import { Refusal } from '../../../shared/record/refusal';
import { errorCode } from '../storage/files';
import { MOST_BYTES, MOST_MEGABYTES, type ByteRange, type Content, type Supply } from './supply';

const PATIENCE_MS = 8000;
const MOST_REDIRECTS = 3;

/** Without the query, which may hold a key. */
const nameOf = (url: URL): string => `${url.protocol}//${url.host}${url.pathname}`;

async function bodyOf(response: Response, name: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new Refusal('basemap.tooLarge', { name, megabytes: MOST_MEGABYTES });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function serverSupply(address: string, patienceMs = PATIENCE_MS): Supply {
  const styleUrl = URL.canParse(address) ? new URL(address) : undefined;
  if (!styleUrl || !/^https?:$/.test(styleUrl.protocol) || styleUrl.username || styleUrl.password)
    throw new Refusal('basemap.address');
  const holds = (url: URL): boolean => url.protocol === styleUrl.protocol && url.host === styleUrl.host;

  async function download(first: URL, signal: AbortSignal, range?: ByteRange): Promise<Content | undefined> {
    const headers = range && { Range: `bytes=${range.offset}-${range.offset + range.length - 1}` };
    for (let url = first, redirects = 0; ; redirects++) {
      const name = nameOf(url);
      if (!holds(url)) throw new Refusal('basemap.elsewhere', { name });
      const response = await fetch(url, { redirect: 'manual', signal, headers });
      const { status } = response;
      if (status === (range ? 206 : 200))
        return { bytes: await bodyOf(response, name), version: response.headers.get('etag') ?? undefined };
      await response.body?.cancel();
      if (status === 204 || status === 404) return undefined;
      if (status === 200) throw new Refusal('basemap.noRanges', { name });
      const location = response.headers.get('location');
      if (!location || redirects === MOST_REDIRECTS)
        throw new Refusal('basemap.serverRefused', { name, status: String(status) });
      url = new URL(location, url);
    }
  }

  return {
    styleUrl,
    holds,
    nameOf,
    async read(url, range) {
      const signal = AbortSignal.timeout(patienceMs);
      return download(url, signal, range).catch((error: Error) => {
        if (error instanceof Refusal) throw error;
        const name = styleUrl.host;
        throw signal.aborted
          ? new Refusal('basemap.serverSlow', { name, seconds: patienceMs / 1000 })
          : new Refusal('basemap.serverDown', { name, cause: errorCode(error.cause ?? error) ?? error.name });
      });
    },
  };
}
