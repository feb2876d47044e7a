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
      t(`afterAction.milestone.${name}`),
      describeMilestone(milestones[name], words),
      limit ? t(`afterAction.limit.${limit.source}`, { span: describeMinutes(limit.minutes, words) }) : '—',
      isInTime === null ? '—' : t(`afterAction.outcome.${verdict}`),
    ];
  });
  return [
    table(
      [t('afterAction.measure'), t('afterAction.took'), t('afterAction.limit'), t('afterAction.outcome')],
      rows,
      [5, 3, 5, 3],
    ),
    paragraph(
      t(injects ? 'afterAction.fromInject' : 'afterAction.fromStart', { time: words.dateTime(from) }),
    ),
  ];
}

function level(scores: Scores, words: Words): Part[] {
  const { t } = words;
  const { declared, truth } = scores.level;
  const span = (minutes: number): string =>
    minutes === 0 ? t('afterAction.none') : describeMinutes(minutes, words);
  if (!truth)
    return [
      declared.length > 0 ? levelChart(scores, words) : paragraph(t('afterAction.noLevel')),
      ...(scores.injects ? [paragraph(t('afterAction.noFigures'))] : []),
    ];
  const rows = truth.steps.map(({ level, minute, lagMinutes }) => [
    level,
    minute === 0 ? t('afterAction.theStart') : describeMinutes(minute, words),
    lagMinutes === null ? t('afterAction.neverDeclared') : span(lagMinutes),
  ]);
  return [
    levelChart(scores, words),
    fields(
      words,
      ...(['right', 'below', 'above'] as const).map((name): [TextKey, string] => [
        `afterAction.level.${name}`,
        span(truth.minutes[name]),
      ]),
    ),
    table([t('afterAction.trueLevel'), t('afterAction.since'), t('afterAction.lag')], rows, [1, 1, 1]),
  ];
}

function triage(score: TriageScore, words: Words): Part[] {
  const { t, number } = words;
  const judged = score.right + score.over + score.under;
  const colours = categories.map((category) => t(`category.${category}`));
  const apart = fields(
    words,
    ['afterAction.untagged', number(score.untagged)],
    ['afterAction.unmatched', number(score.unmatched)],
    ['afterAction.byCrews', number(score.byCrews)],
  );
  if (judged === 0) return [paragraph(t('afterAction.noTags')), apart];
  return [
    fields(
      words,
      ...(['right', 'over', 'under'] as const).map((name): [TextKey, string] => [
        `afterAction.triage.${name}`,
        describeShare(score[name], judged, words),
      ]),
    ),
    triageChart(score, words),
    table(
      [t('afterAction.trueColour'), ...colours.map((colour) => t('afterAction.taggedAs', { colour }))],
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
  if (reds.total === 0) return [paragraph(words.t('afterAction.noReds'))];
  return [
    fields(
      words,
      ['afterAction.median', describeWait(reds, 'median', words)],
      ['afterAction.p90', describeWait(reds, 'p90', words)],
      ['afterAction.never', describeShare(reds.neverDelivered, reds.total, words)],
    ),
    careChart(scores, advised, words),
    paragraph(
      `${words.t(injects ? 'afterAction.redsFromInjury' : 'afterAction.redsFromTag')} ${words.t('afterAction.redsRank')}`,
    ),
  ];
}

function deaths({ casualties, atOnce, later }: NonNullable<Scores['deaths']>, words: Words): Part[] {
  return [
    fields(
      words,
      ['afterAction.deathsAtOnce', describeShare(atOnce, casualties, words)],
      ['afterAction.deathsLater', describeShare(later, casualties - atOnce, words)],
    ),
    paragraph(words.t('afterAction.modelCaveat')),
  ];
}

function overload({ overload }: Scores, words: Words): Part[] {
  const { t, number } = words;
  if (overload.received === 0) return [paragraph(t('afterAction.noArrivals'))];
  const rows = overload.hospitals.map(({ name, received, over, unknown }) => [
    name[words.language],
    number(received),
    unknown === received ? t('figure.unknown') : number(over),
    number(unknown),
  ]);
  return [
    overloadChart(overload, words),
    table(
      [
        t('afterAction.hospital'),
        t('afterAction.received'),
        t('afterAction.over'),
        t('afterAction.unreported'),
      ],
      rows,
    ),
  ];
}

function injects({ objectives }: InjectScore, words: Words): Part[] {
  const { t } = words;
  if (objectives.length === 0) return [paragraph(t('afterAction.noExpected'))];
  return objectives.flatMap(({ objective, answers, inTime, late, missed }): Part[] => {
    const heading: Part = {
      kind: 'heading',
      text: objective ? readText(objective.text, words) : t('afterAction.noObjective'),
    };
    const due = inTime + late + missed;
    const summary = [
      objective && functionTitle(objective.function, words),
      due > 0
        ? `${t('afterAction.injectsInTime')}: ${describeShare(inTime, due, words)}`
        : t('afterAction.noneDue'),
    ];
    const rows = answers.map(({ text, expected, minutes, withinMinutes, outcome }) => [
      readText(text, words),
      readText(expected, words) || '—',
      minutes === null ? '—' : describeMinutes(minutes, words),
      describeMinutes(withinMinutes, words),
      t(`afterAction.outcome.${outcome}`),
    ]);
    const head = [
      t('afterAction.inject'),
      t('afterAction.expected'),
      t('afterAction.took'),
      t('afterAction.limit'),
      t('afterAction.outcome'),
    ];
    return [
      heading,
      paragraph(summary.filter(Boolean).join(' · ')),
      ...(rows.length > 0 ? [{ kind: 'table', head, rows, widths: [8, 6, 3, 3, 3] } as const] : []),
    ];
  });
}

/** What is computed. Sections that need a scenario are left out for a real incident. */
export function scoreSections(scores: Scores, advised: Scores | undefined, words: Words): ReportSection[] {
  const { t } = words;
  const summary = advised
    ? [
        table(
          [t('afterAction.measure'), t('afterAction.players'), t('afterAction.advice')],
          compareScores([scores, advised], words),
          [3, 2, 2],
        ),
        paragraph(t('afterAction.adviceCaveat')),
      ]
    : [table([t('afterAction.measure'), t('afterAction.outcome')], compareScores([scores], words), [1, 1])];
  const sections: [TextKey, Part[] | null][] = [
    ['afterAction.summary', summary],
    ['afterAction.times', times(scores, words)],
    ['afterAction.level', level(scores, words)],
    ['afterAction.triage', scores.triage && triage(scores.triage, words)],
    ['afterAction.reds', reds(scores, advised, words)],
    ['afterAction.deaths', scores.deaths && deaths(scores.deaths, words)],
    ['afterAction.overload', overload(scores, words)],
    ['afterAction.injects', scores.injects && injects(scores.injects, words)],
  ];
  return sections.flatMap(([title, parts]) => (parts ? { title, parts } : []));
}
