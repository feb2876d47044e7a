import { categories } from '../casualties/triage';
import { levels, rankOf } from '../incidents/levels';
import type { Words } from '../text/words';
import { ticksTo, type BarChart, type StepChart } from './chart';
import type { LevelStep } from './level';
import type { OverloadScore } from './overload';
import type { Scores } from './score';
import { verdictOn, type TriageScore } from './triage';

const MOST_MINUTES = 360;
const MOST_BARS = 10;

/** Takes points in minutes, and holds each series' last value to the end. */
function stepChart(
  chart: Pick<StepChart, 'title' | 'valueTicks' | 'series'>,
  minutes: number,
  { t }: Words,
): StepChart {
  const end = Math.max(minutes, ...chart.series.map(({ points }) => points.at(-1)?.[0] ?? 0));
  const per = end > MOST_MINUTES ? 60 : 1;
  const series = chart.series.flatMap((each) => {
    const last = each.points.at(-1);
    if (!last) return [];
    const points = [...each.points, [end, last[1]] as const];
    return {
      ...each,
      points: points.map(([minute, value]): [number, number] => [Math.max(0, minute) / per, value]),
    };
  });
  return {
    ...chart,
    kind: 'steps',
    series,
    unit: t(per > 1 ? 'afterAction.hours' : 'afterAction.minutes'),
    timeTicks: ticksTo(end / per),
  };
}

export function levelChart({ level, minutes }: Scores, words: Words): StepChart {
  const pointsOf = (steps: readonly LevelStep[] = []): [number, number][] =>
    steps.map((step) => [step.minute, rankOf(step.level)]);
  return stepChart(
    {
      title: words.t('levelChart.title'),
      valueTicks: levels.map((name, rank) => [rank, name]),
      series: [
        { name: words.t('levelChart.declared'), ink: 'main', points: pointsOf(level.declared) },
        { name: words.t('afterAction.trueLevel'), ink: 'other', points: pointsOf(level.truth?.steps) },
      ],
    },
    minutes,
    words,
  );
}

/** The line for all the reds stays above the curve for as long as anyone is undelivered. */
export function careChart(
  { reds, minutes, injects }: Scores,
  advised: Scores | undefined,
  words: Words,
): StepChart {
  const curve = (waits: readonly number[]): [number, number][] => [
    [0, 0],
    ...waits.map((wait, index): [number, number] => [wait, index + 1]),
  ];
  return stepChart(
    {
      title: words.t('afterAction.redsChart'),
      valueTicks: ticksTo(Math.max(reds.total, advised?.reds.total ?? 0)).map((tick) => [
        tick,
        words.number(tick),
      ]),
      series: [
        {
          name: words.t(injects ? 'afterAction.players' : 'afterAction.delivered'),
          ink: 'main',
          points: curve(reds.minutes),
        },
        {
          name: words.t('afterAction.advice'),
          ink: 'other',
          points: advised ? curve(advised.reds.minutes) : [],
        },
        { name: words.t('afterAction.allReds'), ink: 'third', points: [[0, reds.total]] },
      ],
    },
    reds.minutes.length > 0 ? 1.1 * (reds.minutes.at(-1) ?? 0) : minutes,
    words,
  );
}

export function triageChart({ table }: TriageScore, { t }: Words): BarChart {
  const inks = [
    ['right', 'main'],
    ['over', 'unknown'],
    ['under', 'bad'],
  ] as const;
  return {
    kind: 'bars',
    title: t('afterAction.triageChart'),
    rows: categories.map((category) => t(`category.${category}`)),
    series: inks.map(([verdict, ink]) => ({
      name: t(`afterAction.triage.${verdict}`),
      ink,
      values: categories.map((actual) =>
        categories.reduce(
          (sum, given) => sum + (verdictOn(given, actual) === verdict ? table[actual][given] : 0),
          0,
        ),
      ),
    })),
  };
}

export function overloadChart({ hospitals }: OverloadScore, { t, language }: Words): BarChart {
  const shown = hospitals.slice(0, MOST_BARS);
  return {
    kind: 'bars',
    title: t('afterAction.overloadChart'),
    rows: shown.map(({ name }) => name[language]),
    series: [
      {
        name: t('afterAction.within'),
        ink: 'main',
        values: shown.map(({ received, over, unknown }) => received - over - unknown),
      },
      { name: t('afterAction.over'), ink: 'bad', values: shown.map(({ over }) => over) },
      { name: t('afterAction.unreported'), ink: 'unknown', values: shown.map(({ unknown }) => unknown) },
    ],
  };
}
