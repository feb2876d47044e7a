import type { LinkCause } from '../../../shared/link/status';
import { Refusal } from '../../../shared/record/refusal';

export class LinkFault extends Error {
  constructor(readonly reason: LinkCause) {
    super(reason);
  }
}

/** Not a failure: what the session began on no longer holds, and the next begins at once. */
export class StartOver extends Error {}

const patterns: [LinkCause, RegExp][] = [
  ['permission', /permissions? violation/i],
  ['credentials', /authoriz|authenticat/i],
  ['noTls', /tls.*not available|not support.*tls/i],
  ['certificate', /certificate|CERT_|altnames/i],
  ['hubFull', /maximum (bytes|messages) exceeded|insufficient.*resources|resource limits|no space/i],
  ['noJetStream', /jetstream.*(not enabled|unavailable)|no responders/i],
  ['silent', /timeout|timed out|stale|heartbeats missed/i],
  ['unreachable', /refused|closed|disconnect|ECONN|ENOTFOUND|EAI_AGAIN|UNREACH|EPIPE|ETIMEDOUT/i],
];

function said(error: unknown): string[] {
  if (!(error instanceof Error)) return [];
  return [error.message, (error as NodeJS.ErrnoException).code ?? '', ...said(error.cause)].map(String);
}

export function explain(error: unknown): { cause: LinkCause; detail: string } {
  if (error instanceof LinkFault) return { cause: error.reason, detail: '' };
  if (error instanceof Refusal)
    return { cause: error.code === 'storage.full' ? 'diskFull' : 'diskFailed', detail: error.message };
  const texts = said(error);
  const cause = patterns.find(([, pattern]) => texts.some((text) => pattern.test(text)))?.[0] ?? 'other';
  return { cause, detail: (texts.find(Boolean) ?? '').slice(0, 300) };
}
