import { tagCasualty } from '../casualties/casualty-commands';
import type { Category } from '../casualties/triage';
import { fillPosition } from '../command/assignment';
import type { Position } from '../command/positions';
import { sendUnit, setUnitStatus } from '../fleet/unit-commands';
import { distanceKm } from '../geography/point';
import { nearestTown } from '../geography/towns';
import { declareLevel, openIncident, reportFigures } from '../incidents/incident-commands';
import { checkIn } from '../scene/staging-commands';
import { MINUTE } from '../text/dates';
import type { SampleUnit } from './fleet';
import { sampleActionPlan } from './action-plan';
import type { Random } from './random';
import type { SamplePerson } from './registers';
import { sceneLaidOut } from './scene';
import { step, type Step } from './script';
import type { Voice } from './voice';

const SITE = { lat: 29.6251, lon: 51.6612 };
const AGE_MINUTES = 170;

const filled: Position[] = [
  'commander',
  'first-deputy',
  'safety',
  'operations',
  'prehospital-operations',
  'scene-commander',
  'triage-officer',
  'planning',
];
const severityMix: Category[] = [
  'red',
  'red',
  'yellow',
  'yellow',
  'yellow',
  'green',
  'green',
  'green',
  'green',
  'green',
  'green',
  'black',
];

export function nearestUnits(units: readonly SampleUnit[], count: number): SampleUnit[] {
  return units
    .map((unit) => ({ unit, km: distanceKm(unit.station, SITE) }))
    .sort((a, b) => a.km - b.km)
    .slice(0, count)
    .map(({ unit }) => unit);
}

/** A made-up earthquake at Kazerun, a few hours old. */
export function incidentUnderWay(
  responders: readonly SampleUnit[],
  staff: readonly SamplePerson[],
  now: number,
  random: Random,
  voice: Voice,
): Step[] {
  const incidentId = random.uuid();
  const minute = (count: number): number => now - (AGE_MINUTES - count) * MINUTE;
  const localStaff = staff.filter((person) => person.university === nearestTown(SITE).university);
  return [
    step(minute(0), openIncident, {
      id: incidentId,
      hazard: 'earthquake',
      ...SITE,
      figures: { magnitude: 5.9, injured: 120, extent: 'county' },
    }),
    step(minute(6), declareLevel, { incidentId, level: 'E1' }),
    ...filled.map((position, index) =>
      step(minute(8 + index), fillPosition, { incidentId, position, personId: localStaff[index]?.id }),
    ),
    ...responders.flatMap(({ code }, index) => [
      step(minute(4 + index), sendUnit, { code, incidentId }),
      step(minute(15 + index * 4), setUnitStatus, { code, status: 'on-scene' }),
    ]),
    ...sceneLaidOut(incidentId, SITE, minute, random),
    ...responders
      .slice(0, 4)
      .map(({ code }, index) => step(minute(140 + index * 6), checkIn, { incidentId, resource: code })),
    ...Array.from({ length: 86 }, (_, index) =>
      step(minute(32 + index * 1.5), tagCasualty, {
        incidentId,
        tag: String(1001 + index),
        category: random.pick(severityMix),
      }),
    ),
    step(minute(135), reportFigures, { incidentId, figures: { deaths: 18, injured: 340, affected: 8500 } }),
    step(minute(140), declareLevel, { incidentId, level: 'E1' }),
    ...sampleActionPlan(incidentId, now, random, voice),
  ];
}
