import type { Service } from '../fleet/hospital';
import type { FreeVehicle } from './free-vehicles';
import { placesBy, sentColours, totalOf, type Places, type SentColour } from './places';
import {
  likenessOf,
  minutesTo,
  serves,
  type Destination,
  type PlanInputs,
  type Waiting,
} from './plan-inputs';
import { planTrips, type Placement } from './plan-loads';
import type { Distribution } from './problem';
import { groupBy } from '../record/group-by';

/** Why this hospital, told by what is wrong with a nearer one. */
export type Why = { kind: 'nearest' } | { kind: 'service' | 'full' | 'queue'; nearerId: string };

export interface PlannedLoad {
  sceneId: string;
  hospitalId: string;
  colour: SentColour;
  casualties: (Waiting & { why: Why })[];
  vehicle: FreeVehicle | null;
  leavesInMinutes: number;
  minutes: number;
}

export interface LeftWaiting {
  sceneId: string;
  colour: SentColour;
  needs: Service[];
  why: 'noHospital' | 'noService' | 'full';
  total: number;
  /** Those who have waited longest. */
  first: Waiting[];
}

export interface Plan {
  placed: Places;
  unplaced: Places;
  /** The most urgent; the rest follow as these are accepted. */
  loads: PlannedLoad[];
  routes: { sceneId: string; hospitalId: string; places: Places }[];
  left: LeftWaiting[];
  /** Not part of the plan: where an unplaced red could be stabilised, if a person so decides. */
  stabilise: { casualty: Waiting; hospitalId: string; minutes: number }[];
  excluded: PlanInputs['excluded'];
}

const MOST_NAMED = 12;
const MOST_SUGGESTED = 4;
const MOST_GROUPS = 40;

type Free = (to: Destination) => Places;

const nearestFirst = (destinations: readonly Destination[], sceneId: string): Destination[] =>
  destinations.toSorted((a, b) => minutesTo(a, sceneId) - minutesTo(b, sceneId));

const countOf = (casualties: readonly Waiting[]): Places =>
  placesBy((colour) => casualties.filter((casualty) => casualty.colour === colour).length);

/** Among casualties who are alike, whoever has waited longest gets a place first, and the nearest. The total is unchanged. */
function inTurn(
  { waiting, destinations }: PlanInputs,
  { assignments }: Distribution,
): Map<Waiting, Destination> {
  const byId = new Map(destinations.map((to) => [to.id, to]));
  const solved = new Map(assignments.map(({ casualty, hospital }) => [casualty, byId.get(hospital)]));
  return new Map(
    [...groupBy(waiting, likenessOf).values()].flatMap((alike) =>
      nearestFirst(
        alike.flatMap(({ id }) => solved.get(id) ?? []),
        alike[0].sceneId,
      ).map((to, index) => [alike[index] as Waiting, to] as const),
    ),
  );
}

function whyThere({ casualty, to }: Placement, destinations: readonly Destination[], free: Free): Why {
  const { sceneId, colour } = casualty;
  const nearer = nearestFirst(destinations, sceneId).filter(
    (other) => minutesTo(other, sceneId) < minutesTo(to, sceneId),
  );
  const suitable = nearer.filter((other) => serves(other, casualty));
  const withRoom = suitable.find((other) => free(other)[colour] > 0);
  if (withRoom) return { kind: 'queue', nearerId: withRoom.id };
  if (suitable[0]) return { kind: 'full', nearerId: suitable[0].id };
  return nearer[0] ? { kind: 'service', nearerId: nearer[0].id } : { kind: 'nearest' };
}

/** Room of any colour will do. Yellows and greens who are only planned do not push a red farther away. */
function stabilising(
  reds: readonly Waiting[],
  destinations: readonly Destination[],
  free: Free,
): Plan['stabilise'] {
  const spare = new Map(destinations.map((to) => [to, totalOf({ ...to.free, red: free(to).red })]));
  return reds.slice(0, MOST_SUGGESTED).flatMap((casualty) => {
    const to = nearestFirst(destinations, casualty.sceneId).find((other) => (spare.get(other) ?? 0) > 0);
    if (!to) return [];
    spare.set(to, (spare.get(to) ?? 0) - 1);
    return { casualty, hospitalId: to.id, minutes: minutesTo(to, casualty.sceneId) };
  });
}

export function buildPlan(inputs: PlanInputs, distribution: Distribution): Plan {
  const { waiting, destinations, excluded } = inputs;
  const chosen = inTurn(inputs, distribution);
  const placements = waiting.flatMap((casualty) => {
    const to = chosen.get(casualty);
    return to ? { casualty, to } : [];
  });
  const unplaced = waiting.filter((casualty) => !chosen.has(casualty));
  const routes = [...groupBy(placements, ({ casualty, to }) => `${casualty.sceneId} ${to.id}`).values()].map(
    (group) => ({
      sceneId: group[0].casualty.sceneId,
      hospitalId: group[0].to.id,
      places: countOf(group.map(({ casualty }) => casualty)),
    }),
  );
  const after = new Map(destinations.map(({ id, free }) => [id, { ...free }]));
  const free: Free = ({ id }) => after.get(id) as Places;
  for (const { hospitalId, places } of routes)
    for (const colour of sentColours) (after.get(hospitalId) as Places)[colour] -= places[colour];

  const whyLeft = (casualty: Waiting): LeftWaiting['why'] => {
    if (destinations.length === 0) return 'noHospital';
    return destinations.some((to) => serves(to, casualty)) ? 'full' : 'noService';
  };
  return {
    placed: countOf(placements.map(({ casualty }) => casualty)),
    unplaced: countOf(unplaced),
    loads: planTrips(inputs, placements).map(({ casualties, to, ...trip }) => ({
      ...trip,
      sceneId: casualties[0].sceneId,
      colour: casualties[0].colour,
      hospitalId: to.id,
      casualties: casualties.map((casualty) => ({
        ...casualty,
        why: whyThere({ casualty, to }, destinations, free),
      })),
    })),
    routes,
    left: [...groupBy(unplaced, likenessOf).values()].slice(0, MOST_GROUPS).map((alike) => {
      const [{ sceneId, colour, needs }] = alike;
      return {
        sceneId,
        colour,
        needs,
        why: whyLeft(alike[0]),
        total: alike.length,
        first: alike.slice(0, MOST_NAMED),
      };
    }),
    stabilise: stabilising(
      unplaced.filter(({ colour }) => colour === 'red'),
      destinations,
      free,
    ),
    excluded,
  };
}

type PlanOrder = Pick<PlannedLoad, 'hospitalId' | 'colour' | 'leavesInMinutes'> & {
  casualtyIds: string[];
  unit?: string;
};

/** A planned load as `plan.accept` takes it. */
export function orderOf({
  hospitalId,
  colour,
  casualties,
  vehicle,
  leavesInMinutes,
}: PlannedLoad): PlanOrder {
  return {
    hospitalId,
    colour,
    casualtyIds: casualties.map(({ id }) => id),
    unit: vehicle?.id,
    leavesInMinutes,
  };
}
