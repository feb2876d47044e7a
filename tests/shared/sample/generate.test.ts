import { expect, test } from 'vitest';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { setupOf } from '../../../shared/centre/centre';
import { parseCode } from '../../../shared/coding/parse-code';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { personKind } from '../../../shared/fleet/person';
import { locate } from '../../../shared/geography/areas';
import { incidentKind } from '../../../shared/incidents/incident';
import { lessons } from '../../../shared/preparedness/lessons';
import { requestKind } from '../../../shared/response/requests';
import { warningKind } from '../../../shared/warnings/warning';
import { generateFleet } from '../../../shared/sample/fleet';
import { generateSample } from '../../../shared/sample/generate';
import { seededRandom } from '../../../shared/sample/random';
import { memoryConsole, minute, START } from '../../support/ledger';

test.each([0, 1, 2, 42, 2 ** 32 - 1])(
  'seed %d gives about 3,000 stations and 6,000 units, rightly coded',
  (seed) => {
    const { stations, units } = generateFleet(seededRandom(seed));
    expect(Math.abs(stations.length - 3000)).toBeLessThan(30);
    expect(Math.abs(units.length - 6000)).toBeLessThan(150);
    expect(new Set([...stations, ...units].map(({ code }) => code)).size).toBe(
      stations.length + units.length,
    );
    expect(units.filter(({ code }) => parseCode(code).kind !== 'unit')).toEqual([]);
    const isInPlace = (station) => {
      const { kind, zone } = parseCode(station.code);
      return (
        kind === 'station' &&
        zone.universities.length > 0 &&
        zone.macroRegion === locate(station)?.macroRegion
      );
    };
    expect(stations.filter((station) => !isInPlace(station))).toEqual([]);
  },
);

test('the same seed gives the same record, and another seed another fleet', () => {
  const [first, second] = [1, 1].map((seed) =>
    JSON.stringify(generateSample({ seed, events: 0, now: START })),
  );
  expect(first === second).toBe(true);
  expect(generateFleet(seededRandom(1)).stations[0]).not.toEqual(generateFleet(seededRandom(2)).stations[0]);
});

test('the record is labelled, holds about the events asked for, and has one incident under way', () => {
  const events = generateSample({ seed: 42, events: 25_000, now: START, language: 'en' });
  expect(Math.abs(events.length / 25_000 - 1)).toBeLessThan(0.03);
  expect(events.filter(({ at }) => at > minute(0))).toEqual([]);
  const { ledger, state } = memoryConsole();
  ledger.receive(events);
  expect(setupOf(state).mode).toBe('sample');
  expect(state.all(incidentKind)).toMatchObject([{ endedAt: null }]);
  for (const kind of [hospitalKind, personKind, casualtyKind])
    expect(state.all(kind).length).toBeGreaterThan(50);
  const typed = [warningKind, requestKind, lessons.kind].flatMap((kind) => state.all(kind));
  expect(JSON.stringify(typed)).toMatch(/Golestan.*Generator.*repeater/);
});
