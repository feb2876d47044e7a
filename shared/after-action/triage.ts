import { categories, countByCategory, type Category, type CategoryCount } from '../casualties/triage';
import type { Person } from './people';

/** A casualty as the scenario knows them. */
export interface TrueCasualty {
  tag: string;
  hurtAt: number;
  /** When hurt. */
  category: Category;
  /** Their colour at a time, as the model has it. */
  categoryAt(time: number): Category;
}

export interface Match {
  truth: TrueCasualty;
  person: Person | undefined;
}

export interface TriageScore {
  /** Tags put on by players: by true colour, then by the colour given. */
  table: Record<Category, CategoryCount>;
  right: number;
  over: number;
  under: number;
  /** The exercise's own crews tag without error, so they would only flatter the rates. */
  byCrews: number;
  untagged: number;
  /** Tags that match nobody in the scenario, or somebody who had one already. */
  unmatched: number;
}

/** How soon each colour is treated. Black comes last, so tagging the living black is under-triage. */
const urgency: Record<Category, number> = { red: 3, yellow: 2, green: 1, black: 0 };

export function verdictOn(given: Category, actual: Category): 'right' | 'over' | 'under' {
  if (given === actual) return 'right';
  return urgency[given] > urgency[actual] ? 'over' : 'under';
}

/** Where two records bear one number, the earlier is the match. */
export function matchByTag(truths: readonly TrueCasualty[], people: readonly Person[]): Match[] {
  const latestFirst = people.toSorted((a, b) => b.tagged.event.at.localeCompare(a.tagged.event.at));
  const wearers = new Map(latestFirst.flatMap((person) => person.tags.map((tag) => [tag, person])));
  const taken = new Set<Person | undefined>();
  return truths.map((truth) => {
    const wearer = wearers.get(truth.tag);
    const person = taken.has(wearer) ? undefined : wearer;
    taken.add(wearer);
    return { truth, person };
  });
}

export function scoreTriage(
  matches: readonly Match[],
  tagged: number,
  isByCrew: (person: Person) => boolean,
): TriageScore {
  const table = Object.fromEntries(
    categories.map((category) => [category, countByCategory([])]),
  ) as TriageScore['table'];
  const score = { table, right: 0, over: 0, under: 0, byCrews: 0, untagged: 0 };
  for (const { truth, person } of matches) {
    if (!person || isByCrew(person)) {
      score[person ? 'byCrews' : 'untagged'] += 1;
      continue;
    }
    const { category: given, taggedAt } = person.tagged.entity;
    const actual = truth.categoryAt(Date.parse(taggedAt));
    table[actual][given] += 1;
    score[verdictOn(given, actual)] += 1;
  }
  return { ...score, unmatched: tagged - (matches.length - score.untagged) };
}
