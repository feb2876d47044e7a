import { beforeEach, expect, test } from 'vitest';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { placesOf } from '../../../shared/casualties/place';
import { unitKind } from '../../../shared/fleet/unit';
import { incidentKind } from '../../../shared/incidents/incident';
import { prefillSitrep } from '../../../shared/reports/prefill';
import { english } from '../../../shared/text/words';
import { KERMANSHAH, memoryConsole, minute } from '../../support/ledger';

let desk, incidentId;
const incident = () => desk.state.get(incidentKind, incidentId);
const correct = ({ entry }, fields = {}) =>
  desk.refusal('log.correct', { entry, reason: 'Misheard', ...fields });
const report = (figures, actor) => desk.run('incident.reportFigures', { incidentId, figures, actor });
const setPlace = (place) => desk.run('place.set', { incidentId, place, ...KERMANSHAH }).id;
const tag = () => desk.run('casualty.tag', { incidentId, category: 'red', tag: '7' });

beforeEach(() => {
  desk = memoryConsole();
  incidentId = desk.openIncident();
});

test('12 dead corrected to 2: the SitRep says 2, and the log shows both with who and when', () => {
  correct(report({ deaths: 12 }, 'Reza'), { replacement: { deaths: 2 }, actor: 'Sara' });
  expect(prefillSitrep(desk.state, incident(), english).deaths.match(/\d+/g)).toEqual(['2']);
  const [wrong, correction] = desk.log().slice(-2);
  expect(wrong).toMatchObject({
    actor: 'Reza',
    at: minute(2),
    text: expect.stringContaining('Deaths: 12'),
    correction: {
      actor: 'Sara',
      at: minute(3),
      reason: 'Misheard',
      text: expect.stringContaining('Deaths: 2'),
    },
  });
  expect(correction.text).toMatch(/Deaths: 12.*Deaths: 2.*Misheard/);
});

test('correcting an old report does not replace a newer one', () => {
  const old = report({ deaths: 12 });
  const newer = report({ deaths: 30 });
  correct(old, { replacement: { deaths: 2 } });
  expect(incident().figures.deaths).toBe(30);
  correct(newer);
  expect(incident().figures.deaths).toBe(2);
});

test('an entry is struck out once, and amending it brings it back', () => {
  const entry = report({ deaths: 12 });
  expect([correct(entry), correct(entry)]).toEqual([undefined, 'entry.struck']);
  expect(incident().figures).toEqual({});
  correct(entry, { replacement: { deaths: 12 } });
  expect(incident().figures).toEqual({ deaths: 12 });
});

test('a correction needs a real entry, a reason and sound data', () => {
  const entry = report({ deaths: 12 });
  expect(correct({ entry: 'desk:99' })).toBe('entry.missing');
  expect(correct({ entry: 'desk:1' })).toBe('entry.fixed');
  expect(correct(entry, { reason: ' ' })).toBe('field.missing');
  expect(correct(entry, { replacement: { deaths: -2 } })).toBe('field.tooSmall');
  expect(correct(entry, { replacement: {} })).toBe('field.missing');
  expect(correct(tag(), { replacement: { category: 'green' } })).toBe('entry.strikeOnly');
  expect(correct(desk.run('log.correct', { entry: entry.entry, reason: 'Slip' }))).toBe('entry.fixed');
});

test("another console's correction cannot remove an incident", () => {
  const [opened] = desk.events();
  desk.receive([
    {
      ...opened,
      origin: 'other',
      type: 'entry.corrected',
      data: { target: 'desk:1', reason: '', replacement: null },
    },
  ]);
  expect(incident()).toBeDefined();
});

test('striking out a tagging frees the tag', () => {
  correct(tag());
  const { id } = tag();
  expect(desk.state.all(casualtyKind)).toMatchObject([{ id, tag: '7' }]);
});

test('striking out a re-triage also undoes the move that it caused', () => {
  const [red] = [setPlace('red-area'), setPlace('mortuary')];
  const casualtyId = tag().id;
  correct(desk.run('casualty.retriage', { casualtyId, category: 'black' }));
  expect(desk.state.get(casualtyKind, casualtyId)).toMatchObject({ category: 'red', placeId: red });
});

test.each([
  ['casualty.move', { placeId: null }],
  ['casualty.retriage', { category: 'green' }],
])('striking out %s cannot put a casualty in a removed area', (type, fields) => {
  const placeId = setPlace('red-area');
  const leaving = desk.run(type, { casualtyId: tag().id, ...fields });
  const removal = desk.run('place.remove', { placeId });
  expect(correct(leaving)).toBe('casualty.areaRemoved');
  expect([correct(removal), correct(leaving)]).toEqual([undefined, undefined]);
  expect(desk.state.all(casualtyKind)).toMatchObject([{ placeId }]);
});

test('a removed place cannot come back beside another of the same name', () => {
  const removal = desk.run('place.remove', { placeId: setPlace('red-area') });
  setPlace('red-area');
  expect(correct(removal)).toBe('place.replaced');
  expect(placesOf(desk.state, incidentId)).toHaveLength(1);
});

test('striking out a dispatch frees the unit', () => {
  const code = desk.addUnit('H-2013');
  correct(desk.run('unit.send', { code, incidentId }));
  expect(desk.state.get(unitKind, code)).toMatchObject({ status: 'ready', incidentId: null });
});

test('a retired unit cannot be put back on a mission', () => {
  const code = desk.addUnit('H-2013');
  desk.run('unit.send', { code, incidentId });
  const ready = desk.run('unit.setStatus', { code, status: 'ready' });
  desk.run('unit.retire', { code });
  expect(correct(ready)).toBe('unit.retiredOnMission');
});
