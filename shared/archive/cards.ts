import { seesAllOf, type Sight } from '../access/sight';
import type { Call } from '../calls/call';
import { callNotesKind, notesOf } from '../calls/notes';
import { identityKind, identityOf } from '../casualties/card';
import { casualtiesOf, casualtyKind } from '../casualties/casualty';
import { missionsOf } from '../dispatch/mission';
import type { Hazard, Incident } from '../incidents/incident';
import { rankOf, type Level } from '../incidents/levels';
import type { Colour } from '../protocols/pack-schema';
import type { State } from '../record/entities';
import { catalogue } from '../text/catalogue';
import type { Bilingual } from '../text/language';
import { searchKey } from '../text/normalize';
import type { Case } from './cases';

interface CallCard extends Pick<Call, 'number' | 'ending' | 'outcome'> {
  kind: 'call';
  town: Bilingual | null;
  complaint: Bilingual | null;
  priority: { name: Bilingual; colour: Colour } | null;
  units: string[];
}

interface IncidentCard {
  kind: 'incident';
  name: string;
  hazard: Hazard;
  town: Bilingual;
  highestLevel: Level | null;
  casualties: number;
}

/** A case's line in a list. It names nobody. It is stored, so a later field must be optional. */
export type CaseCard = Pick<Case, 'id' | 'openedAt' | 'closedAt'> & (CallCard | IncidentCard);

export type IncidentCaseCard = Extract<CaseCard, { kind: 'incident' }>;

/** One thing that a case is found by: itself, or a person in it, who then has a `label`. Also stored. */
export type Term = [keys: string, label?: string];

export interface CaseHit {
  card: CaseCard;
  /** The first few people who match. */
  people: string[];
}

export interface CaseResults {
  hits: CaseHit[];
  hasMore: boolean;
}

export const MOST_CASE_HITS = 500;
const MOST_PEOPLE = 3;
/** Fewer digits would match nearly every phone number, so they must be a whole call number or tag. */
const SHORTEST_PART = 3;

const keysOf = (...texts: (string | Bilingual | null | undefined)[]): string =>
  ` ${texts
    .flatMap((text) => (typeof text === 'string' ? text : [text?.en ?? '', text?.fa ?? '']))
    .map(searchKey)
    .filter(Boolean)
    .join(' ')} `;

const labelOf = (...texts: string[]): string => texts.filter(Boolean).join(' · ');

function callCard(state: State, { id, number, ending, outcome, place, grade }: Call): CallCard {
  return {
    ...{ kind: 'call', number, ending, outcome },
    town: place?.town ?? null,
    complaint: grade?.complaint ?? null,
    priority: grade && { name: grade.name, colour: grade.colour },
    units: [...new Set(missionsOf(state, id).map(({ unit }) => unit))].sort(),
  };
}

function incidentCard(state: State, { id, name, hazard, town, declarations }: Incident): IncidentCard {
  const levels = declarations.map(({ level }) => level).sort((a, b) => rankOf(b) - rankOf(a));
  const casualties = casualtiesOf(state, id).length;
  return { kind: 'incident', name, hazard, town, highestLevel: levels[0] ?? null, casualties };
}

export function caseCardOf(state: State, each: Case): CaseCard {
  const { id, openedAt, closedAt } = each;
  const own = each.kind === 'call' ? callCard(state, each.call) : incidentCard(state, each.incident);
  return { id, openedAt, closedAt, ...own };
}

export function searchTermsOf(state: State, card: CaseCard): Term[] {
  if (card.kind === 'call') {
    const keys = keysOf(String(card.number), card.town, card.complaint, card.priority?.name, ...card.units);
    const { callerName, patientName, phone, nationalId, address, account } = notesOf(state, card.id);
    const told = keysOf(callerName, patientName, phone, nationalId, address, account);
    return [[keys], [keys + told, labelOf(patientName, callerName, phone)]];
  }
  const people = state.where(casualtyKind, 'incidentId', card.id).map(({ id, tag }): Term => {
    const { name, nationalId, description, belongings } = identityOf(state, id);
    return [keysOf(tag, name, nationalId, description, belongings), labelOf(tag, name)];
  });
  return [[keysOf(card.name, card.town, catalogue[`hazard.${card.hazard}`], card.highestLevel)], ...people];
}

/** What a term's keys must all contain. Words may come in any order. */
export const wantedBy = (typed: string): string[] =>
  typed
    .split(/\s+/)
    .map(searchKey)
    .filter(Boolean)
    .map((key) => (key.length < SHORTEST_PART && /^\d+$/.test(key) ? ` ${key} ` : key));

/** A reader who may not see who people are cannot find a case by them either. */
export function hitOf(
  card: CaseCard,
  terms: () => Term[],
  wanted: readonly string[],
  sight: Sight,
): CaseHit | undefined {
  if (wanted.length === 0) return { card, people: [] };
  const seesPeople = seesAllOf(sight, (card.kind === 'call' ? callNotesKind : identityKind).name);
  const matches = terms().filter(
    ([keys, label]) => (seesPeople || label === undefined) && wanted.every((key) => keys.includes(key)),
  );
  const people = matches.flatMap(([, label]) => label || []).slice(0, MOST_PEOPLE);
  return matches.length > 0 ? { card, people } : undefined;
}
