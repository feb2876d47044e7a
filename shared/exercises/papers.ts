import { describePlace } from '../geography/describe';
import { classify } from '../incidents/classifier';
import { describeFigures, explainIndicators } from '../incidents/explanation';
import type { Figures } from '../incidents/figures';
import type { Block, Paper } from '../paper/paper';
import { functionTitle } from '../response/functions';
import type { TextKey } from '../text/catalogue';
import type { Words } from '../text/words';
import { casualtyKey } from './casualty-key';
import {
  describeExpected,
  describeInject,
  describeMinute,
  describeMinutes,
  describeTrigger,
} from './describe';
import { readText, type Inject, type Scenario, type ScenarioText } from './scenario';
import { casualtiesIn, inTimeOrder, type Timing } from './timeline';

type Placed = Timing & { inject: Inject };

const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n');

const paragraphs = (text: ScenarioText, words: Words): Block[] =>
  readText(text, words)
    .split(/\n\s*\n/)
    .flatMap((part) => (part.trim() ? { kind: 'paragraph' as const, text: part.trim() } : []));

function table(words: Words, columns: [title: TextKey, width: number][], rows: string[][]): Block[] {
  const head = columns.map(([title]) => words.t(title));
  return rows.length > 0 ? [{ kind: 'table', head, widths: columns.map(([, width]) => width), rows }] : [];
}

function whenOf(
  { inject: { trigger }, isKnown, earliest }: Placed,
  scenario: Scenario,
  words: Words,
): string {
  const minute = describeMinute(earliest, words);
  if (trigger.type === 'timed') return minute;
  return lines(
    isKnown && trigger.type === 'after-inject' && minute,
    describeTrigger(trigger, words, scenario),
  );
}

function timeline(placed: readonly Placed[], scenario: Scenario, words: Words): Block[] {
  const rows = placed.map((item) => {
    const { from, text, expected, objective } = item.inject;
    const [speaker, said] = [readText(from, words), readText(text, words)];
    const number = scenario.objectives.findIndex(({ id }) => id === objective) + 1;
    return [
      whenOf(item, scenario, words),
      lines(
        item.inject.kind !== 'message' && describeInject(item.inject, words),
        speaker ? `${speaker}: ${said}` : said,
      ),
      lines(expected && readText(expected.text, words), expected && `(${describeExpected(expected, words)})`),
      number > 0 ? words.number(number) : '',
    ];
  });
  return table(
    words,
    [
      ['guide.when', 16],
      ['guide.inject', 43],
      ['guide.expected', 33],
      ['guide.aim', 8],
    ],
    rows,
  );
}

/** A figure stands until a later inject revises it. */
function rightLevels(placed: readonly Placed[], scenario: Scenario, words: Words): Block[] {
  let figures: Figures = {};
  const rows = placed.flatMap((item) => {
    if (item.inject.kind !== 'figures') return [];
    const given = Object.entries(item.inject.figures).filter(([, value]) => value !== null);
    figures = { ...figures, ...Object.fromEntries(given) };
    const result = classify(figures);
    const bands = explainIndicators(result, words);
    const why = lines(
      result.presumedByMagnitude && words.t('guide.presumed', { level: result.indicatorLevel }),
      ...bands,
    );
    return [
      [
        whenOf(item, scenario, words),
        describeFigures(figures, words),
        result.level,
        why || words.t('reason.noBand'),
      ],
    ];
  });
  return table(
    words,
    [
      ['guide.when', 11],
      ['guide.figures', 34],
      ['guide.level', 8],
      ['guide.why', 47],
    ],
    rows,
  );
}

/** Everything that the facilitator needs and players must not see. */
export function facilitatorGuide(scenario: Scenario, seed: number, words: Words): Paper {
  const { t } = words;
  const placed = inTimeOrder(scenario.injects);
  const section = (title: TextKey, blocks: Block[]): Block[] =>
    blocks.length > 0 ? [{ kind: 'heading', text: t(title) }, ...blocks] : [];
  const objectives = scenario.objectives.map((objective, index) => [
    words.number(index + 1),
    readText(objective.text, words),
    functionTitle(objective.function, words),
  ]);
  const steps = (['prepare', 'start', 'steer', 'close'] as const).map((step, index): Block => ({
    kind: 'paragraph',
    text: `${words.number(index + 1)}. ${t(`guide.step.${step}`)}`,
  }));
  return {
    language: words.language,
    title: readText(scenario.title, words),
    subtitle: t('guide.title'),
    stamps: [t('guide.stamp')],
    blocks: [
      {
        kind: 'fields',
        fields: [
          [t('guide.hazard'), t(`hazard.${scenario.hazard}`)],
          [t('guide.place'), describePlace(scenario.place, words)],
          [t('guide.length'), describeMinutes(scenario.minutes, words)],
          [t('guide.reach'), t('map.km', { value: scenario.reachKm })],
          [t('guide.casualties'), words.number(casualtiesIn(scenario))],
          [t('prints.seed'), words.digits(String(seed))],
        ],
      },
      ...section('guide.briefing', paragraphs(scenario.briefing, words)),
      ...section('guide.notes', paragraphs(scenario.notes, words)),
      ...section(
        'guide.objectives',
        table(
          words,
          [
            ['guide.aim', 8],
            ['guide.objective', 57],
            ['guide.function', 35],
          ],
          objectives,
        ),
      ),
      ...section('guide.howToRun', steps),
      ...section(
        'guide.timeline',
        timeline(
          placed.filter(({ isKnown }) => isKnown),
          scenario,
          words,
        ),
      ),
      ...section(
        'guide.untimed',
        timeline(
          placed.filter(({ isKnown }) => !isKnown),
          scenario,
          words,
        ),
      ),
      ...section('guide.levels', rightLevels(placed, scenario, words)),
      ...section('guide.key', casualtyKey(scenario, seed, words)),
    ],
  };
}
