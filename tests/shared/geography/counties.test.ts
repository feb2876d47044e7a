import { expect, test } from 'vitest';
import { locate, universityAreas } from '../../../shared/geography/areas';
import { universityAreasOf } from '../../../shared/geography/boundaries';
import { countyKind } from '../../../shared/geography/county';
import { locateIn } from '../../../shared/geography/county-lookup';
import { holderTest } from '../../../shared/geography/outline';
import { settlementsOf } from '../../../shared/geography/settlements';
import { towns } from '../../../shared/geography/towns';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';
import { box, semnanCounties, square } from '../../support/outlines';

const DAMGHAN = { lat: 36.17, lon: 54.35 };
const county = 'IR-20-دامغان';

function withCounties(features = semnanCounties) {
  const desk = memoryConsole();
  for (const { geometry, properties } of features)
    desk.run('county.save', { name: properties.name, geometry });
  return desk;
}
const areaOf = ({ state }, id) =>
  universityAreasOf(state).features.find(({ properties }) => properties.id === id);
const holds = (desk, id, point) => holderTest(areaOf(desk, id).geometry)(point);

test('a whole province is drawn from its counties, and the rest stays as shipped', () => {
  const desk = withCounties();
  expect(desk.state.all(countyKind).map(({ university }) => university)).toEqual([
    'semnan',
    'semnan',
    'shahroud',
  ]);
  expect(areaOf(desk, 'semnan').properties.approximate).toBe(false);
  expect(areaOf(desk, 'semnan').geometry.coordinates).toHaveLength(1);
  expect(universityAreas.features).toContain(areaOf(desk, 'kermanshah'));
  expect(locateIn(desk.state, KERMANSHAH)).toEqual(locate(KERMANSHAH));
  expect(locateIn(desk.state, { lat: 20, lon: 60 })).toBeUndefined();
});

test.each([
  ['all', semnanCounties, false],
  ['part', [semnanCounties[1]], true],
])('with %s of a province imported, assigning a county moves its land', (_, features, approximate) => {
  const desk = withCounties(features);
  expect([holds(desk, 'semnan', DAMGHAN), holds(desk, 'shahroud', DAMGHAN)]).toEqual([true, false]);
  desk.run('county.assign', { county, university: 'shahroud' });
  expect([holds(desk, 'semnan', DAMGHAN), holds(desk, 'shahroud', DAMGHAN)]).toEqual([false, true]);
  expect(locateIn(desk.state, DAMGHAN).university).toBe('shahroud');
  expect(locateIn(desk.state, { lat: 35.57, lon: 53.39 }).university).toBe('semnan');
  expect(areaOf(desk, 'semnan').properties.approximate).toBe(approximate);
});

test('saving again keeps the chosen university, and a removal can be struck out', () => {
  const desk = withCounties();
  desk.run('county.assign', { county, university: 'shahroud' });
  desk.run('county.save', {
    name: 'شهرستان دامغان',
    university: 'semnan',
    geometry: box(53.9, 35, 54.7, 36.5),
  });
  const { entry } = desk.run('county.remove', { county });
  expect(desk.state.all(countyKind)).toHaveLength(2);
  desk.run('log.correct', { entry, reason: 'Slip' });
  expect(desk.state.get(countyKind, county)).toMatchObject({
    name: 'شهرستان دامغان',
    university: 'shahroud',
  });
});

test('refuses what cannot be', () => {
  const desk = withCounties();
  const save = (fields) =>
    desk.refusal('county.save', { name: 'نو', geometry: square(47, 34, 0.2), ...fields });
  expect(save({ geometry: square(34, 47, 0.2) })).toBe('position.swapped');
  expect(save({ geometry: square(47, 34, 0) })).toBe('county.notArea');
  expect(save({ province: 'IR-23' })).toBe('county.province');
  expect(desk.refusal('county.assign', { county, university: 'kermanshah' })).toBe('county.university');
  expect(desk.refusal('county.assign', { county: 'none', university: 'semnan' })).toBe('county.unknown');
});

test('a place replaces the town that it duplicates, but a quarter does not replace its city', () => {
  const desk = memoryConsole();
  const [tehran] = towns;
  desk.run('settlement.save', { name: 'بازار', lat: tehran.lat, lon: tehran.lon, population: 9000 });
  desk.run('settlement.save', { name: 'كرمانشاه', ...KERMANSHAH, population: 9_000_000 });
  const merged = settlementsOf(desk.state);
  expect(merged).toHaveLength(towns.length + 1);
  expect(merged.slice(0, 2)).toMatchObject([{ en: 'Kermanshah', population: 9_000_000 }, tehran]);
  desk.run('log.add', { text: 'Note' });
  expect(settlementsOf(desk.state)).toBe(merged);
});
