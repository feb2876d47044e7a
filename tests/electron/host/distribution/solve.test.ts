import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createSolver,
  solveDistribution,
  startSolverThread,
} from '../../../../electron/host/distribution/solve';

const someOf = fc.subarray(['burn', 'trauma', 'paediatric']);
const counts = (max) => fc.record({ red: fc.nat(max), yellow: fc.nat(max) });
const minutes = fc.nat(120).map((quarters) => quarters / 4);
const withIds = (letter) => (items) => items.map((item, index) => ({ ...item, id: letter + index }));
const problems = fc.record({
  handoverMinutes: fc.constantFrom(0, 0.5, 3, 20),
  casualties: fc
    .array(
      fc.record({
        category: fc.constantFrom('red', 'red', 'red', 'yellow', 'green', 'black'),
        needs: fc.subarray(['burn', 'trauma']),
        origin: fc.constantFrom(undefined, 'north', 'constructor'),
      }),
      { maxLength: 8, size: 'max' },
    )
    .map(withIds('T')),
  hospitals: fc
    .array(
      fc.record({
        minutes,
        minutesFrom: fc.record({ north: minutes }),
        capacity: counts(3),
        queued: counts(2),
        services: someOf,
      }),
      { maxLength: 4, size: 'max' },
    )
    .map(withIds('H')),
});

/** Minutes to care for one more casualty, or undefined if the hospital cannot take them. */
function nextSlot({ handoverMinutes }, { category, needs = [], origin }, hospital, taken) {
  const ahead = taken[hospital.id + category] ?? 0;
  if (ahead >= (hospital.capacity[category] ?? 0) || needs.some((need) => !hospital.services.includes(need)))
    return;
  const travel = origin === 'north' ? hospital.minutesFrom.north : hospital.minutes;
  return travel + (ahead + (hospital.queued?.[category] ?? 0)) * handoverMinutes;
}

const withOneMore = (taken, key) => ({ ...taken, [key]: (taken[key] ?? 0) + 1 });

function bruteForce(problem, index = 0, taken = {}) {
  const casualty = problem.casualties[index];
  if (!casualty) return { placed: 0, cost: 0 };
  const options = problem.hospitals.flatMap((hospital) => {
    const slot = nextSlot(problem, casualty, hospital, taken);
    if (slot === undefined) return [];
    const rest = bruteForce(problem, index + 1, withOneMore(taken, hospital.id + casualty.category));
    return { placed: rest.placed + 1, cost: rest.cost + slot };
  });
  return [bruteForce(problem, index + 1, taken), ...options].sort(
    (a, b) => b.placed - a.placed || a.cost - b.cost,
  )[0];
}

function slotsOf(problem, { assignments }) {
  const byId = new Map([...problem.casualties, ...problem.hospitals].map((item) => [item.id, item]));
  let taken = {};
  return assignments.map(({ casualty, hospital }) => {
    const slot = nextSlot(problem, byId.get(casualty), byId.get(hospital), taken);
    taken = withOneMore(taken, hospital + byId.get(casualty).category);
    return slot;
  });
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const idsOf = (items) => items.map(({ id }) => id);

test('the plan equals a brute-force optimum, and lists everyone once', async () => {
  await fc.assert(
    fc.asyncProperty(problems, async (problem) => {
      const plan = await solveDistribution(problem);
      const slots = slotsOf(problem, plan);
      expect({ placed: slots.length, cost: total(slots) }).toEqual(bruteForce(problem));
      const listed = [...plan.assignments.map(({ casualty }) => casualty), ...plan.unplaced];
      expect(listed.sort()).toEqual(idsOf(problem.casualties).sort());
    }),
    { seed: 4, numRuns: 250 },
  );
});

test.each([777, 30_000])('%i like casualties take the soonest beds, in list order', async (size) => {
  const problem = {
    handoverMinutes: 0.25,
    casualties: withIds('T')(Array(size).fill({ category: 'green' })),
    hospitals: withIds('H')(
      Array.from({ length: 9 }, (_, index) => ({
        minutes: (index * 37) % 50,
        capacity: { green: 60 + index * 700 },
        services: [],
      })),
    ),
  };
  const beds = problem.hospitals
    .flatMap(({ minutes, capacity }) => Array.from({ length: capacity.green }, (_, k) => minutes + k * 0.25))
    .sort((a, b) => a - b);
  const plan = await solveDistribution(problem);
  expect(slotsOf(problem, plan)).toEqual(beds.slice(0, size));
  expect(plan.unplaced).toEqual(idsOf(problem.casualties.slice(beds.length)));
  expect(await solveDistribution(problem)).toEqual(plan);
});

test.each(['process.exit(3)', 'throw new Error("out of memory")'])(
  'a thread that ends with %s is refused, then replaced',
  async (death) => {
    const dying = `require('node:worker_threads').parentPort.on('message', () => { ${death} })`;
    let starts = 0;
    const solve = createSolver(async () =>
      starts++ === 0 ? new Worker(dying, { eval: true }) : startSolverThread(),
    );
    const problem = {
      casualties: [{ id: 'T', category: 'red' }],
      hospitals: [{ id: 'H', minutes: 1, capacity: { red: 1 } }],
    };
    const [first, second] = await Promise.allSettled([solve(problem), solve(problem)]);
    expect(first.reason.code).toBe('distribution.solverStopped');
    expect(second.value).toEqual({ assignments: [{ casualty: 'T', hospital: 'H' }], unplaced: [] });
  },
);
