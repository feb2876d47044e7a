import { callKind, type Call } from '../calls/call';
import { callSetupOf, type CallSetup } from '../calls/call-setup';
import type { Grade } from '../protocols/grade';
import { colours } from '../protocols/pack-schema';
import { byId, type State } from '../record/entities';
import { groupBy } from '../record/group-by';
import { MINUTE } from '../text/dates';
import { relationTo } from '../tiers/relations';
import { missionsOf } from './mission';

export interface ResponseFigures {
  /** Calls with an arrival stamp. Only these are in the other figures, which are null when there are none. */
  timed: number;
  /** Calls with no arrival stamp: still open, cancelled, handed over, or never reported. */
  untimed: number;
  medianMinutes: number | null;
  ninetiethMinutes: number | null;
  /** From 0 to 1. */
  shareInTime: number | null;
}

/** All that the figures need of a call. It is stored with an archived one, so a later field must be optional. */
export interface CallTiming extends Pick<Call, 'console' | 'receivedAt'> {
  sentAt: string;
  /** Of the first unit. */
  arrivedAt: string | null;
  pack: string;
  zone: string;
  grade: Pick<Grade, 'priority' | 'name' | 'colour' | 'rank' | 'limitMinutes'>;
}

export interface ResponseTimes {
  all: ResponseFigures;
  /** Highest first. */
  byPriority: (ResponseFigures & { id: string; grade: CallTiming['grade'] })[];
  /** Busiest first. The id is empty for calls that have no zone. */
  byZone: (ResponseFigures & { id: string })[];
}

interface Response extends CallTiming {
  arrival: { minutes: number; isInTime: boolean } | undefined;
}

/** Interpolates between neighbours, as a spreadsheet's PERCENTILE does. */
function quantile(sorted: readonly number[], share: number): number | null {
  const place = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below === undefined || above === undefined ? null : below + (above - below) * (place % 1);
}

function figuresOf(responses: readonly Response[]): ResponseFigures {
  const arrivals = responses.flatMap(({ arrival }) => arrival ?? []);
  const sorted = arrivals.map(({ minutes }) => minutes).sort((a, b) => a - b);
  const timed = arrivals.length;
  return {
    timed,
    untimed: responses.length - timed,
    medianMinutes: quantile(sorted, 0.5),
    ninetiethMinutes: quantile(sorted, 0.9),
    shareInTime: timed > 0 ? arrivals.filter(({ isInTime }) => isInTime).length / timed : null,
  };
}

/** Undefined for a call that was never dispatched, or that was joined to an earlier one for the same emergency. */
export function timingOf(state: State, call: Call): CallTiming | undefined {
  const { id, console, receivedAt, sentAt, grade, pack, place } = call;
  if (!grade || !sentAt || call.ending === 'linked') return undefined;
  const { priority, name, colour, rank, limitMinutes } = grade;
  const [arrivedAt = null] = missionsOf(state, id)
    .flatMap(({ times }) => times['on-scene'] ?? [])
    .sort();
  return {
    ...{ console, receivedAt, sentAt, arrivedAt, pack: pack.id, zone: place?.zone ?? '' },
    grade: { priority, name, colour, rank, limitMinutes },
  };
}

function arrivalOf(
  { receivedAt, sentAt, arrivedAt, grade }: CallTiming,
  setup: CallSetup,
): Response['arrival'] {
  if (!arrivedAt) return undefined;
  const since = (start: string): number => Math.max(0, Date.parse(arrivedAt) - Date.parse(start)) / MINUTE;
  const limit = grade.limitMinutes;
  const limitFrom = limit && setup.limitFrom === 'sent' ? sentAt : receivedAt;
  return { minutes: since(receivedAt), isInTime: since(limitFrom) <= (limit ?? setup.standardMinutes) };
}

/** From the call being received to the first unit on the scene, for dispatched calls received in a period. */
export function responseTimes(
  state: State,
  from: number,
  until: number,
  archived: readonly CallTiming[] = [],
): ResponseTimes {
  const setup = callSetupOf(state);
  const timings = state.all(callKind).flatMap((call) => timingOf(state, call) ?? []);
  const responses = timings.concat(archived).flatMap((timing): Response[] => {
    const received = Date.parse(timing.receivedAt);
    if (received < from || received >= until || relationTo(state, timing.console) === 'other') return [];
    return [{ ...timing, arrival: arrivalOf(timing, setup) }];
  });
  const height = ({ colour }: CallTiming['grade']): number => colours.indexOf(colour);
  return {
    all: figuresOf(responses),
    byPriority: [...groupBy(responses, ({ pack, grade }) => `${pack}/${grade.priority}`)]
      .map(([id, group]) => ({ id, grade: group[0].grade, ...figuresOf(group) }))
      .sort((a, b) => height(a.grade) - height(b.grade) || a.grade.rank - b.grade.rank || byId(a, b)),
    byZone: [...groupBy(responses, ({ zone }) => zone)]
      .map(([id, group]) => ({ id, ...figuresOf(group) }))
      .sort((a, b) => b.timed - a.timed || byId(a, b)),
  };
}
