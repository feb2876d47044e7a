import { categories } from '../casualties/triage';
import { readText } from '../exercises/scenario';
import type { Block } from '../paper/paper';
import { functionTitle } from '../response/functions';
import type { TextKey } from '../text/catalogue';
import type { Words } from '../text/words';
import type { Chart } from './chart';
import { careChart, levelChart, overloadChart, triageChart } from './charts';
import { compareScores } from './comparison';
import type { InjectScore } from './injects';
import { milestoneNames } from './milestones';
import { describeMilestone, describeMinutes, describeShare, describeWait } from './phrases';
import type { Scores } from './score';
import type { TriageScore } from './triage';

export type Part = Exclude<Block, { kind: 'figure' }> | Chart;

/** The screen and the paper are both made from these. */
export interface ReportSection {
  title: TextKey;
  parts: Part[];
}

/** The first cell of each row names it. */
export const table = (
  head: readonly string[],
  rows: string[][],
  widths: number[] = head.map((_, column) => (column ? 1 : 2)),
): Part => ({ kind: 'table', head, rows, widths, rowHeaders: 1 });
export const paragraph = (text: string): Part => ({ kind: 'paragraph', text });
const fields = ({ t }: Words, ...given: [TextKey, string][]): Part => ({
  kind: 'fields',
  fields: given.map(([label, value]) => [t(label), value]),
});

function times({ milestones, injects, from }: Scores, words: Words): Part[] {
  const { t } = words;
  const rows = milestoneNames.map((name) => {
    const { limit, isInTime, minutes } = milestones[name];
    const verdict = isInTime ? 'inTime' : minutes === null ? 'missed' : 'late';
    return [
      t(`review.milestone.${name}`),
      describeMilestone(milestones[name], words),
      limit ? t(`review.limit.${limit.source}`, { span: describeMinutes(limit.minutes, words) }) : '—',
      isInTime === null ? '—' : t(`review.outcome.${verdict}`),
    ];
  });
  return [
    table(
      [t('review.measure'), t('review.took'), t('review.limit'), t('review.outcome')],
      rows,
      [5, 3, 5, 3],
    ),
    paragraph(t(injects ? 'review.fromInject' : 'review.fromStart', { time: words.dateTime(from) })),
  ];
}

function level(scores: Scores, words: Words): Part[] {
  const { t } = words;
  const { declared, truth } = scores.level;
  const span = (minutes: number): string =>
    minutes === 0 ? t('review.none') : describeMinutes(minutes, words);
  if (!truth)
    return [
      declared.length > 0 ? levelChart(scores, words) : paragraph(t('review.noLevel')),
      ...(scores.injects ? [paragraph(t('review.noFigures'))] : []),
    ];
  const rows = truth.steps.map(({ level, minute, lagMinutes }) => [
    level,
    minute === 0 ? t('review.theStart') : describeMinutes(minute, words),
    lagMinutes === null ? t('review.neverDeclared') : span(lagMinutes),
  ]);
  return [
    levelChart(scores, words),
    fields(
      words,
      ...(['right', 'below', 'above'] as const).map((name): [TextKey, string] => [
        `review.level.${name}`,
        span(truth.minutes[name]),
      ]),
    ),
    table([t('review.trueLevel'), t('review.since'), t('review.lag')], rows, [1, 1, 1]),
  ];
}

function triage(score: TriageScore, words: Words): Part[] {
  const { t, number } = words;
  const judged = score.right + score.over + score.under;
  const colours = categories.map((category) => t(`category.${category}`));
  const apart = fields(
    words,
    ['review.untagged', number(score.untagged)],
    ['review.unmatched', number(score.unmatched)],
    ['review.byCrews', number(score.byCrews)],
  );
  if (judged === 0) return [paragraph(t('review.noTags')), apart];
  return [
    fields(
      words,
      ...(['right', 'over', 'under'] as const).map((name): [TextKey, string] => [
        `review.triage.${name}`,
        describeShare(score[name], judged, words),
      ]),
    ),
    triageChart(score, words),
    table(
      [t('review.trueColour'), ...colours.map((colour) => t('review.taggedAs', { colour }))],
      categories.map((actual) => [
        t(`category.${actual}`),
        ...categories.map((given) => number(score.table[actual][given])),
      ]),
    ),
    apart,
  ];
}

