import type { Bilingual } from '../text/language';
import { withoutFigures } from './figures';
import type { PlacedItem } from './items';
import type { Doubt, Item, Protocol, Step } from './pack-schema';
import type { Review } from './review';

const isSame = (a: Bilingual | null | undefined, b: Bilingual): boolean => a?.en === b.en && a.fa === b.fa;

export const isDoseWithheld = (item: Item): boolean => 'isDoseWithheld' in item;

export function doseDoubtsOn(item: Item, register: ReadonlyMap<string, Doubt>): Doubt[] {
  return item.doubts.flatMap((id) => register.get(id) ?? []).filter(({ isDose }) => isDose);
}

/**
 * Takes out of a freshly read pack every figure that may be an uncertain dose, which a centre's own pack may have
 * left in. No screen, grade or print can then show one. Only what the medical director wrote as the dose stays.
 */
export function withholdDoses(
  items: readonly PlacedItem[],
  register: ReadonlyMap<string, Doubt>,
  { verdicts }: Review,
): void {
  const doubtful = new Set<Bilingual>([...register.values()].filter(({ isDose }) => isDose));
  for (const { path, item } of items) {
    const written = doseDoubtsOn(item, register).map(({ id }) =>
      verdicts[id]?.edits.find((edit) => edit.path === path),
    );
    if (written.length === 0) continue;
    const isWritten = written.every(Boolean) && written.some((edit) => isSame(edit, item));
    if (!isWritten) doubtful.add(Object.assign(item, { isDoseWithheld: true }));
    const { hint, choices = [], jumps = [], whenNoMatch } = item as Partial<Step & Protocol>;
    const isHintWritten = isWritten && hint && written.some((edit) => isSame(edit?.hint, hint));
    for (const text of [
      isHintWritten ? undefined : hint,
      whenNoMatch,
      ...choices,
      ...jumps.map(({ when }) => when),
      ...item.doubts.map((id) => register.get(id)),
    ])
      if (text) doubtful.add(text);
  }
  for (const text of doubtful) Object.assign(text, withoutFigures(text));
}
