import { create } from 'zustand';
import type { LogEntry } from '../../../shared/log/entry';
import { Entities } from '../../../shared/record/entities';
import type { RecordName } from '../../../shared/record/live';
import type { Refusal } from '../../../shared/record/refusal';
import type { ReplayFrame } from '../../../shared/replay/as-of';
import type { Timeline } from '../../../shared/replay/timeline';
import { toInstant } from '../../../shared/text/dates';
import { getJson } from '../../app/api';
import { switchRecord } from '../../app/connection';
import { preference, type Role } from '../../app/preferences';
import { recordPath, useRecord } from '../../app/record';

/** With neither, it is the whole of an exercise. */
type Subject = { incident: string } | { call: string } | Record<string, never>;

interface Session {
  subject: Subject;
  /** Where leaving goes, if the replay had to open another record. */
  cameFrom: [RecordName, Role] | undefined;
  record: RecordName;
  /** The frame on screen. */
  held?: Pick<ReplayFrame, 'at' | 'seen'>;
  isReading?: boolean;
}

interface ReplayView {
  session: Session | null;
  timeline: Timeline;
  /** Where the slider is. The screen follows as fast as the host answers. */
  time: number;
  entry: LogEntry | null;
  isPlaying: boolean;
  speed: number;
  refusal: Refusal | null;
}

export const useReplay = create<ReplayView>(() => ({
  session: null,
  timeline: { from: 0, to: 0, moments: [], marks: [] },
  time: 0,
  entry: null,
  isPlaying: false,
  speed: 60,
  refusal: null,
}));

const isCurrent = (session: Session): boolean =>
  useReplay.getState().session === session && preference('record') === session.record;

function pathFor({ subject, record }: Session, route: string, more: Record<string, string> = {}): string {
  const calendar = preference('calendar');
  const query = new URLSearchParams({
    language: preference('language'),
    ...(calendar !== 'auto' && { calendar }),
    ...subject,
    ...more,
  });
  return recordPath(`${route}?${query}`, record);
}

/** Frames are numbered below zero, where no position of the record lies, so views see each as a change. */
let frameNumber = -1;

function show(session: Session, { at, seen, changes, entry }: ReplayFrame): void {
  const view = useRecord.getState();
  const state = session.held ? view.state : new Entities();
  for (const change of changes) state.put(change);
  session.held = { at, seen };
  useRecord.setState({
    present: view.present ?? { state: view.state, position: view.position, clock: view.clock },
    state,
    position: (frameNumber -= 1),
    clock: { now: Date.parse(at), heardAt: Date.now(), rate: 0 },
  });
  useReplay.setState({ entry, refusal: null });
}

/** One request at a time, always for the slider's latest place, so that a drag builds no queue. */
async function catchUp(session: Session): Promise<void> {
  if (session.isReading) return;
  session.isReading = true;
  try {
    do {
      const { held } = session;
      const at = toInstant(useReplay.getState().time);
      const query = { at, ...(held && { from: held.at, seen: String(held.seen) }) };
      const frame = await getJson<ReplayFrame>(pathFor(session, '/replay/state', query));
      if (isCurrent(session)) show(session, frame);
    } while (isCurrent(session) && session.held?.at !== toInstant(useReplay.getState().time));
  } catch (error) {
    if (!isCurrent(session)) return;
    // The slider goes back to what is on screen, so that it never names another time.
    const time = session.held ? Date.parse(session.held.at) : useReplay.getState().time;
    useReplay.setState({ refusal: error as Refusal, isPlaying: false, time });
  } finally {
    session.isReading = false;
  }
}

export function seek(time: number): void {
  const { session, timeline } = useReplay.getState();
  useReplay.setState({ time: Math.round(Math.min(timeline.to, Math.max(timeline.from, time))) });
  if (session) void catchUp(session);
}

/** Also called again when the language changes, for the sake of the marks' words. */
export async function readTimeline(): Promise<void> {
  const { session } = useReplay.getState();
  if (!session) return;
  try {
    const timeline = await getJson<Timeline>(pathFor(session, '/replay'));
    if (!isCurrent(session)) return;
    useReplay.setState({ timeline });
    seek(session.held ? useReplay.getState().time : timeline.from);
  } catch (error) {
    if (isCurrent(session)) useReplay.setState({ refusal: error as Refusal });
  }
}

export function startReplay(subject: Subject, cameFrom = useReplay.getState().session?.cameFrom): void {
  const session = { subject, cameFrom, record: preference('record') };
  useReplay.setState({ session, isPlaying: false, entry: null, refusal: null });
  void readTimeline();
}

export function leaveReplay(): void {
  const { session } = useReplay.getState();
  useReplay.setState({ session: null, isPlaying: false, refusal: null });
  if (session?.cameFrom) switchRecord(...session.cameFrom);
  else useRecord.setState(({ present }) => ({ ...present, present: null }));
}

// Opening another record ends a replay.
useRecord.subscribe(({ link }) => {
  if (link === 'opening' && useReplay.getState().session)
    useReplay.setState({ session: null, isPlaying: false, refusal: null });
});
