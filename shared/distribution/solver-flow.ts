import type { Network } from './solver-costs';

/** A variable from zero to `most`, with its coefficient in each row that it appears in. */
export interface Variable {
  cost: number;
  most: number;
  terms: [row: number, coefficient: number][];
}

export interface LinearProgram {
  variables: Variable[];
  rows: { least: number; most: number }[];
}

/** The values at a cheapest vertex. Every program here is a network flow, so they are whole numbers. */
export type Minimise = (program: LinearProgram) => number[];

const PIECES = 8;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Whole numbers from `from` to `to`, both included, that cut it into a few pieces. */
function cutsBetween(from: number, to: number): number[] {
  return Array.from({ length: PIECES + 1 }, (_, piece) => from + Math.round(((to - from) * piece) / PIECES));
}

const inOrder = (cuts: number[]): number[] => [...new Set(cuts)].sort((a, b) => a - b);

const piecesOf = (cuts: readonly number[]): [from: number, to: number][] =>
  cuts.slice(1).map((to, index) => [cuts[index] ?? 0, to]);

/**
 * How many of each group take each of its routes: as many as can be placed, then the fewest minutes.
 *
 * A variable for every bed would be millions at national scale, so a run of beds is priced at its mean wait,
 * and runs are cut finer until the beds either side of each ward's load stand alone. The costs are then exact
 * around the answer, and since waiting is convex, an answer that is best locally is best.
 */
export function cheapestFlow(
  { groups, wards }: Network,
  handoverMinutes: number,
  minimise: Minimise,
): number[][] {
  const routes = groups.flatMap(({ routes, size }, group) =>
    routes.map((route) => ({ ...route, group, size })),
  );
  if (routes.length === 0) return groups.map(() => []);
  const wardRow = (ward: number): number => groups.length + ward;
  const totalRow = wardRow(wards.length);
  const groupRows = groups.map(({ size }) => ({ least: 0, most: size }));
  const journeys = routes.map(({ group, ward, minutes, size }): Variable => ({
    cost: minutes,
    most: size,
    terms: [
      [group, 1],
      [wardRow(ward), 1],
    ],
  }));
  const placed = sum(
    minimise({
      variables: journeys.map((journey) => ({ ...journey, cost: -1 })),
      rows: [...groupRows, ...wards.map(({ room }) => ({ least: 0, most: room }))],
    }),
  );
  const rows = [...groupRows, ...wards.map(() => ({ least: 0, most: 0 })), { least: placed, most: placed }];

  let cuts = wards.map(({ room }) => inOrder(cutsBetween(0, room)));
  for (;;) {
    const beds = wards.flatMap(({ queued }, ward) =>
      piecesOf(cuts[ward] ?? []).map(([from, to]): Variable => ({
        cost: handoverMinutes * (queued + (from + to - 1) / 2),
        most: to - from,
        terms: [
          [wardRow(ward), -1],
          [totalRow, 1],
        ],
      })),
    );
    const flows = minimise({ variables: [...journeys, ...beds], rows });
    const loads = wards.map(() => 0);
    routes.forEach(({ ward }, index) => (loads[ward] = (loads[ward] ?? 0) + (flows[index] ?? 0)));
    const finer = cuts.map((own, ward) => {
      const load = loads[ward] ?? 0;
      const beside = piecesOf(own).filter(([from, to]) => from <= load && load <= to);
      return inOrder([...own, ...beside.flatMap(([from, to]) => cutsBetween(from, to))]);
    });
    if (handoverMinutes === 0 || finer.flat().length === cuts.flat().length)
      return groups.map(({ routes }) => flows.splice(0, routes.length));
    cuts = finer;
  }
}
