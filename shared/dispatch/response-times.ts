import { callKind, type Call } from '../calls/call';
import { callSetupOf, type CallSetup } from '../calls/call-setup';
import type { Grade } from '../protocols/grade';
import { colours } from '../protocols/pack-schema';
import { byId, type State } from '../record/entities';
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

export interface ResponseTimes {
  all: ResponseFigures;
  /** Highest first. */
  byPriority: (ResponseFigures & { id: string; grade: Grade })[];
  /** Busiest first. The id is empty for calls that have no zone. */
  byZone: (ResponseFigures & { id: string })[];
}

interface Response {
  call: Call;
  grade: Grade;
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

function arrivalAt(state: State, call: Call, setup: CallSetup): Response['arrival'] {
  const stamps = missionsOf(state, call.id).flatMap(({ times }) => times['on-scene'] ?? []);
  if (stamps.length === 0) return undefined;
  const first = Math.min(...stamps.map(Date.parse));
  const since = (start: string): number => Math.max(0, first - Date.parse(start)) / MINUTE;
  const limit = call.grade?.limitMinutes;
  const limitFrom = (limit && setup.limitFrom === 'sent' && call.sentAt) || call.receivedAt;
  return { minutes: since(call.receivedAt), isInTime: since(limitFrom) <= (limit ?? setup.standardMinutes) };
}

function grouped(
  responses: readonly Response[],
  idOf: (response: Response) => string,
): [string, [Response, ...Response[]]][] {
  const groups = new Map<string, [Response, ...Response[]]>();
  for (const response of responses) {
    const group = groups.get(idOf(response));
    if (group) group.push(response);
    else groups.set(idOf(response), [response]);
  }
  return [...groups];
}

/** From the call being received to the first unit on the scene, for dispatched calls received in a period. */
export function responseTimes(state: State, from: number, until: number): ResponseTimes {
  const setup = callSetupOf(state);
  const responses = state.all(callKind).flatMap((call): Response[] => {
    const [{ grade }, received] = [call, Date.parse(call.receivedAt)];
    // A call that was joined to an earlier one is the same emergency.
    if (!grade || !call.sentAt || call.ending === 'linked' || received < from || received >= until) return [];
    if (relationTo(state, call.console) === 'other') return [];
    return [{ call, grade, arrival: arrivalAt(state, call, setup) }];
  });
  const height = ({ colour }: Grade): number => colours.indexOf(colour);
  return {
    all: figuresOf(responses),
    byPriority: grouped(responses, ({ call, grade }) => `${call.pack.id}/${grade.priority}`)
      .map(([id, group]) => ({ id, grade: group[0].grade, ...figuresOf(group) }))
      .sort((a, b) => height(a.grade) - height(b.grade) || a.grade.rank - b.grade.rank || byId(a, b)),
    byZone: grouped(responses, ({ call }) => call.place?.zone ?? '')
      .map(([id, group]) => ({ id, ...figuresOf(group) }))
      .sort((a, b) => b.timed - a.timed || byId(a, b)),
  };
}
