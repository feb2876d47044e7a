import { z } from 'zod';
import { centreSchema, centreTitle, type Centre } from '../centre/identity';
import { ownConsoleId } from '../link/status';
import { defineOpening, type Draft } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { consoleOf } from '../record/event';
import { isFromHere, peerKind } from '../record/here';

/** What a console tells the others of itself, since its `setup` never leaves it. */
export interface Announcement {
  id: string;
  console: string;
  centre: Centre;
  /** Its events have been offered to others, who may be working on them unseen. */
  isShared: boolean;
  at: string;
}

export const directoryKind: EntityKind<Announcement> = { name: 'directory', revision: 1 };

export const centreAnnounced = defineOpening(directoryKind, {
  type: 'centre.announced',
  data: z.object({ centre: centreSchema, isShared: z.boolean() }),
  apply: (_, data, event) => ({ id: event.entityId, console: consoleOf(event), ...data, at: event.at }),
  describe: ({ centre, isShared }, { words }) =>
    words.t(isShared ? 'tiers.log.shared' : 'tiers.log.announced', { centre: centreTitle(centre, words) }),
});

const newest = (entries: readonly Announcement[]): Announcement | undefined =>
  entries.toSorted((a, b) => a.at.localeCompare(b.at) || byId(a, b)).at(-1);

export const announcementOf = (state: State, consoleId: string): Announcement | undefined =>
  newest(state.where(directoryKind, 'console', consoleId));

export const ownAnnouncement = (state: State): Announcement | undefined =>
  newest(state.all(directoryKind).filter((entry) => isFromHere(state, entry.console)));

export const hasPeers = (state: State): boolean => state.all(peerKind).length > 0;

export const isLinked = (state: State): boolean =>
  hasPeers(state) || state.where(directoryKind, 'isShared', true).length > 0;

/** `newId` names the stream if this console has none yet. */
export function announcing(state: State, newId: string, centre: Centre, isShared = false): Draft {
  const own = ownAnnouncement(state);
  // The sample's entry is every holder's own, so none of them may write over it.
  const isOwnStream = own && own.console === (ownConsoleId(state) ?? own.console);
  return centreAnnounced.on(isOwnStream ? own.id : newId, {
    centre,
    isShared: isShared || (own?.isShared ?? false),
  });
}
