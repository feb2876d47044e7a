import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { solveDistribution } from '../../electron/host/distribution/solve';
import { RecordStore } from '../../electron/host/storage/record-store';
import { makeScratchFolder } from '../support/folders';
import { compare, percentile, timed } from './measure';

/** Generated: 60 hospitals 5 to 120 minutes away, with room for about one and a half times the casualties. */
function generate(size) {
  const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed: 4, numRuns: 5 * size + 600 });
  const random = () => draws.pop() / 10_000;
  const some = (chance) => ['trauma', 'burn', 'neurosurgery', 'paediatric'].filter(() => random() < chance);
  const room = (share) => Math.round((3 * random() * share * size) / 60);
  const colour = (draw) => (draw < 0.2 ? 'red' : draw < 0.5 ? 'yellow' : 'green');
  return {
    handoverMinutes: 3,
    casualties: Array.from({ length: size }, (_, index) => ({
      id: `T${index}`,
      category: colour(random()),
      needs: some(0.1),
    })),
    hospitals: Array.from({ length: 60 }, (_, index) => ({
      id: `H${index}`,
      minutes: 5 + Math.round(115 * random()),
      capacity: { red: room(0.2), yellow: room(0.3), green: room(0.5) },
      services: some(0.5),
    })),
  };
}

/** Sends each casualty, in order, where `choose` says among the hospitals that suit and have room. */
function minutesToCare({ casualties, hospitals, handoverMinutes }, choose) {
  const taken = new Map(hospitals.map(({ id }) => [id, { red: 0, yellow: 0, green: 0 }]));
  return casualties.flatMap(({ id, category, needs }) => {
    const open = hospitals.filter(
      ({ id, capacity, services }) =>
        taken.get(id)[category] < capacity[category] && needs.every((need) => services.includes(need)),
    );
    const hospital = choose(id, open);
    return hospital
      ? { category, minutes: hospital.minutes + handoverMinutes * taken.get(hospital.id)[category]++ }
      : [];
  });
}

const nearest = (_, open) => open.toSorted((a, b) => a.minutes - b.minutes)[0];
const mean = (sent) => sent.reduce((sum, { minutes }) => sum + minutes, 0) / sent.length;
const reds = (sent) => sent.filter(({ category }) => category === 'red');

/** Includes any wait for the thread that commands share with the solver's caller. */
async function latenciesDuring(store, work) {
  let isDone = false;
  void work.finally(() => (isDone = true));
  const samples = [];
  const note = () => store.submit({ id: randomUUID(), type: 'log.add', text: 'Benchmark' });
  while (!isDone) samples.push(await timed(() => pause(1).then(note)));
  return samples;
}

export default async function run() {
  const [problem, national] = [generate(2000), generate(30_000)];
  const cold = await timed(() => solveDistribution(problem));
  const solves = [];
  for (let round = 0; round < 7; round++) solves.push(await timed(() => solveDistribution(problem)));
  const warm = percentile(solves, 0.5);
  const large = await timed(() => solveDistribution(national));

  const scratch = makeScratchFolder();
  const store = await RecordStore.open(scratch.folder);
  await latenciesDuring(store, pause(300));
  const idle = await latenciesDuring(store, pause(1500));
  const solveOften = async () => {
    for (let round = 0; round < 15; round++) await solveDistribution(problem);
  };
  const busy = await latenciesDuring(store, solveOften());
  await store.close();
  scratch.remove();

  const { assignments } = await solveDistribution(problem);
  const planned = new Map(assignments.map(({ casualty, hospital }) => [casualty, hospital]));
  const optimal = minutesToCare(problem, (casualty, open) =>
    open.find(({ id }) => id === planned.get(casualty)),
  );
  const greedy = minutesToCare(problem, nearest);
  const baseline = 'nearest with room';
  return [
    compare('Solve 2,000 casualties, 60 hospitals', warm, 'first solve, starting the thread', cold),
    compare('Solve 30,000 casualties', large, '2,000', warm),
    compare('Command while solving, median', percentile(busy, 0.5), 'idle', percentile(idle, 0.5)),
    compare('Command while solving, p99', percentile(busy, 0.99), 'idle', percentile(idle, 0.99)),
    compare('Placed', optimal.length, baseline, greedy.length, 'people'),
    compare('Mean time to care', mean(optimal), baseline, mean(greedy), 'min'),
    compare('Mean time to care, red', mean(reds(optimal)), baseline, mean(reds(greedy)), 'min'),
  ];
}
