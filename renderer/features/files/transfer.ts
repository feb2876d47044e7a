import { Refusal } from '../../../shared/record/refusal';
import type { FileKind, FileScope } from '../../../shared/transfer/kinds';
import type { ImportNews, Mapping } from '../../../shared/transfer/report';
import { request } from '../../app/api';
import { preference } from '../../app/preferences';
import { isReplaying, recordPath } from '../../app/record';
import { saveFile } from '../../ui/save-file';

const PATIENCE_MS = 10 * 60_000;

export async function download(
  path: string,
  format: string,
  name: string,
  { incident, identities }: FileScope = {},
): Promise<void> {
  // The file would hold the present, under a screen that shows the past.
  if (isReplaying()) throw new Refusal('replay.readOnly');
  const query = new URLSearchParams({
    format,
    language: preference('language'),
    ...(incident && { incident }),
    ...(identities && { identities: 'true' }),
  });
  const response = await request(recordPath(`${path}?${query}`), {
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  saveFile(`${name}.${format}`, await response.blob());
}

interface Upload {
  kind: FileKind;
  incident?: string;
  bytes: ArrayBuffer;
  mapping: Mapping;
  dryRun: boolean;
  skipBadRows: boolean;
}

/** Passes on the host's news as it comes. Throws a Refusal unless it ends in a report. */
export async function upload(
  { kind, incident, bytes, mapping, dryRun, skipBadRows }: Upload,
  hear: (news: ImportNews) => void,
): Promise<void> {
  if (isReplaying()) throw new Refusal('replay.readOnly');
  const actor = preference('operator').replace(/^[@\s]+/, '');
  const query = new URLSearchParams({
    dryRun: String(dryRun),
    skipBadRows: String(skipBadRows),
    map: String(new URLSearchParams(mapping)),
    ...(incident && { incident }),
    ...(actor && { actor }),
  });
  const { body } = await request(recordPath(`/import/${kind}?${query}`), {
    method: 'POST',
    body: bytes,
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unended = '';
  for (;;) {
    const chunk = await reader?.read().catch(() => undefined);
    if (!chunk || chunk.done) throw new Refusal('request.unanswered');
    const lines = (unended + chunk.value).split('\n');
    unended = lines.pop() ?? '';
    for (const line of lines) {
      const news = JSON.parse(line) as ImportNews;
      if (news.error) throw new Refusal(news.error.code, news.error.values);
      hear(news);
      if (news.report) return;
    }
  }
}
