import { runUnattended } from '../../electron/host/exercises/unattended';
import { policies } from '../../shared/exercises/play';
import { shippedScenarios } from '../../shared/exercises/shipped';

const SEEDS = [1, 2, 3];

const columns = {
  casualties: (run) => run.casualties,
  delivered: (run) => run.delivered,
  'reds to door': (run) => run.reds.median ?? '—',
  'over capacity': (run) => run.overload.over,
  queued: (run) => run.outcome.queued,
  uncared: (run) => run.outcome.uncared,
  died: (run) => run.outcome.died,
  'CPU s': (run) => run.seconds.toFixed(1),
};

/** Each cell holds one figure for each seed. */
export default async function run() {
  const rows = [];
  for (const scenario of shippedScenarios())
    for (const policy of policies) {
      const runs = [];
      for (const seed of SEEDS) {
        const before = process.cpuUsage();
        const played = await runUnattended(scenario, seed, policy);
        const { user, system } = process.cpuUsage(before);
        runs.push({ ...played, seconds: (user + system) / 1e6 });
      }
      const cells = Object.entries(columns).map(([name, figure]) => [name, runs.map(figure).join(', ')]);
      rows.push({ scenario: scenario.id, policy, ...Object.fromEntries(cells) });
    }
  return rows;
}
