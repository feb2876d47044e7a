import { setupOf } from '../centre/centre';
import { centreTitle, tiers, type Centre } from '../centre/identity';
import { incidentKind, type Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { isFromHere } from '../record/here';
import type { Words } from '../text/words';
import { announcementOf, directoryKind, hasPeers } from './directory';

/** How another console stands to this one. "other" is a sibling, a tier above, or one that has not said. */
export const relations = ['own', 'below', 'other'] as const;
export type Relation = (typeof relations)[number];

export const depthOf = ({ tier }: Centre): number => tiers.indexOf(tier);

/** Consoles with one key are one centre. Only its name tells a university's counties apart. */
export const centreKey = ({ tier, macroRegion, university, name }: Centre, consoleId: string): string =>
  [tier, macroRegion, university, tier === 'county' ? name || consoleId : ''].join('/');

export function isAbove(upper: Centre | null, lower: Centre | null): boolean {
  if (!upper || !lower || depthOf(upper) >= depthOf(lower)) return false;
  if (upper.tier === 'national') return true;
  return upper.tier === 'macro-region'
    ? upper.macroRegion === lower.macroRegion
    : upper.university === lower.university;
}

export function centreAt(state: State, consoleId: string): Centre | null {
  return isFromHere(state, consoleId)
    ? setupOf(state).centre
    : (announcementOf(state, consoleId)?.centre ?? null);
}

/** An incident names its centre, which serves until that centre's announcement arrives. */
export const centreOfIncident = (state: State, incident: Incident): Centre | null =>
  centreAt(state, incident.console) ?? incident.centre;

export function relationTo(state: State, consoleId: string, assumed: Centre | null = null): Relation {
  if (isFromHere(state, consoleId)) return 'own';
  const [here, there] = [setupOf(state).centre, centreAt(state, consoleId) ?? assumed];
  if (here && there && centreKey(here, '') === centreKey(there, consoleId)) return 'own';
  return isAbove(here, there) ? 'below' : 'other';
}

export const isOurs = (state: State, consoleId: string): boolean => relationTo(state, consoleId) === 'own';

export function relationToIncident(state: State, incident: Incident): Relation {
  const found = [
    relationTo(state, incident.console, incident.centre),
    ...(incident.joinedBy ?? []).map((consoleId) => relationTo(state, consoleId)),
  ];
  return relations.find((relation) => found.includes(relation)) ?? 'other';
}

/** What belongs to no incident, or to one that has not arrived, is not another centre's. */
export function isOwnIncident(state: State, incidentId: string | null): boolean {
  const incident = state.get(incidentKind, incidentId ?? '');
  return !incident || relationToIncident(state, incident) === 'own';
}

/** This centre's incidents and those below it: the ones that set its alert. */
export function followedIncidents(state: State): readonly Incident[] {
  const all = state.all(incidentKind);
  return hasPeers(state) ? all.filter((incident) => relationToIncident(state, incident) !== 'other') : all;
}

/** Every announced centre above one, nearest first. */
export function centresAbove(state: State, centre: Centre | null): Centre[] {
  const above = state
    .all(directoryKind)
    .flatMap((entry) => (isAbove(entry.centre, centre) ? entry.centre : []));
  return [...new Map(above.map((each) => [each.tier, each])).values()].sort(
    (a, b) => depthOf(b) - depthOf(a),
  );
}

export const titleOfCentre = (centre: Centre | null, words: Words): string =>
  centre ? centreTitle(centre, words) : words.t('tiers.unnamed');

export const titleAt = (state: State, consoleId: string, words: Words): string =>
  titleOfCentre(centreAt(state, consoleId), words);
