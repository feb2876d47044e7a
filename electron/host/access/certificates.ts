import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { isIP } from 'node:net';
import { createSecureContext } from 'node:tls';
import type { CertificateInfo } from '../../../shared/access/api';
import { Refusal } from '../../../shared/record/refusal';
import { DAY, toInstant } from '../../../shared/text/dates';
import { errorCode } from '../storage/files';

/** Apple's tablets refuse a server's certificate that lasts more than 825 days. */
const GENERATED_DAYS = 820;

export interface Pair {
  /** PEM text; a chain starts with the centre's own. */
  cert: string;
  key: string;
  parsed: X509Certificate;
}

function readCertificate(text: string): X509Certificate {
  try {
    return new X509Certificate(text);
  } catch {
    throw new Refusal('desks.badCertificate');
  }
}

function readKey(text: string): KeyObject {
  if (/BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/.test(text)) throw new Refusal('desks.lockedKey');
  try {
    return createPrivateKey(text);
  } catch {
    throw new Refusal('desks.badKey');
  }
}

/** Either text may hold both parts, as one PEM file often does. */
export function readPair(certificateText: string, keyText: string): Pair {
  const chain = certificateText.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  const cert = `${chain.join('\n')}\n`;
  const [parsed, privateKey] = [readCertificate(cert), readKey(keyText)];
  if (!parsed.checkPrivateKey(privateKey)) throw new Refusal('desks.otherKey');
  const key = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
  try {
    createSecureContext({ cert, key });
  } catch (error) {
    throw new Refusal('desks.unusable', { cause: errorCode(error) ?? '' });
  }
  return { cert, key, parsed };
}

export function datesProblem({ parsed }: Pair, now: number): Refusal | undefined {
  const [from, to] = [Date.parse(parsed.validFrom), Date.parse(parsed.validTo)];
  const dayOf = (time: number): string => toInstant(time).slice(0, 10);
  if (now < from) return new Refusal('desks.notYetValid', { day: dayOf(from) });
  return now > to ? new Refusal('desks.expired', { day: dayOf(to) }) : undefined;
}

export function covers({ parsed }: Pair, name: string): boolean {
  return (isIP(name) ? parsed.checkIP(name) : parsed.checkHost(name)) !== undefined;
}

export async function generatePair(names: readonly string[], now: number): Promise<Pair> {
  const { generate } = await import('selfsigned');
  const altNames = names.map((name) =>
    isIP(name) ? { type: 7 as const, ip: name } : { type: 2 as const, value: name },
  );
  const made = await generate([{ name: 'commonName', value: 'EOC Console' }], {
    keyType: 'ec',
    curve: 'P-256',
    algorithm: 'sha256',
    // A desk's clock may be behind.
    notBeforeDate: new Date(now - DAY),
    notAfterDate: new Date(now + GENERATED_DAYS * DAY),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'keyUsage', digitalSignature: true, critical: true },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  return readPair(made.cert, made.private);
}

export function describePair({ parsed }: Pair): CertificateInfo {
  const listed = (parsed.subjectAltName ?? '').matchAll(/(?:DNS|IP Address):([^,]+)/g);
  return {
    fingerprint: parsed.fingerprint256,
    names: Array.from(listed, ([, name = '']) => name),
    validFrom: toInstant(Date.parse(parsed.validFrom)),
    validTo: toInstant(Date.parse(parsed.validTo)),
    pem: parsed.toString(),
  };
}
