import data from '../../resources/radio-effects.json' with { type: 'json' };
import { missionStatuses, type UnitStatus } from '../fleet/unit';
import { searchKey } from '../text/normalize';

export const radioCodes = {
  onTheWay: '10-96',
  arrived: '10-97',
  atOwnStation: '10-8',
  crewReady: '10-41',
} as const;

export type Urgency = 'alarm' | 'request';

export function urgencyOf(code: string): Urgency | undefined {
  if (data.alarms.includes(code)) return 'alarm';
  return data.requests.includes(code) ? 'request' : undefined;
}

const fixedStatus = data.status as Partial<Record<string, UnitStatus>>;

type Destination = keyof typeof data.destinations;
const legs: Record<Destination, { going: UnitStatus; there: UnitStatus }> = {
  scene: { going: 'en-route', there: 'on-scene' },
  hospital: { going: 'transporting', there: 'at-hospital' },
  station: { going: 'returning', there: 'ready' },
};

/** Where a unit is bound if it does not say: the leg that it is on, or the next one. */
function usualDestination(status: UnitStatus, hasArrived: boolean): Destination {
  if (status === 'transporting' || status === (hasArrived ? 'at-hospital' : 'on-scene')) return 'hospital';
  return status === 'returning' || status === 'at-hospital' ? 'station' : 'scene';
}

/** The status that a unit has once it has said a code. */
export function statusAfter(status: UnitStatus, code: string, text: string): UnitStatus {
  const hasArrived = code === radioCodes.arrived;
  let next = fixedStatus[code] ?? status;
  if (hasArrived || code === radioCodes.onTheWay) {
    const said = searchKey(text);
    const named = (Object.keys(data.destinations) as Destination[]).find((place) =>
      data.destinations[place].some((word) => said.includes(searchKey(word))),
    );
    next = legs[named ?? usualDestination(status, hasArrived)][hasArrived ? 'there' : 'going'];
  }
  // A broken vehicle that reaches the workshop is still broken: only "ready" brings it back.
  if (status === 'out-of-service' && code !== '10-10') return status;
  // Needing fuel or a meal does not end a mission.
  return next === 'on-break' && missionStatuses.includes(status) ? status : next;
}

export function movesUnit(code: string): boolean {
  return code in fixedStatus || code === radioCodes.arrived || code === radioCodes.onTheWay;
}
