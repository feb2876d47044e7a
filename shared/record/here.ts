import type { EntityKind, State } from './entities';

/** A console that shares this record and is not this one. It is known from the link, and is no part of the record. */
export const peerKind: EntityKind = { name: 'peer', revision: 1 };

export const isFromHere = (state: State, consoleId: string): boolean => !state.get(peerKind, consoleId);
