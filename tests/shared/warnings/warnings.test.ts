import { expect, test } from 'vitest';
import { incidentKind } from '../../../shared/incidents/incident';
import { DAY, MINUTE, toInstant } from '../../../shared/text/dates';
import { isInRegion } from '../../../shared/warnings/region';
import { confirmationsDue, phaseOf } from '../../../shared/warnings/standing';
import { warningsOf, warningsOfIncident } from '../../../shared/warnings/warning';
import { capTime } from '../../../shared/warnings/write-cap';
import { bulletin } from '../../support/alerts';
import { KERMANSHAH, memoryConsole, minute, START } from '../../support/ledger';

const report = { source: 'Police', hazard: 'earthquake', headline: 'Strong shaking', ...KERMANSHAH };
const take = (desk, ...bulletins) =>
  bulletins.forEach((each) => desk.run('warning.import', { bulletin: each }));
const dueTimes = (desk) => confirmationsDue(desk.state, desk.now).map(({ dueAt }) => dueAt);
const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

test('a typed warning is due until it is checked, and becomes an incident with what is known', () => {
  const desk = memoryConsole();
  const warningId = desk.run('warning.receive', { ...report, magnitude: 7.3, startsAt: minute(-5) }).id;
  expect(dueTimes(desk)).toEqual([START + 16 * MINUTE]);
  desk.run('warning.confirm', { warningId, isConfirmed: false });
  expect(dueTimes(desk)).toEqual([]);
  expect(desk.refusal('warning.openIncident', { warningId })).toBe('warning.untrue');
  desk.run('warning.confirm', { warningId });
  const { id } = desk.run('warning.openIncident', { warningId });
  expect(desk.state.get(incidentKind, id)).toMatchObject({
    ...KERMANSHAH,
    hazard: 'earthquake',
    startedAt: minute(-5),
    figures: { magnitude: 7.3 },
  });
  expect(warningsOfIncident(desk.state, id)).toMatchObject([{ id: warningId, isConfirmed: true }]);
  expect(desk.refusal('warning.openIncident', { warningId })).toBe('warning.hasIncident');
});

test('a forecast opens its incident now, and links only to an open one', () => {
  const desk = memoryConsole();
  const warningId = desk.run('warning.receive', { ...report, hazard: 'flood', startsAt: minute(600) }).id;
  const ended = desk.openIncident();
  desk.run('incident.end', { incidentId: ended });
  expect(desk.refusal('warning.link', { warningId, incidentId: ended })).toBe('incident.ended');
  const { id } = desk.run('warning.openIncident', { warningId });
  expect(Date.parse(desk.state.get(incidentKind, id).startedAt)).toBe(desk.now);
});

test('a chain of messages ends the same in every order of arrival', () => {
  const chain = [
    bulletin('a', 'Alert', [], { sentAt: minute(-4) }),
    bulletin('b', 'Update', ['a'], { sentAt: minute(-3), point: { lat: 30, lon: 57 } }),
    bulletin('c', 'Update', ['b'], { sentAt: minute(-2), point: null }),
    bulletin('d', 'Cancel', ['c'], { sentAt: minute(-2) }),
  ];
  for (const order of ordersOf(chain)) {
    const desk = memoryConsole();
    take(desk, ...order);
    expect(warningsOf(desk.state)).toMatchObject([
      { wordings: [{ headline: 'c' }], point: { lat: 30 }, bulletins: chain },
    ]);
    expect(phaseOf(warningsOf(desk.state)[0], desk.now)).toBe('cancelled');
    expect(desk.refusal('warning.import', { bulletin: order[0] })).toBe('command.noChange');
  }
});

test('when a late message joins two warnings, what people did about either is kept', () => {
  const desk = memoryConsole();
  take(desk, bulletin('a'), bulletin('c', 'Update', ['b']));
  const [later, earlier] = warningsOf(desk.state).map(({ id }) => ({ warningId: id }));
  desk.run('warning.tell', { ...earlier, who: 'Governor' });
  desk.run('warning.tell', { ...later, who: 'Police' });
  desk.run('warning.confirm', later);
  desk.run('warning.setColour', { ...later, colour: 'red' });
  const { id } = desk.run('warning.openIncident', later);
  take(desk, bulletin('b', 'Update', ['a']));
  expect(warningsOf(desk.state)).toMatchObject([
    { isConfirmed: true, colour: 'red', incidentIds: [id], told: [{ who: 'Governor' }, { who: 'Police' }] },
  ]);
});

