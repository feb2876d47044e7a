import { z } from 'zod';
import { sexes } from '../casualties/card';

export const ageBands = ['under5', 'from5', 'from15', 'from65'] as const;
export const countFields = ['total', ...sexes, ...ageBands] as const;
export type CountField = (typeof countFields)[number];

/** People by sex and by age band. Whoever is in the total but in no class is of unknown sex, or age. */
export type Count = Record<CountField, number>;
export const countSchema = z.record(z.enum(countFields), z.int());

export const tolls = ['deaths', 'injured'] as const;
export type Toll = (typeof tolls)[number];

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const countBy = (valueOf: (field: CountField) => number): Count =>
  Object.fromEntries(countFields.map((field) => [field, valueOf(field)])) as Count;

export const addCounts = (counts: readonly Count[]): Count =>
  countBy((field) => sum(counts.map((count) => count[field])));

export const unknownSex = (count: Count): number => count.total - sum(sexes.map((sex) => count[sex]));
export const unknownAge = (count: Count): number => count.total - sum(ageBands.map((band) => count[band]));

/** Those who leave may be of any class, so each class keeps only what is certain and the rest become unknown. */
export const withoutPeople = (count: Count, leaving: number): Count =>
  countBy((field) => Math.max(0, count[field] - leaving));

export function ageBandOf(age: number): CountField {
  if (age < 5) return 'under5';
  if (age < 15) return 'from5';
  return age < 65 ? 'from15' : 'from65';
}
