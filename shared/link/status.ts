import { z } from 'zod';
import type { EntityKind, State } from '../record/entities';
import { MINUTE } from '../text/dates';
import type { Words } from '../text/words';

export { peerKind } from '../record/here';

/** Live work and samples travel apart. */
export type Channel = 'live' | 'sample';

/** The body of PUT /api/link. What is left out stays as it is, but secrets never follow to another hub. */
export const linkChangeSchema = z
  .strictObject({
    /** `nats://HOST:PORT` or `tls://HOST:PORT`, perhaps with `user:password@`. Empty or null leaves the hub. */
    hub: z.string().trim().max(1000).nullable(),
    user: z.string().trim().max(200),
    password: z.string().max(1000),
    /** The text of a PEM file: who signed the hub's certificate. */
    ca: z.string().max(200_000),
    /** The text of a NATS .creds file. */
    creds: z.string().max(20_000),
    sharePersonal: z.boolean(),
    ownRegionOnly: z.boolean(),
  })
  .partial();
export type LinkChange = z.infer<typeof linkChangeSchema>;

export interface LinkSettings {
  /** Without user or password. */
  hub: string | null;
  user: string;
  hasPassword: boolean;
  hasCa: boolean;
  hasCreds: boolean;
  /** Patients' identities leave this console. */
  sharePersonal: boolean;
  /** It has no effect on a centre that has no macro-region. */
  ownRegionOnly: boolean;
  /** The hub was given by `--hub` or the environment, for this run only. */
  isFromCommandLine: boolean;
}

export const linkStates = ['off', 'connecting', 'catching-up', 'linked', 'down'] as const;
export type LinkState = (typeof linkStates)[number];

export type LinkCause =
  | 'unreachable'
  | 'silent'
  | 'credentials'
  | 'permission'
  | 'certificate'
  | 'noTls'
  | 'noJetStream'
  | 'hubFull'
  | 'hubForgets'
  | 'diskFull'
  | 'diskFailed'
  | 'exercise'
  | 'other';

/** A difference between clocks that is worth telling an operator. */
export const NOTABLE_SKEW_MS = 2 * MINUTE;

export interface HeardConsole {
  id: string;
  heardAt: string;
  /** How far its clock is ahead of this console's. */
  skewMs: number;
}

export interface LinkStatus {
  state: LinkState;
  /** Why it is down; `describeCause` gives the words. */
  cause: LinkCause | null;
  /** What the hub or the system said, untranslated. */
  detail: string;
  channel: Channel;
  /** Events that the hub is not yet known to hold. */
  unsent: number;
  /** When the hub last answered. */
  lastExchangeAt: string | null;
  /** The largest skew among `consoles`; null if none has been heard. */
  skewMs: number | null;
  /** The other consoles heard in the last minute. */
  consoles: HeardConsole[];
  /** Another running console has this one's id: its data folder is a copy. */
  hasTwin: boolean;
  /** Messages on the hub that could not be taken, wholly or in part. */
  setAside: number;
}

/** What GET and PUT /api/link answer. */
export interface LinkView {
  consoleId: string;
  settings: LinkSettings;
  status: LinkStatus;
  /** `status.cause` in English. */
  causeInWords: string | null;
}

export const unlinked: LinkStatus = {
  state: 'off',
  cause: null,
  detail: '',
  channel: 'live',
  unsent: 0,
  lastExchangeAt: null,
  skewMs: null,
  consoles: [],
  hasTwin: false,
  setAside: 0,
};

export function describeCause({ cause, detail }: LinkStatus, words: Words): string | null {
  return cause && words.t(`link.cause.${cause}`, { detail });
}

// Like `peer`, these two are in a host's state and reach its windows, but are no part of the record.
export const linkStatusKind: EntityKind<LinkStatus & { id: string }> = { name: 'link-status', revision: 1 };
export const LINK_STATUS_ID = 'hub';
/** There is one in a running host's main record, and its id is the console's. */
export const thisConsoleKind: EntityKind = { name: 'this-console', revision: 1 };

export const linkStatusOf = (state: State): LinkStatus =>
  state.get(linkStatusKind, LINK_STATUS_ID) ?? unlinked;
export const ownConsoleId = (state: State): string | undefined => state.all(thisConsoleKind)[0]?.id;
