/** "main" is what people did, "other" what it is held against; "bad" and "unknown" are shares of a bar. */
export type Ink = 'main' | 'other' | 'third' | 'bad' | 'unknown';

/** A chart as data, from which the screen's and the paper's are both drawn. */
export type Chart = StepChart | BarChart;

export interface StepChart {
  kind: 'steps';
  title: string;
  /** Times are in minutes, or in hours when there are many: `unit` says which. */
  unit: string;
  timeTicks: number[];
  valueTicks: [value: number, label: string][];
  /** Each value holds until the next point. */
  series: { name: string; ink: Ink; points: [time: number, value: number][] }[];
}

export interface BarChart {
  kind: 'bars';
  title: string;
  rows: string[];
  /** Stacked; a value for each row. */
  series: { name: string; ink: Ink; values: number[] }[];
}

/** Round whole numbers from zero that reach `most`. */
export function ticksTo(most: number): number[] {
  const size = 10 ** Math.max(0, Math.floor(Math.log10(most / 6)));
  const step = [1, 2, 5].map((factor) => factor * size).find((each) => each * 6 >= most) ?? 10 * size;
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, index) => index * step);
}
