import { linkStatusKind, linkStatusOf } from '../../../shared/link/status';
import { consoleOf, type RecordEvent } from '../../../shared/record/event';
import { toInstant } from '../../../shared/text/dates';
import { heardPeerKind } from '../../../shared/tiers/overview';
import type { RecordStore } from '../storage/record-store';

/** Finer than this is not shown, so it is not worth telling every window. */
const STEP_MS = 30_000;

/** Keeps on each peer the time of its last heartbeat or its newest event. Nothing is added to the record. */
export function followLastHeard(store: RecordStore): void {
  function heard(id: string, at: string): void {
    const peer = store.state.get(heardPeerKind, id);
    // A clock that runs ahead would otherwise keep a silent centre fresh for as long as it leads.
    const time = Math.min(Date.parse(at), store.clock.now());
    if (!peer || (peer.heardAt && time < Date.parse(peer.heardAt) + STEP_MS)) return;
    const later = { id, heardAt: toInstant(time) };
    store.show([heardPeerKind.name, id, later]);
  }
  function noteEvents(events: readonly RecordEvent[]): void {
    for (const event of new Map(events.map((each) => [each.origin, each])).values())
      heard(consoleOf(event), event.enteredAt ?? event.at);
  }

  if (store.state.all(heardPeerKind).length > 0) noteEvents(store.events.lastOfEachOrigin());
  store.on('events', noteEvents);
  store.on('change', (changes) => {
    if (!changes.some(([kind]) => kind === linkStatusKind.name)) return;
    for (const { id, heardAt } of linkStatusOf(store.state).consoles) heard(id, heardAt);
  });
}
