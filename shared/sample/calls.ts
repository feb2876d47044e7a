import { callKind } from '../calls/call';
import { centrePack } from '../calls/call-setup';
import { noteCall } from '../calls/notes';
import { endTalk, openCall, sendCall, updateCall } from '../calls/take-call';
import { assignUnit } from '../dispatch/assign';
import { advanceMission, finishMission } from '../dispatch/mission-commands';
import { hospitalKind } from '../fleet/hospital';
import { unitKind } from '../fleet/unit';
import { setUnitStatus } from '../fleet/unit-commands';
import { distanceKm, type Point } from '../geography/point';
import { travelMinutes } from '../geography/travel';
import { rowKey } from '../protocols/grade';
import type { Colour } from '../protocols/pack-schema';
import type { State } from '../record/entities';
import { HOUR, MINUTE } from '../text/dates';
import { namedTowns, pointNear, type SampleUnit } from './fleet';
import type { LateSteps } from './hospitals';
import { seededRandom, type Random } from './random';
import { step, type Step } from './script';
import type { Voice } from './voice';

const COMPLAINTS = ['chest-pain', 'breathing-problems', 'seizure', 'fall', 'abdominal-flank-pain', 'stroke'];
const PAST_CALLS = 60;
/** About how many events they come to. */
export const CALL_EVENTS = 21 * PAST_CALLS;

function taking(
  state: State,
  callId: string,
  time: number,
  point: Point,
  colour: Colour,
  random: Random,
  { sayToAll }: Voice,
): Step[] {
  const complaint = random.pick(COMPLAINTS);
  const rows = centrePack(state).protocols.find(({ id }) => id === complaint)?.conditions ?? [];
  const row = random.pick(rows.filter(({ priority, alertsEoc }) => priority === colour && !alertsEoc));
  const ticks = { [rowKey(complaint, row.id)]: true };
  return [
    { time, command: { type: openCall.type, id: callId } },
    step(time + 0.5 * MINUTE, updateCall, { callId, point, age: random.whole(18, 85), casualties: 1, ticks }),
    step(time + 0.8 * MINUTE, sendCall, { callId }),
    step(time + MINUTE, noteCall, { callId, address: sayToAll('نشانی ساختگی', 'generated address') }),
    step(time + MINUTE, endTalk, { callId }),
  ];
}

function serving(state: State, callId: string, sentAt: number, unit: SampleUnit, random: Random): Step[] {
  const [missionId, { code }] = [random.uuid(), unit];
  const place = state.get(callKind, callId)?.place ?? unit.station;
  const [hospital] = state.all(hospitalKind).toSorted((a, b) => distanceKm(a, place) - distanceKm(b, place));
  let time = sentAt;
  const after = (least: number, most: number): number => (time += random.between(least, most) * MINUTE);
  const drive = travelMinutes(unit.station, place);
  return [
    step(after(0.2, 2), assignUnit, { id: missionId, callId, code }),
    step(after(0.3, 1.5), advanceMission, { missionId, step: 'en-route' }),
    step(after(drive * 0.8, drive * 1.8), advanceMission, { missionId, step: 'on-scene' }),
    ...(hospital && random.chance(0.7)
      ? [
          step(after(8, 18), advanceMission, { missionId, step: 'transporting', hospitalId: hospital.id }),
          step(after(6, 14), advanceMission, { missionId, step: 'at-hospital' }),
          step(after(4, 12), advanceMission, { missionId, step: 'handed-over' }),
        ]
      : [step(after(10, 25), finishMission, { missionId, outcome: 'treated' })]),
    step(after(5, 10), setUnitStatus, { code, status: 'ready' }),
  ];
}

/** A few days of served calls in the four largest cities, for the charts, and two greens that wait now. */
export function callsTaken(units: readonly SampleUnit[], now: number, voice: Voice): LateSteps[] {
  const random = seededRandom(115);
  const cities = namedTowns.slice(0, 4).map((town) => ({
    town,
    ambulances: units.filter(({ code, station }) => code.endsWith('3') && distanceKm(station, town) < 15),
  }));
  const past = Array.from({ length: PAST_CALLS }).flatMap((_, index): LateSteps[] => {
    const { town, ambulances } = random.pick(cities);
    const [callId, time, point] = [random.uuid(), now - (9 + 2 * index) * HOUR, pointNear(town, 5, random)];
    const colour = random.pick(['red', 'yellow', 'yellow', 'green'] as const);
    const nearestFirst = ambulances.toSorted(
      (a, b) => distanceKm(a.station, point) - distanceKm(b.station, point),
    );
    const free = (state: State): SampleUnit | undefined =>
      nearestFirst.find(({ code }) => state.get(unitKind, code)?.status === 'ready');
    return [
      {
        time,
        from: (state) => (free(state) ? taking(state, callId, time, point, colour, random, voice) : []),
      },
      {
        time,
        from: (state) => {
          const unit = free(state);
          return unit ? serving(state, callId, time + MINUTE, unit, random) : [];
        },
      },
    ];
  });
  const waiting = cities.slice(0, 2).map(({ town }, index): LateSteps => {
    const time = now - (3 + index) * MINUTE;
    return {
      time,
      from: (state) => taking(state, random.uuid(), time, pointNear(town, 5, random), 'green', random, voice),
    };
  });
  return [...past, ...waiting];
}
