import { describeSigns } from '../casualties/describe-signs';
import { categories } from '../casualties/triage';
import type { Block } from '../paper/paper';
import type { Words } from '../text/words';
import { describeMinutes, injectLabel } from './describe';
import type { Scenario } from './scenario';
import { victimsOf, type Victim } from './victims';

/** Players' answers need checking one by one. */
function answers(victims: readonly Victim[], words: Words): Block {
  const { t } = words;
  return {
    kind: 'table',
    head: [t('guide.tag'), t('files.column.age'), t('guide.colour'), t('guide.why'), t('guide.untreated')],
    widths: [8, 6, 9, 53, 24],
    rowHeaders: 1,
    rows: victims.map(({ tag, age, category, signs, course }) => [
      tag,
      words.number(age),
      t(`category.${category}`),
      describeSigns(signs, words),
      course
        .map((step) =>
          t('guide.becomes', {
            colour: t(`category.${step.category}`),
            span: describeMinutes(step.afterMinutes, words),
          }),
        )
        .join('\n'),
    ]),
  };
}

/** Those whom crews tag can be hundreds, so they are listed by colour. */
function tagsByColour(victims: readonly Victim[], words: Words): Block {
  return {
    kind: 'table',
    widths: [15, 85],
    rowHeaders: 1,
    rows: categories.flatMap((colour) => {
      const tags = victims.filter(({ category }) => category === colour).map(({ tag }) => tag);
      const title = `${words.t(`category.${colour}`)} (${words.number(tags.length)})`;
      return tags.length > 0 ? [[title, tags.join(' ')]] : [];
    }),
  };
}

/** Each generated casualty's true colour at the moment that their inject is fired. */
export function casualtyKey(scenario: Scenario, seed: number, words: Words): Block[] {
  const everyone = victimsOf(scenario, seed);
  const groups = scenario.injects.flatMap((inject): Block[] => {
    if (inject.kind !== 'casualties') return [];
    const victims = everyone.filter(({ injectId }) => injectId === inject.id);
    const who = words.t(`injectDetail.${inject.triagedBy}`, { total: victims.length });
    return [
      { kind: 'heading', text: `${who}: ${injectLabel(inject, words)}` },
      (inject.triagedBy === 'players' ? answers : tagsByColour)(victims, words),
    ];
  });
  return groups.length > 0 ? [{ kind: 'paragraph', text: words.t('guide.keyNote') }, ...groups] : [];
}