function reds(scores: Scores, advised: Scores | undefined, words: Words): Part[] {
  const { reds, injects } = scores;
  if (reds.total === 0) return [paragraph(words.t('review.noReds'))];
  return [
    fields(
      words,
      ['review.median', describeWait(reds, 'median', words)],
      ['review.p90', describeWait(reds, 'p90', words)],
      ['review.never', describeShare(reds.neverDelivered, reds.total, words)],
    ),
    careChart(scores, advised, words),
    paragraph(
      `${words.t(injects ? 'review.redsFromInjury' : 'review.redsFromTag')} ${words.t('review.redsRank')}`,
    ),
  ];
}

function deaths({ casualties, atOnce, later }: NonNullable<Scores['deaths']>, words: Words): Part[] {
  return [
    fields(
      words,
      ['review.deathsAtOnce', describeShare(atOnce, casualties, words)],
      ['review.deathsLater', describeShare(later, casualties - atOnce, words)],
    ),
    paragraph(words.t('review.modelCaveat')),
  ];
}

function overload({ overload }: Scores, words: Words): Part[] {
  const { t, number } = words;
  if (overload.received === 0) return [paragraph(t('review.noArrivals'))];
  const rows = overload.hospitals.map(({ name, received, over, unknown }) => [
    name[words.language],
    number(received),
    unknown === received ? t('figure.unknown') : number(over),
    number(unknown),
  ]);
  return [
    overloadChart(overload, words),
    table([t('review.hospital'), t('review.received'), t('review.over'), t('review.unreported')], rows),
  ];
}

function injects({ objectives }: InjectScore, words: Words): Part[] {
  const { t } = words;
  if (objectives.length === 0) return [paragraph(t('review.noExpected'))];
  return objectives.flatMap(({ objective, answers, inTime, late, missed }): Part[] => {
    const heading: Part = {
      kind: 'heading',
      text: objective ? readText(objective.text, words) : t('review.noObjective'),
    };
    const due = inTime + late + missed;
    const summary = [
      objective && functionTitle(objective.function, words),
      due > 0 ? `${t('review.injectsInTime')}: ${describeShare(inTime, due, words)}` : t('review.noneDue'),
    ];
    const rows = answers.map(({ text, minutes, withinMinutes, outcome }) => [
      readText(text, words),
      minutes === null ? '—' : describeMinutes(minutes, words),
      describeMinutes(withinMinutes, words),
      t(`review.outcome.${outcome}`),
    ]);
    const head = [t('review.expected'), t('review.took'), t('review.limit'), t('review.outcome')];
    return [
      heading,
      paragraph(summary.filter(Boolean).join(' · ')),
      ...(rows.length > 0 ? [{ kind: 'table', head, rows, widths: [4, 1, 1, 1] } as const] : []),
    ];
  });
}

/** What is computed. Sections that need a scenario are left out for a real incident. */
export function scoreSections(scores: Scores, advised: Scores | undefined, words: Words): ReportSection[] {
  const { t } = words;
  const summary = advised
    ? [
        table(
          [t('review.measure'), t('review.players'), t('review.advice')],
          compareScores([scores, advised], words),
          [3, 2, 2],
        ),
        paragraph(t('review.adviceCaveat')),
      ]
    : [table([t('review.measure'), t('review.outcome')], compareScores([scores], words), [1, 1])];
  const sections: [TextKey, Part[] | null][] = [
    ['review.summary', summary],
    ['review.times', times(scores, words)],
    ['review.level', level(scores, words)],
    ['review.triage', scores.triage && triage(scores.triage, words)],
    ['review.reds', reds(scores, advised, words)],
    ['review.deaths', scores.deaths && deaths(scores.deaths, words)],
    ['review.overload', overload(scores, words)],
    ['review.injects', scores.injects && injects(scores.injects, words)],
  ];
  return sections.flatMap(([title, parts]) => (parts ? { title, parts } : []));
}
