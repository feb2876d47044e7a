import { cueOf, type Cue } from '../exercises/exercise';
import type { Scenario, ScenarioText } from '../exercises/scenario';
import type { State } from '../record/entities';
import type { ResponseFunction } from '../response/functions';
import { MINUTE } from '../text/dates';
import { toMinutes } from './span';

/** "open": its time had not run out, or it waits for the controller's mark. */
export const injectOutcomes = ['inTime', 'late', 'missed', 'open', 'notFired'] as const;
export type InjectOutcome = (typeof injectOutcomes)[number];
type OutcomeCount = Record<InjectOutcome, number>;

interface Answer {
  text: ScenarioText;
  expected: ScenarioText;
  outcome: InjectOutcome;
  /** Null unless the console saw the answer. */
  minutes: number | null;
  withinMinutes: number;
}

export interface InjectScore extends OutcomeCount {
  /** Those tied to no objective come last, under null. */
  objectives: (OutcomeCount & {
    objective: { text: ScenarioText; function: ResponseFunction } | null;
    answers: Answer[];
  })[];
}

export function outcomeOf(
  { firedAt, answeredAt, judged }: Cue,
  withinMinutes: number,
  isJudged: boolean,
  end: number,
): InjectOutcome {
  if (!firedAt) return 'notFired';
  // A controller marks when there is a moment to, so the time of the mark says nothing about the players.
  if (judged) return judged.isAnswered ? 'inTime' : 'missed';
  const due = Date.parse(firedAt) + withinMinutes * MINUTE;
  if (answeredAt) return Date.parse(answeredAt) <= due ? 'inTime' : 'late';
  return isJudged || end < due ? 'open' : 'missed';
}

const count = (answers: readonly Answer[]): OutcomeCount =>
  Object.fromEntries(
    injectOutcomes.map((name) => [name, answers.filter(({ outcome }) => outcome === name).length]),
  ) as OutcomeCount;

export function scoreInjects(state: State, { injects, objectives }: Scenario, end: number): InjectScore {
  const answersFor = (objectiveId: string | undefined): Answer[] =>
    injects.flatMap(({ id, objective, text, expected }) => {
      if (!expected || objective !== objectiveId) return [];
      const cue = cueOf(state, id);
      const { firedAt, answeredAt } = cue;
      return {
        text,
        expected: expected.text,
        outcome: outcomeOf(cue, expected.withinMinutes, expected.action === 'judged', end),
        minutes: firedAt && answeredAt ? toMinutes(Date.parse(answeredAt) - Date.parse(firedAt)) : null,
        withinMinutes: expected.withinMinutes,
      };
    });
  const groups = [...objectives, null]
    .map((objective) => ({ objective, answers: answersFor(objective?.id) }))
    .filter(({ objective, answers }) => objective || answers.length > 0);
  return {
    ...count(groups.flatMap(({ answers }) => answers)),
    objectives: groups.map((group) => ({ ...group, ...count(group.answers) })),
  };
}
