import model from '../../resources/exercise-model.json' with { type: 'json' };
import type { Signs } from '../casualties/start';
import { categories, type Category, type CategoryCount } from '../casualties/triage';
import type { Service } from '../fleet/hospital';
import type { Point } from '../geography/point';
import { seededRandom, type Random } from '../sample/random';
import type { Inject, Scenario } from './scenario';
import { signsFor } from './victim-signs';

type CasualtiesInject = Extract<Inject, { kind: 'casualties' }>;

export interface Condition {
  category: Category;
  signs: Signs;
}

/** A generated casualty as they truly are, at the moment that their inject is fired. */
export interface Victim extends Condition {
  tag: string;
  injectId: string;
  point: Point;
  age: number;
  sex: 'female' | 'male';
  need: Service | null;
  triagedBy: CasualtiesInject['triagedBy'];
  /** What they become if nobody treats them, in order. */
  course: (Condition & { afterMinutes: number })[];
}

/** Whole numbers that add up to `count`: the largest remainders are rounded up. */
function countsOf({ count, mix }: Pick<CasualtiesInject, 'count' | 'mix'>): CategoryCount {
  const total = categories.reduce((sum, category) => sum + mix[category], 0);
  const exact = (category: Category): number => (mix[category] / total) * count;
  const counts = { ...mix };
  for (const category of categories) counts[category] = Math.floor(exact(category));
  const left = categories.reduce((rest, category) => rest - counts[category], count);
  for (const category of categories.toSorted((a, b) => (exact(b) % 1) - (exact(a) % 1)).slice(0, left))
    counts[category] += 1;
  return counts;
}

function courseFrom(category: Category, minute: number, age: number, random: Random): Victim['course'] {
  if (category === 'black') return [];
  const { to, share, fromMinutes, toMinutes } = model.worsening[category];
  if (!random.chance(share)) return [];
  const [next, afterMinutes] = [to as Category, minute + random.whole(fromMinutes, toMinutes)];
  return [
    { afterMinutes, category: next, signs: signsFor(next, age, random) },
    ...courseFrom(next, afterMinutes, age, random),
  ];
}

/** Shuffled, so that a tag's number says nothing of its colour. */
function coloursOf(inject: CasualtiesInject, random: Random): Category[] {
  const counts = countsOf(inject);
  return categories
    .flatMap((category) => Array.from({ length: counts[category] }, () => category))
    .map((category) => ({ category, order: random.between(0, 1) }))
    .sort((a, b) => a.order - b.order)
    .map(({ category }) => category);
}

/** Everyone in the scenario, in the order of their tags, which is also the order in which crews reach them. */
export function victimsOf({ injects, place }: Pick<Scenario, 'injects' | 'place'>, seed: number): Victim[] {
  const random = seededRandom(seed);
  let tag = model.victims.firstTag;
  return injects.flatMap((inject) => {
    if (inject.kind !== 'casualties') return [];
    const { id: injectId, point = place, triagedBy } = inject;
    return coloursOf(inject, random).map((category): Victim => {
      const age = random.chance(model.victims.childShare) ? random.whole(2, 8) : random.whole(9, 80);
      return {
        ...{ tag: String(tag++), injectId, point, triagedBy, age, category },
        sex: random.pick(['female', 'male'] as const),
        need: category === 'red' || category === 'yellow' ? (inject.need ?? null) : null,
        signs: signsFor(category, age, random),
        course: courseFrom(category, 0, age, random),
      };
    });
  });
}

export function conditionAt(victim: Victim, minutesUntreated: number): Condition {
  const { category, signs } =
    victim.course.findLast(({ afterMinutes }) => afterMinutes <= minutesUntreated) ?? victim;
  return { category, signs };
}
