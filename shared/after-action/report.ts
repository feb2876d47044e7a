import { observationKind, scriptOf, type Observation } from '../exercises/exercise';
import { readText, type ScenarioText } from '../exercises/scenario';
import { incidentTitle, type Incident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import type { State } from '../record/entities';
import { functionTitle, responseFunctions, type ResponseFunction } from '../response/functions';
import { markOf } from '../response/marks';
import type { Words } from '../text/words';
import type { Chart } from './chart';
import type { Scores } from './score';
import { paragraph, scoreSections, table, type Part } from './sections';

export type Remark = Omit<Observation, 'objective'> & {
  objective: { text: ScenarioText; function: ResponseFunction } | null;
};

/** What the host works out. The ratings are read from the window's own state, so that they follow each edit. */
export interface Review {
  scores: Scores;
  observations: Remark[];
}

/** Oldest first. */
export function remarksOf(state: State): Remark[] {
  const objectives = scriptOf(state)?.scenario.objectives ?? [];
  return state
    .all(observationKind)
    .map((each) => ({ ...each, objective: objectives.find(({ id }) => id === each.objective) ?? null }))
    .sort((a, b) => a.at.localeCompare(b.at));
}

export interface Subject {
  title(words: Words): string;
  isOver: boolean;
  /** Whose functions are rated: the incident, or all those of an exercise. */
  incidents: readonly Incident[];
}

function observations(remarks: readonly Remark[], words: Words): Part[] {
  const { t } = words;
  if (remarks.length === 0) return [paragraph(t('afterAction.noObservations'))];
  const rows = remarks.map(({ at, verdict, objective, text }) => [
    t(`run.verdict.${verdict}`),
    words.dateTime(at),
    text,
    objective ? readText(objective.text, words) : '—',
  ]);
  return [
    table(
      [
        t('afterAction.outcome'),
        t('afterAction.when'),
        t('afterAction.observation'),
        t('afterAction.objective'),
      ],
      rows,
      [2, 3, 7, 4],
    ),
  ];
}

function ratings(state: State, { incidents }: Subject, words: Words): Part[] {
  const { t } = words;
  if (incidents.length === 0) return [paragraph(t('afterAction.nothingToRate'))];
  return incidents.flatMap((incident) => {
    const rows = responseFunctions.flatMap((code) => {
      const { rating, advice } = markOf(state, incident.id, code);
      return rating ? [[functionTitle(code, words), t(`rating.${rating}`), advice]] : [];
    });
    const unrated = responseFunctions.filter((code) => !markOf(state, incident.id, code).rating);
    return [
      ...(incidents.length > 1 ? [paragraph(incidentTitle(incident, words))] : []),
      ...(rows.length > 0
        ? [table([t('checklist.function'), t('evaluation.rating'), t('evaluation.advice')], rows, [4, 2, 6])]
        : []),
      ...(unrated.length > 0 ? [paragraph(t('afterAction.unrated', { codes: unrated.join(', ') }))] : []),
    ];
  });
}

/** `draw` makes a picture of a chart. The mark of an exercise is put on by whatever shows the paper. */
export function afterActionPaper(
  { scores, observations: remarks, advised }: Review & { advised?: Scores },
  subject: Subject,
  state: State,
  words: Words,
  draw: (chart: Chart) => Block,
): Omit<Paper, 'language'> {
  const sections = [
    ...scoreSections(scores, advised, words),
    ...(scores.injects
      ? [{ title: 'afterAction.observations', parts: observations(remarks, words) } as const]
      : []),
    { title: 'afterAction.ratings', parts: ratings(state, subject, words) } as const,
  ];
  const span = words.t('afterAction.span', {
    from: words.dateTime(scores.from),
    to: words.dateTime(scores.to),
  });
  return {
    title: `${words.t('afterAction.report')}: ${subject.title(words)}`,
    subtitle: span,
    stamps: subject.isOver ? [] : [words.t('afterAction.interim')],
    blocks: sections.flatMap(({ title, parts }, index): Block[] => [
      { kind: 'heading', text: `${words.number(index + 1)}. ${words.t(title)}` },
      ...parts.map((part) => (part.kind === 'steps' || part.kind === 'bars' ? draw(part) : part)),
    ]),
  };
}
