import type { EntityKind, State } from '../record/entities';

/** What the state must know of the calls and incidents that have left it. No event makes it. */
export interface ArchiveExtent {
  id: string;
  /** When the latest archived call was received. */
  latestCallAt: string | null;
  /** This centre's highest archived call number, by day. */
  lastNumbers: Record<string, number>;
  /** Archived incidents that something current cites. Each is still in the state, without its parts. */
  cited: string[];
}

export const EXTENT_ID = 'archive';
export const extentKind: EntityKind<ArchiveExtent> = { name: 'archive-extent', revision: 1 };

/** Undefined until something has been archived. */
export const archiveExtentOf = (state: State): ArchiveExtent | undefined => state.get(extentKind, EXTENT_ID);

export const isOnlyCited = (state: State, incidentId: string): boolean =>
  archiveExtentOf(state)?.cited.includes(incidentId) ?? false;
