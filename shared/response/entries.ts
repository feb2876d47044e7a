import { requireOpenIncident } from '../incidents/incident';
import { byId, type EntityKind, type State } from '../record/entities';
import { Refusal } from '../record/refusal';

/** A line in one of an incident's lists: a request, a meeting, an order and so on. */
export interface Entry {
  id: string;
  incidentId: string;
  at: string;
}

/** Oldest first. */
export function listOf<E extends Entry>(state: State, kind: EntityKind<E>, incidentId: string): E[] {
  return state
    .where(kind, 'incidentId', incidentId)
    .toSorted((a, b) => a.at.localeCompare(b.at) || byId(a, b));
}

export function requireEntry<E extends Entry>(state: State, kind: EntityKind<E>, id: string): E {
  const entry = state.get(kind, id);
  if (!entry) throw new Refusal('response.missing');
  return entry;
}

/** The entry, provided that its incident has not ended. */
export function requireLiveEntry<E extends Entry>(state: State, kind: EntityKind<E>, id: string): E {
  const entry = requireEntry(state, kind, id);
  requireOpenIncident(state, entry.incidentId);
  return entry;
}
