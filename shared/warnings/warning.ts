import { z } from 'zod';
import type { EntityKind, State } from '../record/entities';
import { perList } from '../record/derived';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import type { Bulletin, Content, Message, WarningColour, warningOrigins, Wording } from './bulletin';

export interface Signed {
  at: string;
  actor: string;
}

export const tellingMeans = ['phone', 'radio', 'sms', 'letter', 'in-person'] as const;
export type TellingMeans = (typeof tellingMeans)[number];

export interface Told extends Signed {
  who: string;
  means: TellingMeans;
  /** The colour that stood when they were told. */
  colour: WarningColour | null;
}

/** A CAP message written here, kept exactly as it went out. */
export interface Issued extends Message {
  xml: string;
}

export interface Warning extends Content {
  id: string;
  origin: (typeof warningOrigins)[number];
  status: Bulletin['status'];
  receivedAt: string;
  /** Where it first came in. */
  console: string;
  /** What came from outside, oldest first. */
  bulletins: Bulletin[];
  /** Null until someone has checked; false if it proved untrue. */
  isConfirmed: boolean | null;
  check: (Signed & { how: string }) | null;
  colour: WarningColour | null;
  colouredAt: string | null;
  /** When a message made it graver than before. Null once someone has checked it again or set its colour. */
  escalatedAt: string | null;
  told: Told[];
  incidentIds: string[];
  issued: Issued[];
  /** A late message showed that this and another are one warning. */
  mergedInto: string | null;
}

export const warningKind: EntityKind<Warning> = { name: 'warning', revision: 4 };

/** A warning from outside is named after its first message, so its id can be long. */
export const warningIdSchema = z.string().min(1).max(1000);

const newestFirst = perList((warnings: readonly Warning[]) =>
  warnings
    .filter(({ mergedInto }) => !mergedInto)
    .sort((a, b) => b.receivedAt.localeCompare(a.receivedAt) || a.id.localeCompare(b.id)),
);

/** Newest first. */
export function warningsOf(state: State): readonly Warning[] {
  return newestFirst(state.all(warningKind));
}

/** The warnings that became this incident or were linked to it. Each says whether it `isConfirmed`. */
export function warningsOfIncident(state: State, incidentId: string): Warning[] {
  return warningsOf(state).filter(({ incidentIds }) => incidentIds.includes(incidentId));
}

export function requireWarning(state: State, id: string): Warning {
  const warning = state.get(warningKind, id);
  if (!warning) throw new Refusal('warning.missing');
  if (warning.mergedInto) throw new Refusal('warning.merged');
  return warning;
}

/** In the reader's language if the sender gave it, else in English, else as it came first. */
export function wordingFor({ wordings }: Content, { language }: Pick<Words, 'language'>): Wording {
  const written = (tag: string) => wordings.find((each) => each.language.toLowerCase().split('-')[0] === tag);
  return written(language) ?? written('en') ?? (wordings[0] as Wording);
}

export function warningTitle(content: Content, words: Words): string {
  return wordingFor(content, words).headline || words.t(`hazard.${content.hazard}`);
}
