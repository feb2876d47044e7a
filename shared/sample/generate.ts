import { configureCentre, markedAsSample, SETUP_ID } from '../centre/centre';
import { addHospital } from '../fleet/hospital';
import { addPerson } from '../fleet/person';
import { addStation } from '../fleet/station-commands';
import { addUnit } from '../fleet/unit-commands';
import { systemActors, type RecordEvent } from '../record/event';
import { MemoryEventStore } from '../record/event-store';
import { Ledger } from '../record/ledger';
import { DAY } from '../text/dates';
import type { Language } from '../text/language';
import { CALL_EVENTS, callsTaken } from './calls';
import { commandAtWork } from './command';
import { assessmentsMade } from './assessments';
import { generateFleet, type SampleUnit } from './fleet';
import { currentStatuses, HISTORY_LENGTH, pastMissions, pastRepairs } from './history';
import { hospitalsAtWork } from './hospitals';
import { incidentUnderWay, nearestUnits } from './incident';
import { preparednessKept } from './preparedness';
import { seededRandom } from './random';
import { generateHospitals, generateStaff } from './registers';
import { reportsFiled } from './reports';
import { responseUnderWay } from './response';
import { step } from './script';
import { voiceOf } from './voice';
import { sampleWarnings } from './warnings';

export interface SampleOptions {
  seed: number;
  /** History is added until the record holds about this many events. */
  events: number;
  now: number;
  /** Of whoever will read it, if that is known. */
  language?: Language;
}

const isSpare = ({ code }: SampleUnit): boolean => code.endsWith('9');

/** A made-up national fleet. It passes through the same commands and rules as an operator's work. */
export function generateSample({ seed, events, now, language }: SampleOptions): RecordEvent[] {
  const voice = voiceOf(language);
  const random = seededRandom(seed);
  const founded = now - HISTORY_LENGTH - DAY;
  const { stations, units } = generateFleet(random);
  const staff = generateStaff(random);
  const responders = nearestUnits(units, 12);
  const base = [
    step(founded, configureCentre, { tier: 'national' }),
    ...stations.map((station) => step(founded, addStation, station)),
    ...units.map(({ code, station }) => step(founded, addUnit, { code, station: station.code })),
    ...generateHospitals(random).map((hospital) => step(founded, addHospital, hospital)),
    ...staff.map((person) => step(founded, addPerson, person)),
    ...pastRepairs(units.filter(isSpare), now, random),
    ...incidentUnderWay(responders, staff, now, random, voice),
    ...currentStatuses(
      units.filter((unit) => !responders.includes(unit)),
      now,
      random,
    ),
  ];
  const steps = base.concat(
    pastMissions(
      units.filter((unit) => !isSpare(unit)),
      Math.max(0, events - base.length - CALL_EVENTS),
      now,
      random,
    ),
  );

  const store = new MemoryEventStore();
  const ledger = new Ledger(`sample.${seed}-${now.toString(36)}-${events.toString(36)}`, store);
  ledger.write([markedAsSample.on(SETUP_ID, { seed })], {
    commandId: random.uuid(),
    now: founded,
    actor: systemActors.sample,
  });
  for (const next of [
    ...steps,
    ...hospitalsAtWork(now),
    ...sampleWarnings(now, voice),
    ...responseUnderWay(now, voice),
    ...reportsFiled(now, voice),
    ...assessmentsMade(now, voice),
    ...commandAtWork(now, voice),
    ...preparednessKept(now, voice),
    ...callsTaken(units, now, voice),
  ].sort((a, b) => a.time - b.time)) {
    for (const { time, command } of 'from' in next ? next.from(ledger.state) : [next])
      ledger.execute({ id: random.uuid(), ...command }, time, systemActors.sample);
  }
  return store.inArrivalOrder();
}
