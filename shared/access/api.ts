import { z } from 'zod';
import { line } from '../record/fields';
import type { RefusalCode } from '../record/refusal';
import type { TextValues } from '../text/words';
import { roles, type Role } from './roles';

export const passwordLimits = { least: 10, most: 200 } as const;
export const DEFAULT_DESKS_PORT = 8443;

/** GET /api/me. A change of roles closes the live socket, so ask again on reconnecting. */
export interface Me {
  /** Null for the console's own machine, which has every role and names its own actor. */
  account: { id: string; name: string } | null;
  roles: readonly Role[];
}

const password = z.string().max(passwordLimits.most);
const someRoles = z
  .array(z.enum(roles))
  .min(1)
  .transform((given) => roles.filter((role) => given.includes(role)));

/** POST /api/sessions, which needs no token. Refused with `signIn.wrong` (401) or `signIn.wait` (429). */
export const signInSchema = z.strictObject({ name: line, password });
export interface SignedIn {
  token: string;
  me: Me;
}

/** GET /api/sessions: one's own, or all for an administrator. DELETE /api/sessions/ID (or `current`) ends one. */
export interface SessionInfo {
  id: string;
  accountId: string;
  name: string;
  address: string;
  openedAt: string;
  expiresAt: string;
  isCurrent: boolean;
}

/** POST /api/me/password. It ends the account's other sessions. */
export const passwordChangeSchema = z.strictObject({ current: password, password });

/** GET /api/accounts lists these. POST, and PATCH /api/accounts/ID, answer with one; DELETE with `{}`. */
export interface AccountInfo {
  id: string;
  name: string;
  roles: Role[];
  isDisabled: boolean;
  createdAt: string;
  lastSignInAt: string | null;
}
export const newAccountSchema = z.strictObject({
  name: line.regex(/^[^@]/, 'A name cannot start with "@"'),
  password,
  roles: someRoles,
});
export const accountChangeSchema = z
  .strictObject({ roles: someRoles, isDisabled: z.boolean(), password })
  .partial();
export type NewAccount = z.output<typeof newAccountSchema>;
export type AccountChange = z.output<typeof accountChangeSchema>;

const ipAddress = z.union([z.ipv4(), z.ipv6()], 'It must be an IP address');
const pem = z.string().max(100_000);

export const desksSettingSchema = z.object({
  isOn: z.boolean(),
  /** One of this machine's, or 0.0.0.0 for all of them. */
  address: ipAddress,
  /** 0 picks a free one. */
  port: z.int().min(0).max(65_535),
  /** Further names or addresses by which desks reach this machine. */
  names: z.array(z.union([ipAddress, z.hostname().toLowerCase()], 'It must be a name or an address')).max(20),
  source: z.enum(['generated', 'own']),
});
export type DesksSetting = z.output<typeof desksSettingSchema>;

/** PUT /api/desks. What is left out stays as it is. `own` is the centre's pair as PEM text, and sets `source`. */
export const desksChangeSchema = desksSettingSchema
  .extend({ own: z.strictObject({ certificate: pem, key: pem }) })
  .partial()
  .strict();
export type DesksChange = z.output<typeof desksChangeSchema>;

export interface CertificateInfo {
  /** SHA-256, as browsers show it. */
  fingerprint: string;
  names: string[];
  validFrom: string;
  validTo: string;
  /** The public certificate, to install on desks. */
  pem: string;
}

/** GET and PUT /api/desks. */
export interface DesksStatus extends DesksSetting {
  /** Where desks can join; empty while nothing listens. */
  urls: string[];
  /** This machine's addresses, to choose from. */
  addresses: string[];
  certificate: CertificateInfo | null;
  /** Why nothing listens although desks are on, or what is wrong with the certificate in use. */
  problem: { code: RefusalCode; message: string; values: TextValues } | null;
}
