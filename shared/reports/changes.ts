import { describeFigure } from '../incidents/explanation';
import type { Words } from '../text/words';
import { peopleFigures } from './consolidate';
import { sitrepItems, type Sitrep } from './sitrep';

/** What differs from the report before, a line for each thing; nothing for a first report. */
export function describeChanges({ number, facts, trend, changedItems }: Sitrep, words: Words): string[] {
  if (!changedItems) return [];
  const { t } = words;
  const before = trend?.find((point) => point.number === number - 1);
  const lines: string[] = [];
  if (facts && before) {
    if (facts.level !== before.level) {
      const none = t('sitrep.undeclared');
      lines.push(
        t('change.to', { what: t('item.level'), from: before.level ?? none, to: facts.level ?? none }),
      );
    }
    for (const name of peopleFigures) {
      const [was, is] = [before[name], facts.figures[name]];
      if (was === is) continue;
      const values = {
        what: t(`item.${name}`),
        from: describeFigure(was, words),
        to: describeFigure(is, words),
      };
      if (was === null || is === null) lines.push(t('change.to', values));
      else lines.push(t(is > was ? 'change.up' : 'change.down', { ...values, by: Math.abs(is - was) }));
    }
  }
  const numbers = changedItems.map((item) => words.number(sitrepItems.indexOf(item) + 1));
  if (numbers.length > 0) lines.push(t('change.items', { items: words.list(numbers) }));
  return lines.length > 0 ? lines : [t('change.none')];
}
