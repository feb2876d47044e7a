import type { Sight } from '../../../shared/access/sight';
import { callKind, requireCall } from '../../../shared/calls/call';
import { missionKind, missionsOf } from '../../../shared/dispatch/mission';
import { CORRECTION } from '../../../shared/record/corrections';
import { compareEvents, streamName, type RecordEvent } from '../../../shared/record/event';
import type { Timeline } from '../../../shared/replay/timeline';
import type { Words } from '../../../shared/text/words';
import type { RecordStore } from '../storage/record-store';
import { logEntryOf } from './replay';

/** What happened to a call and its missions, in the order of time. */
export function eventsOfCall({ state, events }: RecordStore, callId: string): RecordEvent[] {
  const missions = missionsOf(state, requireCall(state, callId).id);
  return [streamName(callKind.name, callId), ...missions.map(({ id }) => streamName(missionKind.name, id))]
    .flatMap((stream) => events.ofStream(stream))
    .filter(({ type }) => type !== CORRECTION)
    .sort((a, b) => a.at.localeCompare(b.at) || compareEvents(a, b));
}

/** Each step of a mission is a mark. */
export function callTimeline(store: RecordStore, callId: string, words: Words, sight: Sight): Timeline {
  const events = eventsOfCall(store, callId);
  const moments = [...new Set(events.map(({ at }) => Date.parse(at)))];
  const marks = events
    .filter(({ stream }) => stream.startsWith(`${missionKind.name}/`))
    .flatMap((event) => {
      const { text, correction } = logEntryOf(store, event, words, sight);
      return correction ? [] : { time: Date.parse(event.at), text };
    });
  return { from: moments[0] ?? 0, to: moments.at(-1) ?? 0, moments, marks };
}
