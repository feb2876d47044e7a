import { setupOf } from '../centre/centre';
import { defineCommand } from '../record/define';
import type { State } from '../record/entities';
import { Refusal } from '../record/refusal';
import { announcing, ownAnnouncement } from './directory';

export const needsAnnouncing = (state: State): boolean =>
  setupOf(state).centre !== null && !ownAnnouncement(state)?.isShared;

/** The host sends it before its events first leave, by a hub or in a bundle. */
export const announceCentre = defineCommand('centre.announce', {}, (_, { state, id }) => {
  const { centre } = setupOf(state);
  if (!centre) throw new Refusal('tiers.noCentre');
  if (!needsAnnouncing(state)) throw new Refusal('command.noChange');
  return [announcing(state, id, centre, true)];
});
