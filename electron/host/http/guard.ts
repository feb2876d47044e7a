import { Refusal } from '../../../shared/record/refusal';

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost'];

/** `Host` stops DNS rebinding; `Origin` stops any other page open in the operator's browser. */
export function requireOwnOrigin(host: string | undefined, origin: string | undefined, port: number): void {
  const hosts = LOOPBACK_NAMES.map((name) => new URL(`http://${name}:${port}`).host);
  if (!host || !hosts.includes(host.toLowerCase())) throw new Refusal('request.host');
  if (origin !== undefined && origin !== `http://${host.toLowerCase()}`) throw new Refusal('request.origin');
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
