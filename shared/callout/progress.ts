import { setupOf, type Centre } from '../centre/centre';
import { findUniversity } from '../coding/scheme';
import { personKind, type Person } from '../fleet/person';
import { alertFor, standingLevel, type Alert } from '../incidents/alert';
import { incidentKind } from '../incidents/incident';
import { perList } from '../record/derived';
import { byId, type State } from '../record/entities';
import { isOurs } from '../tiers/relations';
import { callKind } from './call';

/** Of those that another centre entered, only a university's own people are its to call. */
const isWithinReach = (state: State, person: Person, centre: Centre | null): boolean =>
  isOurs(state, person.console) || (centre?.tier === 'university' && person.university === centre.university);

function worksFor({ university }: Person, centre: Centre | null): boolean {
  if (!university || !centre || centre.tier === 'national') return true;
  return centre.university
    ? university === centre.university
    : findUniversity(university)?.macroRegion === centre.macroRegion;
}

const staffByCentre = perList<Person, Map<Centre | null, Person[]>>(() => new Map());

/** Those in the register whom this centre can call up, by name. */
export function ownStaff(state: State): readonly Person[] {
  const everyone = state.all(personKind);
  const { centre } = setupOf(state);
  const known = staffByCentre(everyone);
  const staff =
    known.get(centre) ??
    everyone
      .filter((person) => !person.retired && worksFor(person, centre) && isWithinReach(state, person, centre))
      .sort((a, b) => a.name.localeCompare(b.name, 'fa') || byId(a, b));
  known.set(centre, staff);
  return staff;
}

export interface CallUp {
  alert: Alert | undefined;
  /** How many should arrive: the low end of the level's share. */
  target: number;
  /** How many to call: its high end. */
  toCall: number;
}

export function callUpFor(state: State, incidentId: string): CallUp {
  const incident = state.get(incidentKind, incidentId);
  const level = incident && standingLevel(incident);
  const tier = setupOf(state).centre?.tier;
  const alert = level && tier && alertFor(level, tier);
  const [low = 0, high = low] = alert?.callUp ?? [];
  const heads = (percent: number): number => Math.ceil((percent * ownStaff(state).length) / 100);
  return { alert, target: heads(low), toCall: heads(high) };
}

export interface CallOutProgress {
  target: number;
  /** Everyone who has been called, whatever came of it. */
  called: number;
  arrived: number;
}

export function callOutProgress(state: State, incidentId: string): CallOutProgress {
  const calls = state.where(callKind, 'incidentId', incidentId);
  return {
    target: callUpFor(state, incidentId).target,
    called: calls.length,
    arrived: calls.filter(({ status }) => status === 'arrived').length,
  };
}
