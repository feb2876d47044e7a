import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { incidentKind } from '../../../shared/incidents/incident';
import { consolidate } from '../../../shared/reports/consolidate';
import { ageBandOf, unknownAge, unknownSex } from '../../../shared/reports/count';
import { memoryConsole, minute } from '../../support/ledger';

let desk, incidentId;
function begin() {
  desk = memoryConsole();
  incidentId = desk.openIncident({ figures: { deaths: 5, affected: 900 } });
}
beforeEach(begin);

const report = (unit, name, areas, more = {}) => ({ incidentId, unit, name, author: 'Sara', areas, ...more });
const file = (...fields) => desk.run('unitReport.file', report(...fields));
const totals = () => consolidate(desk.state, incidentId).totals;
const injured = (total, area = '') => [{ area, injured: { total } }];

const reporters = [
  ['pre-hospital', ''],
  ['hospital', 'Taleghani'],
  ['hospital', 'Imam Reza'],
  ['network', ''],
];
const LAST_DAY = 4;

/** Someone who is found on a day, moves to the next unit of their path each day, and may die at its end. */
const person = fc.record({
  area: fc.constantFrom('Ezgeleh', 'Sarpol', ''),
  sex: fc.constantFrom('female', 'male', null),
  age: fc.option(fc.nat(90)),
  path: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 1, maxLength: 3 }),
  found: fc.nat(1),
  dies: fc.boolean(),
  tellsArea: fc.boolean(),
});

/** What a unit that follows the form's rule writes on a day. */
function writtenBy(unit, day, people) {
  const areas = new Map();
  for (const { area: home, sex, age, path, found, dies, tellsArea } of people) {
    const stop = path.indexOf(unit);
    if (stop < 0 || day < found + stop) continue;
    const area = stop === 0 || tellsArea ? home : '';
    const line = areas.get(area) ?? { area, deaths: {}, injured: {}, received: 0, diedAfterHandover: 0 };
    areas.set(area, line);
    const diedHere = dies && stop === path.length - 1 && day >= found + path.length;
    if (stop > 0) line.received += 1;
    if (stop > 0 && diedHere) line.diedAfterHandover += 1;
    const count = diedHere ? line.deaths : stop === 0 ? line.injured : {};
    for (const field of ['total', sex, age !== null && ageBandOf(age)].filter(Boolean))
      count[field] = (count[field] ?? 0) + 1;
  }
  return [...areas.values()];
}

test('however people move and whenever units report, nobody is counted twice; once all have reported, everyone once', () => {
  const filings = fc.array(fc.tuple(fc.nat(3), fc.nat(LAST_DAY)), { maxLength: 8 });
  const property = fc.property(fc.array(person, { maxLength: 25, size: 'max' }), filings, (people, early) => {
    begin();
    const dead = people.filter(({ dies }) => dies).length;
    const fileOn = (unit, day) => {
      file(...reporters[unit], writtenBy(unit, day, people));
      const { areas, totals } = consolidate(desk.state, incidentId);
      expect(totals.deaths ?? 0).toBeLessThanOrEqual(dead);
      expect((totals.deaths ?? 0) + (totals.injured ?? 0)).toBeLessThanOrEqual(people.length);
      for (const count of areas.flatMap((area) => [area.deaths, area.injured]))
        expect(
          Math.min(unknownSex(count), unknownAge(count), ...Object.values(count)),
        ).toBeGreaterThanOrEqual(0);
    };
    for (const [unit, day] of early.toSorted((a, b) => a[1] - b[1])) fileOn(unit, day);
    reporters.forEach((_, unit) => fileOn(unit, LAST_DAY));
    expect([totals().deaths ?? 0, totals().injured ?? 0]).toEqual([dead, people.length - dead]);
  });
  fc.assert(property, { seed: 5, numRuns: 80 });
});

test('a later report replaces, a late entry of an older one does not, and striking out brings the earlier back', () => {
  file('hospital', 'طالقانی', injured(10));
  const { entry } = file('hospital', 'طالقاني ', injured(25));
  file('hospital', 'طالقانی', injured(4), { at: minute(1) });
  file('hospital', 'امام رضا', injured(100));
  expect(totals().injured).toBe(125);
  desk.run('log.correct', { entry, reason: 'Wrong hospital' });
  expect(totals().injured).toBe(110);
});

test('a population is not added across units, and a scene is one area in either language', () => {
  file('nutrition', '', [
    { area: 'Main scene', affected: 500 },
    { area: 'Ezgeleh', affected: 40 },
  ]);
  file('family', '', [{ area: 'صحنه اصلی', affected: 700 }]);
  expect(totals()).toEqual({ deaths: null, injured: null, affected: 740 });
  file('network', '', [{ affected: 1000 }]);
  expect(totals().affected).toBe(1000);
});

test('adopting takes what the units gave and leaves the rest', () => {
  expect(desk.refusal('unitReport.adopt', { incidentId })).toBe('command.noChange');
  file('pre-hospital', '', injured(100));
  desk.run('unitReport.adopt', { incidentId });
  expect(desk.state.get(incidentKind, incidentId).figures).toEqual({
    deaths: 5,
    injured: 100,
    affected: 900,
  });
});

test.each([
  ['', [], 'unitReport.nameNeeded'],
  ['A', [{ injured: { total: 3, female: 2, male: 2 } }], 'unitReport.overTotal'],
  ['A', [{ deaths: { under5: 1 } }], 'unitReport.overTotal'],
  ['A', [{ received: 5, diedAfterHandover: 1 }], 'unitReport.handover'],
  ['A', [{ area: 'Sar Pol' }, { area: 'sarpol' }], 'unitReport.areaTwice'],
])('hospital %j with %j is refused: %s', (name, areas, code) =>
  expect(desk.refusal('unitReport.file', report('hospital', name, areas))).toBe(code),
);
