import type { ProblemCasualty, ProblemHospital, SentCategory } from './problem';

export function travelMinutes(
  hospital: ProblemHospital,
  { origin }: Pick<ProblemCasualty, 'origin'>,
): number {
  const isListed = origin !== undefined && Object.hasOwn(hospital.minutesFrom, origin);
  return (isListed ? hospital.minutesFrom[origin] : undefined) ?? hospital.minutes;
}

export const serviceKey = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

export function meetsNeeds({ services }: ProblemHospital, { needs }: ProblemCasualty): boolean {
  return needs.every((need) => services.some((service) => serviceKey(service) === serviceKey(need)));
}

/** One hospital's queue for one colour. */
export interface Ward {
  hospital: ProblemHospital;
  room: number;
  queued: number;
}

/** Casualties that the problem cannot tell apart: they can go to the same wards in the same minutes. */
export interface Group {
  size: number;
  routes: { ward: number; minutes: number }[];
}

export interface Network {
  wards: Ward[];
  groups: Group[];
  /** In the problem's order. */
  members: { id: string; group: Group }[];
}

export function networkOf(
  casualties: readonly ProblemCasualty[],
  hospitals: readonly ProblemHospital[],
  colour: SentCategory,
): Network {
  const waiting = casualties.filter(({ category }) => category === colour);
  const wards = hospitals
    .map((hospital) => ({
      hospital,
      room: Math.min(hospital.capacity[colour], waiting.length),
      queued: hospital.queued[colour],
    }))
    .filter(({ room }) => room > 0);

  const byRoutes = new Map<string, Group>();
  const groupOf = (casualty: ProblemCasualty): Group => {
    const routes = wards.flatMap(({ hospital }, ward) =>
      meetsNeeds(hospital, casualty) ? { ward, minutes: travelMinutes(hospital, casualty) } : [],
    );
    const key = JSON.stringify(routes);
    const group = byRoutes.get(key) ?? { size: 0, routes };
    byRoutes.set(key, group);
    return group;
  };
  const byWording = new Map<string, Group>();
  const members = waiting.map((casualty) => {
    const wording = JSON.stringify([casualty.origin, casualty.needs]);
    const group = byWording.get(wording) ?? groupOf(casualty);
    byWording.set(wording, group);
    group.size += 1;
    return { id: casualty.id, group };
  });
  return { wards, groups: [...byRoutes.values()], members };
}
