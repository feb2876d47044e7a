import { Refusal } from '../../../shared/record/refusal';
import { feedLimits } from '../../../shared/warnings/feed';
import { errorCode } from '../storage/files';
import { MEGABYTE } from '../tables/limits';

const MOST_REDIRECTS = 3;

export function requireAddress(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new Refusal('feed.address');
  return url;
}

/** A link or a redirect may lead only to the scheme, host and port that the operator gave. */
export function requireSameOrigin(link: string, base: URL): URL {
  const url = URL.canParse(link, base) ? new URL(link, base) : undefined;
  if (url?.protocol === base.protocol && url.host === base.host) return url;
  throw new Refusal('feed.elsewhere', { name: url ? `${url.protocol}//${url.host}` : link.slice(0, 80) });
}

async function bodyOf(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > feedLimits.megabytes * MEGABYTE) throw new Refusal('alerts.tooLarge', feedLimits);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function follow(first: URL, signal: AbortSignal): Promise<{ bytes: Buffer; url: URL }> {
  for (let url = first, redirects = 0; ; redirects++) {
    const response = await fetch(url, { redirect: 'manual', signal });
    if (response.status === 200) return { bytes: await bodyOf(response), url };
    await response.body?.cancel();
    const location = response.headers.get('location');
    if (!location || redirects === MOST_REDIRECTS)
      throw new Refusal('feed.refused', { status: String(response.status) });
    url = requireSameOrigin(location, url);
  }
}

/** The time limit covers the whole answer, so a server that drips bytes is cut off too. */
export async function download(url: URL, stop: AbortSignal, patienceMs: number): ReturnType<typeof follow> {
  stop.throwIfAborted();
  const attempt = new AbortController();
  const abort = (): void => attempt.abort();
  const timer = setTimeout(abort, patienceMs);
  stop.addEventListener('abort', abort);
  try {
    return await follow(url, attempt.signal);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (attempt.signal.aborted) throw new Refusal('feed.slow', { seconds: patienceMs / 1000 });
    const { cause = error, name } = error as Error;
    throw new Refusal('feed.down', { cause: errorCode(cause) ?? name });
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
}
