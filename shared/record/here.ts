import type { Change, EntityKind, State } from './entities';
import { consoleOf } from './event';

/** A console that shares this record and is not this one. It is known from its events, and is no part of the record. */
export const peerKind: EntityKind = { name: 'peer', revision: 1 };

/** What the sample and exercises generate belongs to whichever console holds it. */
const generators = ['sample', 'stage', 'play'];

/** The peers that these origins show, and that the state does not hold yet. */
export function newPeers(state: State, ownId: string, origins: Iterable<string>): Change[] {
  return [...new Set(Array.from(origins, (origin) => consoleOf({ origin })))]
    .filter((id) => id !== ownId && !generators.includes(id) && !state.get(peerKind, id))
    .map((id) => [peerKind.name, id, { id }]);
}

export const isFromHere = (state: State, consoleId: string): boolean => !state.get(peerKind, consoleId);
