import { setImmediate as nextTurn } from 'node:timers/promises';
import { remarksOf, type Review } from '../../../shared/after-action/report';
import { scoreExercise, scoreIncident, type Scores } from '../../../shared/after-action/score';
import { capacityKind, diversionKind } from '../../../shared/distribution/capacity-report';
import { exerciseOf, requireExercise } from '../../../shared/exercises/exercise';
import { requireIncident } from '../../../shared/incidents/incident';
import { Entities, type Change } from '../../../shared/record/entities';
import { splitStream, streamName, type RecordEvent } from '../../../shared/record/event';
import { groupBy } from '../../../shared/record/group-by';
import { Refusal } from '../../../shared/record/refusal';
import { entityAsOf } from '../../../shared/replay/as-of';
import { toInstant } from '../../../shared/text/dates';
import { playWithSolver } from '../exercises/play';
import type { RecordStore } from '../storage/record-store';
import { mapInTurns } from '../turns';

const PAGE = 1000;

async function readEvents({ events }: RecordStore, incidentId?: string): Promise<RecordEvent[]> {
  const pages: RecordEvent[][] = [];
  for (;;) {
    const page = events.newest({ limit: PAGE, incidentId, before: pages[0]?.[0] });
    pages.unshift(page);
    if (page.length < PAGE) return pages.flat();
    await nextTurn();
  }
}

/** In an exercise, the report is of the whole of it. */
export async function reviewOf(store: RecordStore, incidentId: string | undefined): Promise<Review> {
  const { state, events, clock } = store;
  if (exerciseOf(state))
    return {
      scores: scoreExercise(await readEvents(store), state, clock.now()),
      observations: remarksOf(state),
    };
  if (!incidentId) throw new Refusal('review.noSubject');
  const own = await readEvents(store, requireIncident(state, incidentId).id);
  // A hospital's reports belong to no incident.
  const hospitals = new Set(
    own.flatMap(({ data }) => (data as { hospitalId?: string } | null)?.hospitalId ?? []),
  );
  const streams = [...hospitals].flatMap((id) =>
    [capacityKind, diversionKind].map(({ name }) => streamName(name, id)),
  );
  const reports = await mapInTurns(streams, (stream) => events.ofStream(stream));
  const all = [...own.filter(({ stream }) => !streams.includes(stream)), ...reports.flat()];
  return { scores: scoreIncident(all, state, incidentId, clock.now()), observations: [] };
}

/** A play depends only on the script and the stage, which never change, so each exercise is played once. */
const plays = new WeakMap<RecordStore, Promise<RecordEvent[]>>();
const lastScored = new WeakMap<RecordStore, { until: string; scores: Scores }>();

async function playByAdvice(store: RecordStore): Promise<RecordEvent[]> {
  const { scenario, seed, fleet } = requireExercise(store.state);
  const events = await readEvents(store);
  const stage = events.filter(({ origin }) => origin === events[0]?.origin);
  return (await playWithSolver({ script: { scenario, seed, fleet }, stage, policy: 'advised' })).events;
}

/** Cut where the players stopped: given longer, the advice would deliver more and also see more deaths. */
export async function advisedScores(store: RecordStore): Promise<Scores> {
  const until = requireExercise(store.state).endedAt ?? toInstant(store.clock.now());
  const last = lastScored.get(store);
  if (last?.until === until) return last.scores;
  if (!plays.has(store)) plays.set(store, playByAdvice(store));
  const played = await plays.get(store)?.catch((error: unknown) => {
    plays.delete(store);
    throw error;
  });
  const events = played?.filter(({ at }) => at <= until) ?? [];
  const changes = await mapInTurns(
    groupBy(events, ({ stream }) => stream),
    ([stream, own]): Change => {
      const { kind, id } = splitStream(stream);
      return [kind, id, entityAsOf(own, until) ?? null];
    },
  );
  const scores = scoreExercise(events, new Entities(changes), Date.parse(until));
  lastScored.set(store, { until, scores });
  return scores;
}
