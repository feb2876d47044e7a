import { changesInSight, entryInSight, fullSight, type Sight } from '../../../shared/access/sight';
import { exerciseOf } from '../../../shared/exercises/exercise';
import { requireIncident } from '../../../shared/incidents/incident';
import type { LogEntry } from '../../../shared/log/entry';
import type { Change } from '../../../shared/record/entities';
import { splitStream, streamName, type RecordEvent } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { entityAsOf, timelessKinds, type ReplayFrame } from '../../../shared/replay/as-of';
import { keyEvents, keyFirsts, type Timeline } from '../../../shared/replay/timeline';
import type { Words } from '../../../shared/text/words';
import type { RecordStore } from '../storage/record-store';
import { mapInTurns } from './turns';

type Source = Pick<RecordStore, 'events' | 'state' | 'clock'>;

export function logEntryOf(
  { events, state }: Source,
  event: RecordEvent,
  words: Words,
  sight: Sight,
): LogEntry {
  return entryInSight(
    sight,
    event,
    { state, store: events, correctionsIn: (name) => events.correctionsIn(name) },
    words,
  );
}

/** The whole state as of a time or, given the frame that a window holds, only what may differ from it. */
export async function stateAsOf(
  { events, state }: Source,
  at: string,
  held?: Pick<ReplayFrame, 'at' | 'seen'>,
  sight: Sight = fullSight,
): Promise<Pick<ReplayFrame, 'changes' | 'seen'>> {
  const seen = events.arrivals();
  const [earlier = at, later] = held ? [held.at, at].sort() : [];
  const stale = new Set([
    ...events.streamsBetween(earlier, later),
    ...(held ? events.streamsSince(held.seen) : []),
  ]);
  const settled = held ? [] : [...state.entries()].filter(([kind, id]) => !stale.has(streamName(kind, id)));
  const refolded = await mapInTurns(stale, (stream): Change => {
    const { kind, id } = splitStream(stream);
    const entity = timelessKinds.includes(kind)
      ? state.find(kind, id)
      : entityAsOf(events.ofStream(stream), at);
    return [kind, id, entity ?? null];
  });
  return { seen, changes: changesInSight(sight, [...settled, ...refolded]) };
}

/** Of one incident, or of the whole of an exercise. */
export function timelineOf(
  source: Source,
  incidentId: string | undefined,
  words: Words,
  sight: Sight = fullSight,
): Timeline {
  const { events, state, clock } = source;
  const incident = incidentId ? requireIncident(state, incidentId) : undefined;
  const exercise = exerciseOf(state);
  const began = incident?.startedAt ?? exercise?.startsAt;
  if (!began) throw new Refusal('review.noSubject');
  const all = events
    .moments(sight.hiddenKinds, incidentId)
    .map((each) => ({ ...each, time: Date.parse(each.at) }));
  const from = Math.min(Date.parse(began), (incident && all[0]?.time) ?? Infinity);
  const endedAt = (incident ?? exercise)?.endedAt;
  const to = Math.max(from, endedAt ? Date.parse(endedAt) : Math.max(clock.now(), all.at(-1)?.time ?? 0));
  const within = all.filter(({ time }) => time >= from && time <= to);

  const awaited = new Set(keyFirsts);
  const marks = within.flatMap(({ id, type, time }) => {
    const event = (keyEvents.includes(type) || awaited.has(type)) && events.find(id);
    if (!event) return [];
    const { text, correction } = logEntryOf(source, event, words, sight);
    if (correction?.text === null) return [];
    awaited.delete(type);
    return { time, text: correction?.text ?? text };
  });
  return { from, to, moments: [...new Set(within.map(({ time }) => time))], marks };
}
