import { changesInSight, entryInSight, fullSight, type Sight } from '../../../shared/access/sight';
import { callCaseKinds } from '../../../shared/archive/cases';
import { exerciseOf } from '../../../shared/exercises/exercise';
import { requireIncident } from '../../../shared/incidents/incident';
import type { LogEntry } from '../../../shared/log/entry';
import type { Change } from '../../../shared/record/entities';
import { splitStream, streamName, type RecordEvent } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { entityAsOf, timelessKinds, type ReplayFrame } from '../../../shared/replay/as-of';
import { keyEvents, keyFirsts, type Timeline } from '../../../shared/replay/timeline';
import type { Words } from '../../../shared/text/words';
import { logSourceOf } from '../storage/log-source';
import type { RecordStore } from '../storage/record-store';
import { mapInTurns } from '../turns';

type Source = Pick<RecordStore, 'events' | 'state' | 'clock' | 'cases'>;

export function logEntryOf(source: Source, event: RecordEvent, words: Words, sight: Sight): LogEntry {
  return entryInSight(sight, event, logSourceOf(source), words);
}

/** The streams of archived cases that had opened by one instant, and closed between it and another. */
function archivedStreams({ cases }: Source, from: string, to = '~'): string[] {
  return cases.index.files
    .filter(({ summary }) =>
      Object.values(summary.spans).some((span) => span.from <= from && span.to >= from),
    )
    .flatMap((file) => file.casesClosed(from, to, from).flatMap((id) => file.streams(id)));
}

/** The whole state as of a time or, given the frame that a window holds, only what may differ from it. */
export async function stateAsOf(
  source: Source,
  at: string,
  held?: Pick<ReplayFrame, 'at' | 'seen'>,
  sight: Sight = fullSight,
): Promise<Pick<ReplayFrame, 'changes' | 'seen'>> {
  const { events, state } = source;
  const seen = events.arrivals();
  const [earlier = at, later] = held ? [held.at, at].sort() : [];
  const archived = source.cases.mending(() => archivedStreams(source, earlier, later));
  const present = new Map(
    Array.from(held ? [] : state.entries(), (change) => [streamName(change[0], change[1]), change]),
  );
  const stale = new Set([...archived, ...(held ? events.streamsSince(held.seen) : [])]);
  // Of the many archived calls since, only those that were open at the time are wanted, and they are listed above.
  for (const stream of await events.streamsBetween(earlier, later))
    if (held || present.has(stream) || !callCaseKinds.includes(splitStream(stream).kind)) stale.add(stream);
  const settled = [...present].flatMap(([stream, change]) => (stale.has(stream) ? [] : [change]));
  const refolded = await mapInTurns(stale, (stream): Change => {
    const { kind, id } = splitStream(stream);
    const entity = timelessKinds.includes(kind)
      ? state.find(kind, id)
      : entityAsOf(events.ofStreamBy(stream, at), at);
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
