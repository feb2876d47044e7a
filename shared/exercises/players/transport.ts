import model from '../../../resources/exercise-model.json' with { type: 'json' };
import { isDiverting } from '../../distribution/capacity-report';
import { freeVehicles } from '../../distribution/free-vehicles';
import { journeyOf, positionOn, sceneOfLoad } from '../../distribution/journey';
import { loadKind, type Load } from '../../distribution/load';
import { cancelLoad, divertLoad, setLoadVehicle } from '../../distribution/load-commands';
import { acceptPlan, makeLoad } from '../../distribution/make-loads';
import { membersOf, waitingOf } from '../../distribution/members';
import { concernsAt, seatConcerns } from '../../distribution/concerns';
import { buildPlan, orderOf } from '../../distribution/plan';
import { minutesTo, planInputs, problemOf } from '../../distribution/plan-inputs';
import { planTrips } from '../../distribution/plan-loads';
import type { Distribution, DistributionProblem } from '../../distribution/problem';
import { unitKind } from '../../fleet/unit';
import { byId } from '../../record/entities';
import { hospitalsOf, nearestFirst } from '../world/facts';
import { UNATTENDED as reason, type Desk } from './desk';

export const policies = ['advised', 'nearest'] as const;
export type Policy = (typeof policies)[number];
export type Solve = (problem: DistributionProblem) => Promise<Distribution>;

/** Whoever the plan leaves out waits at the scene for the next one. */
async function loadAsAdvised(desk: Desk, incidentId: string, solve: Solve): Promise<void> {
  const inputs = planInputs(desk.state, incidentId, model.players.planWithinMinutes, desk.now);
  const problem = problemOf(inputs);
  if (problem.casualties.length === 0) return;
  const loads = buildPlan(inputs, await solve(problem)).loads.filter(({ vehicle }) => vehicle);
  if (loads.length > 0) desk.run(acceptPlan, { loads: loads.map(orderOf) });
}

/** Vehicles are chosen as in the console's plan, but none is held back and no hospital is too full. */
function loadForNearest(desk: Desk, incidentId: string): void {
  const inputs = planInputs(desk.state, incidentId, Infinity, desk.now);
  const nearest = new Map(
    inputs.scenes.map(({ id }) => [
      id,
      inputs.destinations.toSorted((a, b) => minutesTo(a, id) - minutesTo(b, id))[0],
    ]),
  );
  const placements = inputs.waiting.flatMap((casualty) => {
    const to = nearest.get(casualty.sceneId);
    return to ? { casualty, to } : [];
  });
  for (const { casualties, to, vehicle } of planTrips(inputs, placements)) {
    const casualtyIds = casualties.map(({ id }) => id);
    if (vehicle) desk.run(makeLoad, { casualtyIds, hospitalId: to.id, unit: vehicle.id, reason });
  }
}

export async function loadWaiting(
  desk: Desk,
  incidentId: string,
  policy: Policy,
  solve: Solve,
): Promise<void> {
  if (waitingOf(desk.state, incidentId).length === 0) return;
  if (policy === 'advised') await loadAsAdvised(desk, incidentId, solve);
  else loadForNearest(desk, incidentId);
}

function divert(desk: Desk, load: Load, policy: Policy): void {
  const { state, now } = desk;
  const journey = journeyOf(state, load, now);
  if (!journey) return;
  const open = nearestFirst(
    hospitalsOf(desk).filter(({ id }) => !isDiverting(state, id)),
    positionOn(journey, now),
  );
  const members = membersOf(state, load);
  const suitable = policy === 'advised' && open.find(({ id }) => concernsAt(state, id, members).length === 0);
  const to = suitable || open[0];
  if (to) desk.run(divertLoad, { loadId: load.id, hospitalId: to.id, reason });
}

function replaceVehicle(desk: Desk, load: Load): void {
  const { state, now } = desk;
  const [scene, members] = [sceneOfLoad(state, load), membersOf(state, load)];
  const spare =
    scene && freeVehicles(state, scene, now).find(({ vehicle }) => !seatConcerns(state, vehicle, members)[0]);
  if (spare) desk.run(setLoadVehicle, { loadId: load.id, unit: spare.id });
}

/** Sees to loads that are stuck: emptied by a death, broken down, or bound for shut doors. */
export function mendLoads(desk: Desk, policy: Policy): void {
  const { state } = desk;
  const open = ['loading', 'departed'].flatMap((status) => state.where(loadKind, 'status', status));
  for (const load of open.sort(byId)) {
    if (membersOf(state, load).length === 0) desk.run(cancelLoad, { loadId: load.id });
    else if (state.get(unitKind, load.unit ?? '')?.status === 'out-of-service') replaceVehicle(desk, load);
    else if (isDiverting(state, load.hospitalId)) divert(desk, load, policy);
  }
}
