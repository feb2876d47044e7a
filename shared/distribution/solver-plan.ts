import { sentCategories, type Distribution, type Problem } from './problem';
import { networkOf, type Network } from './solver-costs';
import { cheapestFlow, type Minimise } from './solver-flow';

/** Hands out a group's places in list order, each casualty taking the soonest that is left. */
function seat(
  { wards, groups, members }: Network,
  flows: number[][],
  handoverMinutes: number,
): [string, string][] {
  const queues = wards.map(({ hospital, queued }) => ({ hospital: hospital.id, length: queued }));
  const shares = new Map(
    groups.map((group, index) => [
      group,
      group.routes.flatMap(({ ward, minutes }, route) => {
        const [queue, left] = [queues[ward], flows[index]?.[route]];
        return queue && left ? { queue, minutes, left } : [];
      }),
    ]),
  );
  const wait = (share: { minutes: number; queue: { length: number } }): number =>
    share.minutes + share.queue.length * handoverMinutes;
  return members.flatMap(({ id, group }): [string, string][] => {
    const open = shares.get(group)?.filter(({ left }) => left > 0) ?? [];
    if (open.length === 0) return [];
    const soonest = open.reduce((best, share) => (wait(share) < wait(best) ? share : best));
    soonest.left -= 1;
    soonest.queue.length += 1;
    return [[id, soonest.queue.hospital]];
  });
}

/** Colours share no beds and no queue, so each is solved alone. */
export function distribute(
  { casualties, hospitals, handoverMinutes }: Problem,
  minimise: Minimise,
): Distribution {
  const hospitalOf = new Map(
    sentCategories.flatMap((colour) => {
      const network = networkOf(casualties, hospitals, colour);
      return seat(network, cheapestFlow(network, handoverMinutes, minimise), handoverMinutes);
    }),
  );
  const plan: Distribution = { assignments: [], unplaced: [] };
  for (const { id } of casualties) {
    const hospital = hospitalOf.get(id);
    if (hospital === undefined) plan.unplaced.push(id);
    else plan.assignments.push({ casualty: id, hospital });
  }
  return plan;
}
