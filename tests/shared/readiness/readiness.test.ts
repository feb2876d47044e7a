import { expect, test } from 'vitest';
import { unitKind } from '../../../shared/fleet/unit';
import { kmWithin, minutesForKm, travelMinutes } from '../../../shared/geography/travel';
import { isStale, summarize } from '../../../shared/readiness/board';
import { measureCoverage, Nearby, readyUnits } from '../../../shared/readiness/coverage';
import { readinessHistory, spellsOf } from '../../../shared/readiness/history';
import { suggestMoveUps } from '../../../shared/readiness/suggest-move-ups';
import { seededRandom } from '../../../shared/sample/random';
import { DAY, HOUR, MINUTE } from '../../../shared/text/dates';
import { KERMANSHAH, memoryConsole, START } from '../../support/ledger';

test('a mission goes stale long before a ready unit does', () => {
  const desk = memoryConsole();
  for (const code of ['H-2013', 'H-2014']) desk.addUnit(code);
  desk.run('unit.setStatus', { code: 'H-2014', status: 'en-route' });
  desk.run('unit.edit', { code: 'H-2013', crewSize: 2 });
  const units = desk.state.all(unitKind);
  expect(summarize(units, () => 'all', desk.now + HOUR)).toEqual([
    { id: 'all', ready: 1, busy: 1, out: 0, stale: 1, crew: 2 },
  ]);
  expect(units.map((unit) => isStale(unit, desk.now + 13 * HOUR))).toEqual([true, true]);
});

test('history weighs each status by its time, and forgets what was struck out', () => {
  const desk = memoryConsole({ now: START - 2 * DAY });
  const code = desk.addUnit('H-2013');
  const setAt = (minutesAgo, status) => {
    desk.now = START - (minutesAgo + 1) * MINUTE;
    return desk.run('unit.setStatus', { code, status });
  };
  const slip = setAt(200, 'out-of-service');
  desk.run('log.correct', { entry: slip.entry, reason: 'Wrong unit' });
  setAt(45, 'en-route');
  const points = readinessHistory([spellsOf(desk.store.ofStream(`unit/${code}`))], 'day', START);
  expect(points.slice(-3).map(({ ready, busy }) => [ready, busy])).toEqual([
    [1, 0],
    [0.5, 0.5],
    [0, 1],
  ]);
  expect(points.filter(({ out }) => out > 0)).toEqual([]);
});

test('reach is the inverse of travel time', () => {
  for (const minutes of [3, 8, 15, 60]) expect(minutesForKm(kmWithin(minutes))).toBeCloseTo(minutes);
});

test('only ready road units cover, from their post once moved up', () => {
  const desk = memoryConsole();
  for (const code of ['H-2013', 'H-2014']) desk.addUnit(code);
  desk.run('unit.add', { code: 'H-2001', station: 'H-201' });
  desk.run('unit.setStatus', { code: 'H-2014', status: 'on-break' });
  expect(desk.refusal('unit.moveUp', { code: 'H-2014', lat: 34.5, lon: 47 })).toBe('unit.notReady');
  desk.run('unit.moveUp', { code: 'H-2013', lat: 34.5, lon: 47 });
  expect(readyUnits(desk.state, desk.now)).toMatchObject([{ unit: { id: 'H-2013' }, lat: 34.5, lon: 47 }]);
  desk.run('radio.log', { line: 'H-2013 10-8' });
  expect(readyUnits(desk.state, desk.now)).toMatchObject([KERMANSHAH]);
});

test('on seeded regions, coverage and every promised gain agree with counting town by town', () => {
  let moves = 0;
  for (let seed = 1; seed <= 30; seed += 1) {
    const { between, whole } = seededRandom(seed);
    const point = () => ({ lat: between(34, 34.7), lon: between(47, 47.8) });
    const towns = Array.from({ length: 25 }, (_, id) => ({
      id,
      population: whole(1, 90) * 1000,
      ...point(),
    }));
    let units = Array.from({ length: 8 }, (_, id) => ({
      unit: { id: `${id}`, vehicle: 'ambulance' },
      ...point(),
    }));
    const covered = () =>
      towns
        .filter((town) => units.some((unit) => travelMinutes(unit, town) <= 15))
        .reduce((sum, town) => sum + town.population, 0);
    const ready = new Nearby(units);
    const { gaps, coveredPopulation } = measureCoverage(towns, ready, 15);
    expect(coveredPopulation).toBe(covered());
    for (const { from, to, regained, minutes } of suggestMoveUps({
      towns: new Nearby(towns),
      ready,
      gaps,
      minutes: 15,
      mayMove: () => true,
    })) {
      const before = covered();
      units = units.map((unit) => (unit === from ? { ...unit, lat: to.lat, lon: to.lon } : unit));
      expect(covered() - before).toBe(regained);
      expect(minutes).toBeLessThanOrEqual(60);
      moves += 1;
    }
  }
  expect(moves).toBeGreaterThan(60);
});
