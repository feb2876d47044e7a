import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { Refusal } from '../../../shared/record/refusal';

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost'];

/** The machine's own listener is the only one without TLS. */
export const isOwnListener = (socket: Socket): boolean => !(socket instanceof TLSSocket);

/** `Host` stops DNS rebinding; `Origin` stops any other page open in the operator's browser. */
export function requireOwnOrigin(
  { headers: { host = '', origin }, socket }: IncomingMessage,
  desks: { answersTo(name: string, socket: Socket): boolean },
): void {
  const isOwn = isOwnListener(socket);
  const given = `${isOwn ? 'http' : 'https'}://${host.toLowerCase()}`;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || url.origin !== given) throw new Refusal('request.host');
  const name = url.hostname.replace(/^\[|\]$/g, '');
  const isNamed = isOwn ? LOOPBACK_NAMES.includes(name) : desks.answersTo(name, socket);
  if (!isNamed || Number(url.port || (isOwn ? 80 : 443)) !== socket.localPort)
    throw new Refusal('request.host');
  if (origin !== undefined && origin !== given) throw new Refusal('request.origin');
}

export function bearerToken(authorization: string | undefined): string {
  return /^Bearer (\S+)$/i.exec(authorization ?? '')?.[1] ?? '';
}

export const securityHeaders: Record<string, string> = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    // Mantine and Leaflet position things with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

/** A worker has the policy sent with its script. The street map's shapes Persian text with WebAssembly. */
export function securityHeadersFor(path: string): Record<string, string> {
  if (!/^\/assets\/streets\.worker-[\w-]+\.js$/.test(path)) return securityHeaders;
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";
  return { ...securityHeaders, 'Content-Security-Policy': policy };
}
