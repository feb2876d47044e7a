import type { TextKey } from '../text/catalogue';
import type { Words } from '../text/words';
import { milestoneNames } from './milestones';
import { describeMilestone, describeMinutes, describeOverload, describeShare, describeWait } from './phrases';
import type { Scores } from './score';

/** Undefined where the record has nothing to work it out from. */
type Measure = [title: TextKey, read: (scores: Scores, words: Words) => string | undefined];

const triaged =
  (verdict: 'over' | 'under'): Measure[1] =>
  ({ triage }, words) =>
    triage ? describeShare(triage[verdict], triage.right + triage.over + triage.under, words) : undefined;

const measures: Measure[] = [
  ['afterAction.length', ({ minutes }, words) => describeMinutes(minutes, words)],
  ...milestoneNames.map((name): Measure => [
    `afterAction.milestone.${name}`,
    ({ milestones }, words) => describeMilestone(milestones[name], words),
  ]),
  [
    'afterAction.levelRight',
    ({ level: { truth } }, words) => {
      const { right = 0, below = 0, above = 0 } = truth?.minutes ?? {};
      const whole = right + below + above;
      return whole > 0
        ? words.t('afterAction.ofTheTime', { percent: Math.floor((100 * right) / whole) })
        : undefined;
    },
  ],
  ['afterAction.triage.over', triaged('over')],
  ['afterAction.triage.under', triaged('under')],
  [
    'afterAction.untagged',
    ({ triage, deaths }, words) =>
      triage && deaths ? describeShare(triage.untagged, deaths.casualties, words) : undefined,
  ],
  ['afterAction.redsMedian', ({ reds }, words) => describeWait(reds, 'median', words)],
  ['afterAction.redsP90', ({ reds }, words) => describeWait(reds, 'p90', words)],
  ['afterAction.redsNever', ({ reds }, words) => describeShare(reds.neverDelivered, reds.total, words)],
  [
    'afterAction.deathsLater',
    ({ deaths }, words) =>
      deaths ? describeShare(deaths.later, deaths.casualties - deaths.atOnce, words) : undefined,
  ],
  ['afterAction.overloaded', ({ overload }, words) => describeOverload(overload, words)],
  [
    'afterAction.injectsInTime',
    ({ injects }, words) =>
      injects
        ? describeShare(injects.inTime, injects.inTime + injects.late + injects.missed, words)
        : undefined,
  ],
];

/** A row for each measure that any of the plays has: its title, then a cell for each play. */
export function compareScores(plays: readonly Scores[], words: Words): string[][] {
  return measures.flatMap(([title, read]) => {
    const cells = plays.map((scores) => read(scores, words));
    return cells.some(Boolean) ? [[words.t(title), ...cells.map((cell) => cell ?? '—')]] : [];
  });
}