test('only real, current warnings in the region are due, and a test cancels nothing real', () => {
  const desk = memoryConsole();
  take(
    desk,
    bulletin('drill', 'Alert', [], { status: 'Exercise' }),
    bulletin('far', 'Alert', [], { point: { lat: 42, lon: -83 } }),
    bulletin('over', 'Alert', [], { expiresAt: minute(0) }),
    bulletin('old', 'Alert', [], { sentAt: minute((-2 * DAY) / MINUTE) }),
  );
  expect(dueTimes(desk)).toEqual([]);
  const [, , far, drill] = warningsOf(desk.state).map(({ id }) => ({ warningId: id }));
  expect(desk.refusal('warning.openIncident', drill)).toBe('warning.practice');
  expect(desk.refusal('warning.openIncident', far)).toBe('warning.needsPlace');
  take(desk, bulletin('real'));
  const arrived = desk.now;
  take(desk, bulletin('x', 'Cancel', ['real'], { status: 'Test' }));
  expect(dueTimes(desk)).toEqual([arrived]);
});

test.each([
  ['advisedColour', 'orange', 'yellow', 'red'],
  ['magnitude', 6.8, 6.9, 7.3],
  ['severity', 'Moderate', 'Minor', 'Extreme'],
])('a confirmed warning alarms again only when its %s becomes graver', (field, first, harmless, graver) => {
  const desk = memoryConsole();
  const update = (id, value) =>
    take(desk, bulletin(id, 'Update', ['a'], { [field]: value, sentAt: toInstant(desk.now) }));
  take(desk, bulletin('a', 'Alert', [], { [field]: first, sentAt: minute(-1) }));
  const warningId = warningsOf(desk.state)[0].id;
  desk.run('warning.confirm', { warningId });
  update('b', harmless);
  expect(dueTimes(desk)).toEqual([]);
  update('c', graver);
  expect(dueTimes(desk)).toEqual([desk.now]);
  desk.run('warning.confirm', { warningId });
  expect(dueTimes(desk)).toEqual([]);
  expect(desk.refusal('warning.confirm', { warningId })).toBe('command.noChange');

  update('d', harmless);
  desk.run('warning.setColour', { warningId, colour: 'white' });
  update('e', graver);
  expect(dueTimes(desk)).toEqual([desk.now]);
  desk.run('warning.setColour', { warningId, colour: 'red' });
  expect(dueTimes(desk)).toEqual([]);
});

test('an area counts if any of it reaches the region', () => {
  const watch = { macroRegion: null, marginKm: 100, leastMagnitude: 0 };
  const cairo = { lat: 30, lon: 31.2 };
  const reaches = (more) => isInRegion(bulletin('a', 'Alert', [], { point: cairo, ...more }).content, watch);
  const polygon = (...pairs) => ({ areas: [{ corners: pairs.map(([lat, lon]) => ({ lat, lon })) }] });
  expect(reaches({ areas: [{ centre: cairo, km: 500 }] })).toBe(false);
  expect(reaches({ areas: [{ centre: cairo, km: 1600 }] })).toBe(true);
  expect(reaches(polygon([10, 30], [10, 80], [50, 80], [50, 30]))).toBe(true);
  expect(reaches(polygon([33, 30], [33, 80], [33.01, 80]))).toBe(true);
  expect(reaches(polygon([10, 30], [10, 80], [11, 80]))).toBe(false);
  const named = (place) => ({ point: null, wordings: [{ language: 'en', place }] });
  expect([reaches(named('Western Kermanshah')), reaches(named('Tirana'))]).toEqual([true, false]);
  expect(reaches({ ...named('West'), isoCodes: ['IR-05'] })).toBe(true);
});

test('CAP times carry the offset of their day', () => {
  expect(capTime('2021-06-01T20:00:00.900Z', 'Asia/Tehran')).toBe('2021-06-02T00:30:00+04:30');
  expect(capTime('2025-06-01T20:00:00.000Z', 'Asia/Tehran')).toBe('2025-06-01T23:30:00+03:30');
  expect(capTime('2025-06-01T20:00:00.000Z', 'UTC')).toBe('2025-06-01T20:00:00-00:00');
});
