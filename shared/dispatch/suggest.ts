import rules from '../../resources/readiness.json' with { type: 'json' };
import type { Call } from '../calls/call';
import { callSetupOf } from '../calls/call-setup';
import { arrivalDueAt } from '../calls/deadlines';
import { openLoadOf } from '../distribution/load-rules';
import { startingPoint } from '../fleet/position';
import { unitKind, type Unit } from '../fleet/unit';
import type { Point } from '../geography/point';
import type { Town } from '../geography/towns';
import { kmWithin } from '../geography/travel';
import { requirePack } from '../protocols/packs';
import { minutesBetween, Nearby, populationOf, type ReadyUnit } from '../readiness/coverage';
import { townIndex } from '../readiness/towns-in-scope';
import { byId, type State } from '../record/entities';
import { MINUTE } from '../text/dates';
import { missionOfUnit, missionsOf, serves } from './mission';
import { hasUnit } from './queue';
import { teamOf } from './teams';

export const FARTHEST_MINUTES = 180;

export interface Suggestion {
  unit: Unit;
  team: string;
  minutes: number;
  /** The team's place in the pack's order, from 1; null for one sent alongside. */
  choice: number | null;
  isInTime: boolean;
  /** Why it may not answer as a ready unit would. */
  doubt: 'returning' | 'stale' | null;
  /** The towns that no other ready unit reaches in the standard time. */
  uncovered: { towns: Town[]; population: number };
}

export interface Suggestions {
  /** The minutes within which a unit is in time. */
  withinMinutes: number;
  units: Suggestion[];
}

function doubtAbout({ status, reportedAt }: Unit, now: number): Suggestion['doubt'] {
  if (status === 'returning') return 'returning';
  return now - Date.parse(reportedAt) > rules.staleAfterMinutes.ready * MINUTE ? 'stale' : null;
}

const covers = ({ status, vehicle }: Unit): boolean =>
  status === 'ready' && rules.coveringVehicles.includes(vehicle);

function freeUnits(state: State, now: number): ReadyUnit[] {
  const free: ReadyUnit[] = [];
  for (const status of ['ready', 'returning'])
    for (const unit of state.where(unitKind, 'status', status)) {
      const point = !unit.retired && unit.crewSize !== 0 && startingPoint(unit, state, now);
      if (point) free.push({ unit, lat: point.lat, lon: point.lon });
    }
  return free;
}

function coverageCost(state: State, leaving: ReadyUnit, free: readonly ReadyUnit[]): Suggestion['uncovered'] {
  const reach = kmWithin(callSetupOf(state).standardMinutes);
  const others = new Nearby(
    free.filter((other) => other !== leaving && covers(other.unit) && isWithin(other, leaving, 2 * reach)),
  );
  const towns = (covers(leaving.unit) ? townIndex(state).within(leaving, reach) : [])
    .filter((town) => others.within(town, reach, 1).length === 0)
    .sort((a, b) => b.population - a.population);
  return { towns, population: populationOf(towns) };
}

/** A cheap box that holds every point within that distance, anywhere in the service area. */
const isWithin = (a: Point, b: Point, km: number): boolean =>
  Math.abs(a.lat - b.lat) * 110 < km && Math.abs(a.lon - b.lon) * 80 < km;

type Candidate = Omit<Suggestion, 'uncovered'> & { from: ReadyUnit };

/** Of those in time, the pack's order of teams decides. When none can be, the nearest is best. */
function inOrderOfMerit(a: Candidate, b: Candidate): number {
  const byRule = a.isInTime ? (a.choice ?? 0) - (b.choice ?? 0) || Number(!!a.doubt) - Number(!!b.doubt) : 0;
  return Number(b.isInTime) - Number(a.isInTime) || byRule || a.minutes - b.minutes || byId(a.unit, b.unit);
}

export function suggestUnits(state: State, call: Call, now: number, most = 6): Suggestions {
  const { grade, place } = call;
  const dueAt = arrivalDueAt(state, call);
  const withinMinutes =
    dueAt === undefined
      ? (grade?.limitMinutes ?? callSetupOf(state).standardMinutes)
      : Math.max(0, (dueAt - now) / MINUTE);
  if (!grade || !place) return { withinMinutes, units: [] };
  const pack = requirePack(state, call.pack);
  const sent = missionsOf(state, call.id).filter(serves);
  const teams = sent.length > 0 && grade.mustHave ? [grade.mustHave] : grade.teams;
  const alongside = sent.some(({ team }) => team === grade.alongside) ? null : grade.alongside;

  const free = freeUnits(state, now);
  const farthestKm = kmWithin(FARTHEST_MINUTES);
  const candidates = free.flatMap((from): Candidate[] => {
    const { unit } = from;
    const team = isWithin(from, place, farthestKm) && teamOf(state, pack, unit);
    if (!team || !(teams.includes(team) || team === alongside)) return [];
    const minutes = minutesBetween(from, place);
    if (minutes > FARTHEST_MINUTES || openLoadOf(state, unit.id) || missionOfUnit(state, unit.id)) return [];
    const choice = teams.includes(team) ? grade.teams.indexOf(team) + 1 : null;
    return [
      { from, unit, team, minutes, choice, isInTime: minutes <= withinMinutes, doubt: doubtAbout(unit, now) },
    ];
  });
  candidates.sort(inOrderOfMerit);

  const ranked = candidates.filter(({ choice }) => choice !== null).slice(0, most);
  const extra = candidates.find(
    ({ choice, minutes }) => choice === null && minutes <= Math.max(withinMinutes, ranked[0]?.minutes ?? 0),
  );
  // Once the call has its main unit, the one to send alongside is what is still owed.
  if (extra) ranked.splice(hasUnit(state, call) ? 0 : 1, 0, extra);
  return {
    withinMinutes,
    units: ranked.map(({ from, ...candidate }) => ({
      ...candidate,
      uncovered: coverageCost(state, from, free),
    })),
  };
}
