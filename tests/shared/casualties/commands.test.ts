import { beforeEach, expect, test } from 'vitest';
import { casualtyKind } from '../../../shared/casualties/casualty';
import { KERMANSHAH, memoryConsole, minute } from '../../support/ledger';

let desk, incidentId;
const setPlace = (place, fields = {}) =>
  desk.run('place.set', { incidentId, place, ...KERMANSHAH, ...fields }).id;
const casualty = (id) => desk.state.get(casualtyKind, id);
const tag = (fields = {}) =>
  casualty(desk.run('casualty.tag', { incidentId, category: 'red', ...fields }).id);
const tagRefusal = (fields) => desk.refusal('casualty.tag', { incidentId, category: 'red', ...fields });

beforeEach(() => {
  desk = memoryConsole();
  incidentId = desk.openIncident();
});

test.each([
  ['A-12', 'A-12'],
  ['A-12', ' a-۱۲\u200f'],
  ['A-12', 'A–12'],
  ['ک12', 'ك\u200c١٢'],
])('tag %s is not reused as %j', (first, second) => {
  tag({ tag: first });
  expect(tagRefusal({ tag: second })).toBe('casualty.tagInUse');
  expect(tagRefusal({ tag: second, incidentId: desk.openIncident() })).toBeUndefined();
});

test('a casualty without a card is numbered apart from printed ones', () => {
  expect([tag(), tag({ tag: '2' }), tag()].map((tagged) => tagged.tag)).toEqual(['#1', '2', '#2']);
});

test('a casualty goes to the area of their colour, else the collection area, else none', () => {
  expect(tag().placeId).toBeNull();
  const [collection, red] = [setPlace('collection'), setPlace('red-area')];
  expect([tag().placeId, tag({ category: 'green' }).placeId]).toEqual([red, collection]);
});

test("re-triage moves a casualty out of their old colour's area, and from nowhere else", () => {
  const [, yellow, helipad] = ['red-area', 'yellow-area', 'helipad'].map((place) => setPlace(place));
  const ids = [tag().id, tag({ placeId: helipad }).id];
  for (const casualtyId of ids) desk.run('casualty.retriage', { casualtyId, category: 'yellow' });
  expect(ids.map((id) => casualty(id).placeId)).toEqual([yellow, helipad]);
});

test('a triage older than the latest changes neither colour nor place', () => {
  const [red] = [setPlace('red-area'), setPlace('green-area')];
  const casualtyId = tag().id;
  desk.run('casualty.retriage', { casualtyId, category: 'red' });
  desk.run('casualty.retriage', { casualtyId, category: 'green', at: minute(4.5) });
  expect(casualty(casualtyId)).toMatchObject({ category: 'red', placeId: red });
});

test('casualties lie only in areas of their own incident that can hold them', () => {
  expect(tagRefusal({ placeId: setPlace('command-post') })).toBe('place.notForCasualties');
  expect(tagRefusal({ placeId: setPlace('red-area', { incidentId: desk.openIncident() }) })).toBe(
    'place.missing',
  );
  expect(desk.refusal('casualty.move', { casualtyId: 'none', placeId: null })).toBe('casualty.missing');
});

test('an area is removed only when empty, and then takes nobody', () => {
  const placeId = setPlace('red-area');
  const casualtyId = tag().id;
  expect(desk.refusal('place.remove', { placeId })).toBe('place.occupied');
  desk.run('casualty.move', { casualtyId, placeId: null });
  desk.run('place.remove', { placeId });
  expect(desk.refusal('casualty.move', { casualtyId, placeId })).toBe('place.missing');
  expect(desk.refusal('place.move', { placeId, ...KERMANSHAH })).toBe('place.missing');
});

test("an ended incident's scene is closed", () => {
  const [placeId, casualtyId] = [setPlace('helipad'), tag().id];
  desk.run('incident.end', { incidentId });
  expect([
    tagRefusal({}),
    desk.refusal('casualty.retriage', { casualtyId, category: 'green' }),
    desk.refusal('place.remove', { placeId }),
    desk.refusal('place.set', { incidentId, place: 'helipad', ...KERMANSHAH }),
  ]).toEqual(Array(4).fill('incident.ended'));
});
