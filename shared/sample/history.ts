import type { UnitStatus } from '../fleet/unit';
import { setUnitStatus } from '../fleet/unit-commands';
import { logRadio } from '../radio/radio-log';
import { DAY, HOUR, MINUTE } from '../text/dates';
import type { SampleUnit } from './fleet';
import type { Random } from './random';
import { step, type Step } from './script';

export const HISTORY_LENGTH = 30 * DAY;
/** Finished missions end before this long ago, clear of what units are doing now. */
const RECENT = 6 * HOUR;
const LONGEST_MISSION = 2 * HOUR;

const missionCycle: readonly UnitStatus[] = [
  'en-route',
  'on-scene',
  'transporting',
  'at-hospital',
  'returning',
  'ready',
];
const busyStatuses: readonly UnitStatus[] = [...missionCycle.slice(0, -1), 'on-break'];

/** Leaves about a fifth of the units busy and a few out of service. */
export function currentStatuses(units: readonly SampleUnit[], now: number, random: Random): Step[] {
  return units.flatMap(({ code }) => {
    const lately = now - random.between(0, RECENT);
    if (random.chance(0.06)) return [step(lately, setUnitStatus, { code, status: 'out-of-service' })];
    // A few have not reported for their shift, and show as stale.
    if (!random.chance(0.2))
      return random.chance(0.03)
        ? []
        : [step(lately, logRadio, { line: `${code} 10-41 ${random.pick([2, 2, 2, 3])}` })];
    return [
      step(now - random.between(0, 35 * MINUTE), setUnitStatus, { code, status: random.pick(busyStatuses) }),
    ];
  });
}

/** About `events` status changes, as whole missions spread over the units and the past month. */
export function pastMissions(
  units: readonly SampleUnit[],
  events: number,
  now: number,
  random: Random,
): Step[] {
  const perUnit = events / missionCycle.length / units.length;
  return units.flatMap(({ code }) => {
    const missions = Math.floor(perUnit) + Number(random.chance(perUnit % 1));
    const slot = (HISTORY_LENGTH - RECENT) / missions;
    return Array.from({ length: missions }).flatMap((_, index) => {
      let time = now - HISTORY_LENGTH + index * slot + random.between(0, slot - LONGEST_MISSION);
      return missionCycle.map((status) =>
        step((time += random.between(5, 19) * MINUTE), setUnitStatus, { code, status }),
      );
    });
  });
}

/** Each spends some days of the past month in the workshop, which gives the charts something to show. */
export function pastRepairs(units: readonly SampleUnit[], now: number, random: Random): Step[] {
  return units.flatMap(({ code }) => {
    const back = now - random.between(RECENT, HISTORY_LENGTH / 2);
    return [
      step(back - random.between(DAY, HISTORY_LENGTH / 2), setUnitStatus, { code, status: 'out-of-service' }),
      step(back, setUnitStatus, { code, status: 'ready' }),
    ];
  });
}
