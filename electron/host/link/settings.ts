import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { z } from 'zod';
import type { LinkChange } from '../../../shared/link/status';
import { Refusal } from '../../../shared/record/refusal';
import { toLatinDigits } from '../../../shared/text/normalize';
import { errorCode } from '../storage/files';

export const settingsSchema = z.object({
  hub: z.string().nullable().catch(null),
  user: z.string().catch(''),
  password: z.string().catch(''),
  ca: z.string().catch(''),
  creds: z.string().catch(''),
  sharePersonal: z.boolean().catch(false),
  ownRegionOnly: z.boolean().catch(false),
});
export type Settings = z.infer<typeof settingsSchema>;

const DEFAULT_HUB_PORT = '4222';

function parseAddress(typed: string): { hub: string; user: string; password: string } {
  try {
    const url = new URL(typed.replace(/[^@]*$/, toLatinDigits));
    const hasMore = `${url.pathname}${url.search}${url.hash}`.length > 1;
    if (/^(nats|tls):$/.test(url.protocol) && url.hostname && url.port !== '0' && !hasMore) {
      return {
        hub: `${url.protocol}//${url.hostname}:${url.port || DEFAULT_HUB_PORT}`,
        user: decodeURIComponent(url.username),
        password: decodeURIComponent(url.password),
      };
    }
  } catch {
    // Refused below, without repeating what may hold a password.
  }
  throw new Refusal('link.address');
}

function requireCertificate(pem: string): void {
  try {
    new X509Certificate(pem);
  } catch {
    throw new Refusal('link.ca');
  }
}

export function changed(before: Settings, { hub: typed, ...change }: LinkChange): Settings {
  const address = typed ? parseAddress(typed) : undefined;
  const hub = typed === undefined ? before.hub : (address?.hub ?? null);
  if (change.ca) requireCertificate(change.ca);
  if (change.creds && !/BEGIN NATS USER JWT[^]*BEGIN USER NKEY SEED/.test(change.creds))
    throw new Refusal('link.creds');
  return {
    ...before,
    ...(hub !== before.hub && { user: '', password: '', ca: '', creds: '' }),
    ...change,
    ...(address?.user && { user: address.user }),
    ...(address?.password && { password: address.password }),
    hub,
  };
}

function readNamed(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new Refusal('link.file', { file, cause: errorCode(error) ?? '' });
  }
}

/** The command line passes its options on this way too, so that the desktop window gets them. */
export function hubFromEnvironment(env: NodeJS.ProcessEnv): LinkChange | undefined {
  if (!env.EOC_HUB) return undefined;
  return {
    hub: env.EOC_HUB,
    ...(env.EOC_HUB_USER && { user: env.EOC_HUB_USER }),
    ...(env.EOC_HUB_PASSWORD && { password: env.EOC_HUB_PASSWORD }),
    ...(env.EOC_HUB_CA && { ca: readNamed(env.EOC_HUB_CA) }),
    ...(env.EOC_HUB_CREDS && { creds: readNamed(env.EOC_HUB_CREDS) }),
  };
}
