import { countByCategory, type CategoryCount } from '../casualties/triage';
import { exerciseOf, scriptOf } from '../exercises/exercise';
import { incidentKind, requireIncident } from '../incidents/incident';
import type { State } from '../record/entities';
import { systemActors, type RecordEvent } from '../record/event';
import { Refusal } from '../record/refusal';
import { toInstant } from '../text/dates';
import { scoreCare, type CareScore } from './care';
import { historiesIn } from './histories';
import { scoreInjects, type InjectScore } from './injects';
import { declaredLevels, scoreLevel, type LevelScore } from './level';
import { scoreMilestones, type Milestone, type MilestoneName } from './milestones';
import { scoreOverload, type OverloadScore } from './overload';
import { peopleOf, type Person } from './people';
import { toMinutes, type Span } from './span';
import { matchByTag, scoreTriage, type Match, type TriageScore } from './triage';
import { firedInjects, trueCasualties, trueLevels } from './truth';

/** Plain JSON. Minutes count from `from`. Null is unknown or not done, never zero. */
export interface Scores {
  from: string;
  to: string;
  minutes: number;
  milestones: Record<MilestoneName, Milestone>;
  level: LevelScore;
  /** By the colour of their first tag. */
  tagged: CategoryCount;
  reds: CareScore;
  overload: OverloadScore;
  /** These three need a scenario. */
  triage: TriageScore | null;
  deaths: { casualties: number; atOnce: number; later: number } | null;
  injects: InjectScore | null;
}

const HARMFUL_INJECTS = ['call', 'figures', 'casualties'];

const outline = (
  { from, to }: Span,
  people: readonly Person[],
): Pick<Scores, 'from' | 'to' | 'minutes' | 'tagged'> => ({
  from: toInstant(from),
  to: toInstant(to),
  minutes: toMinutes(to - from),
  tagged: countByCategory(people.map(({ tagged }) => tagged.entity)),
});

/** Reaching the door dead is not reaching care. */
function waitOf({ truth, person }: Match): number | undefined {
  const arrived = person?.arrival && Date.parse(person.arrival.event.at);
  return arrived === undefined || truth.categoryAt(arrived) === 'black' ? undefined : arrived - truth.hurtAt;
}

/** Up to the end of the exercise; while it has none, up to `now` or else its last event. */
export function scoreExercise(events: readonly RecordEvent[], state: State, now?: number): Scores {
  const [exercise, script] = [exerciseOf(state), scriptOf(state)];
  if (!exercise || !script) throw new Refusal('exercise.notOne');
  const fired = firedInjects(state, script.scenario);
  const from = fired[0]?.time ?? Date.parse(exercise.startsAt);
  const reached = now ?? events.reduce((latest, { clock }) => Math.max(latest, clock[0]), 0);
  const span = { from, to: Math.max(from, exercise.endedAt ? Date.parse(exercise.endedAt) : reached) };
  const onset = fired.find(({ inject }) => HARMFUL_INJECTS.includes(inject.kind))?.time ?? from;

  const historyOf = historiesIn(events);
  const incidents = state.all(incidentKind);
  const people = peopleOf(state, historyOf, incidents);
  const truths = trueCasualties(state, script, fired);
  const matches = matchByTag(truths, people);
  const living = truths.filter(({ category }) => category !== 'black');
  const hasCasualties = truths.length > 0;
  return {
    ...outline(span, people),
    milestones: scoreMilestones(state, historyOf, incidents, span, onset),
    level: scoreLevel(declaredLevels(incidents), trueLevels(state, fired), span),
    reds: scoreCare(matches.filter(({ truth }) => truth.category === 'red').map(waitOf)),
    overload: scoreOverload(state, historyOf, people),
    triage: hasCasualties
      ? scoreTriage(matches, people.length, ({ tagged }) => tagged.event.actor === systemActors.exercise)
      : null,
    deaths: hasCasualties
      ? {
          casualties: truths.length,
          atOnce: truths.length - living.length,
          later: living.filter((truth) => truth.categoryAt(span.to) === 'black').length,
        }
      : null,
    injects: scoreInjects(state, script.scenario, span.to),
  };
}

/** A real incident has no truth to be held against, and nobody knows when each casualty was hurt. */
export function scoreIncident(
  events: readonly RecordEvent[],
  state: State,
  incidentId: string,
  now: number,
): Scores {
  const incident = requireIncident(state, incidentId);
  const from = Date.parse(incident.startedAt);
  const span = { from, to: Math.max(from, incident.endedAt ? Date.parse(incident.endedAt) : now) };
  const historyOf = historiesIn(events);
  const people = peopleOf(state, historyOf, [incident]);
  const waits = people.flatMap(({ redAt, arrival }) => {
    // Someone first marked red inside the hospital did not wait for it as a red.
    if (!redAt || (arrival && arrival.event.at < redAt)) return [];
    return [arrival && Date.parse(arrival.event.at) - Date.parse(redAt)];
  });
  return {
    ...outline(span, people),
    milestones: scoreMilestones(state, historyOf, [incident], span, from),
    level: scoreLevel(declaredLevels([incident]), [], span),
    reds: scoreCare(waits),
    overload: scoreOverload(state, historyOf, people),
    triage: null,
    deaths: null,
    injects: null,
  };
}
