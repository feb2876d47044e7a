import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { placesAt, placesOf } from '../../../shared/casualties/place';
import { scenesOf } from '../../../shared/casualties/scene';
import { distanceKm } from '../../../shared/geography/point';
import { dangersOf } from '../../../shared/scene/safety';
import { offsetOf, pointAt } from '../../../shared/scene/shape';
import { zonesOf } from '../../../shared/scene/zone';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';

const at = (north, east) => pointAt(KERMANSHAH, [north, east]);
const begin = () => {
  const desk = memoryConsole();
  return { desk, incidentId: desk.openIncident() };
};

describe('scenes', () => {
  test('the first follows the incident until it is moved, and keeps its identity', () => {
    const { desk, incidentId } = begin();
    const first = () => scenesOf(desk.state, incidentId)[0];
    const moveIncident = (lat) => desk.run('incident.edit', { incidentId, hazard: 'fire', lat, lon: 47 });
    const { entry } = desk.run('scene.edit', { incidentId, windFrom: 0, protection: 'B' });
    moveIncident(35);
    expect(first()).toMatchObject({ id: incidentId, lat: 35, windFrom: 0, protection: 'B' });
    expect(first()).toBe(first());
    desk.run('scene.move', { incidentId, lat: 34, lon: 47 });
    moveIncident(36);
    desk.run('log.correct', { entry, reason: 'Slip', replacement: null });
    expect(first()).toMatchObject({ lat: 34, windFrom: null });
  });

  test('only an empty, added scene is removed, and nothing returns to it', () => {
    const { desk, incidentId } = begin();
    const site = {
      incidentId,
      sceneId: desk.run('scene.add', { incidentId, name: 'پل یک', ...at(900, 0) }).id,
    };
    expect(desk.refusal('scene.add', { incidentId, name: 'پل يك', ...at(0, 0) })).toBe('scene.nameInUse');
    expect(desk.refusal('scene.remove', { incidentId, sceneId: incidentId })).toBe('scene.isFirst');
    const placeId = desk.run('place.set', { ...site, place: 'helipad', ...at(950, 0) }).id;
    expect(desk.refusal('scene.remove', site)).toBe('scene.notEmpty');
    const { entry } = desk.run('place.remove', { placeId });
    desk.run('scene.remove', site);
    expect(desk.refusal('log.correct', { entry, reason: 'Slip', replacement: null })).toBe('scene.missing');
    expect(desk.refusal('scene.layOut', site)).toBe('scene.missing');

    const sceneId = desk.run('scene.add', { incidentId, name: 'School', ...at(0, 900) }).id;
    desk.run('casualty.tag', { incidentId, sceneId, category: 'red' });
    expect(desk.refusal('scene.remove', { incidentId, sceneId })).toBe('scene.notEmpty');
  });
});

test('a zone must have a clear inside, and only a sector is searched', () => {
  const { desk, incidentId } = begin();
  const draw = (...corners) => desk.refusal('zone.draw', { incidentId, zone: 'hot', shape: { corners } });
  expect(draw(at(0, 0), at(100, 100), at(0, 100), at(160, 0))).toBe('zone.tangled');
  expect(draw(at(0, 0), at(50, 0), at(100, 0))).toBe('zone.tangled');
  expect(draw(at(0, 0), at(90_000, 0), at(0, 100))).toBe('zone.tooLarge');
  expect(draw(...Array.from({ length: 101 }, (_, step) => at(step, step ** 2)))).toBe('field.tooBig');
  expect(draw(at(0, 0), at(100, 0), at(0, 100))).toBeUndefined();
  const [{ id: zoneId }] = zonesOf(desk.state, incidentId);
  expect(desk.refusal('zone.mark', { zoneId, search: 'searched' })).toBe('zone.notSector');
});

describe('warnings', () => {
  const circle = (type, radius) => ({ sceneId: 's', type, shape: { ...KERMANSHAH, radius } });
  const rings = [circle('hot', 100), circle('warm', 300), circle('cold', 750)];
  const train = [
    { sceneId: 's', type: 'hot', shape: { corners: [at(-900, -9), at(-900, 9), at(900, 9), at(900, -9)] } },
  ];
  test.each([
    ['in the hot zone', 'command-post', at(0, 50), rings, ['hot']],
    ['in the warm zone, upwind', 'red-area', at(0, -200), rings, ['warm']],
    ['with only its edge in the warm zone', 'staging', at(0, -315), rings, ['warm']],
    ['just clear', 'staging', at(0, -325), rings, []],
    ['in the warm zone, downwind', 'medical-post', at(0, 200), rings, ['warm', 'downwind']],
    ['downwind', 'field-hospital', at(300, 600), rings, ['downwind']],
    ['across the wind', 'field-hospital', at(600, 100), rings, []],
    ['downwind of a scene with no zones', 'command-post', at(0, 600), [], ['downwind']],
    ['beside a long polygon, downwind', 'command-post', at(500, 60), train, ['downwind']],
    ['beside a long polygon, upwind', 'command-post', at(500, -60), train, []],
    ['overlapping a polygon', 'command-post', at(500, -20), train, ['hot']],
    ['for decontamination', 'decontamination', at(0, -200), rings, []],
  ])('in a west wind, a place %s', (_, type, point, zones, dangers) => {
    expect(
      dangersOf({ type, radius: 20, ...point }, { id: 's', ...KERMANSHAH, windFrom: 270 }, zones),
    ).toEqual(dangers);
  });
});

describe('the standard layout', () => {
  test('lies upwind and raises no warning, for any wind and whatever was drawn before', () => {
    const metres = fc.integer({ min: -900, max: 900 });
    const zone = fc.tuple(
      fc.constantFrom('hot', 'warm'),
      metres,
      metres,
      fc.integer({ min: 5, max: 900 }),
      fc.boolean(),
      fc.boolean(),
    );
    const winds = fc.array(fc.integer({ min: 0, max: 359 }), { minLength: 1, maxLength: 2 });
    const property = fc.property(
      winds,
      fc.array(zone, { maxLength: 3 }),
      fc.boolean(),
      (bearings, drawn, withZones) => {
        const { desk, incidentId } = begin();
        const other = desk.run('scene.add', { incidentId, name: 'Other', ...at(500, 0) }).id;
        for (const [type, north, east, radius, isCircle, isOwn] of drawn) {
          const corners = [at(north, east), at(north + radius, east), at(north, east + radius)];
          const shape = isCircle ? { ...at(north, east), radius } : { corners };
          desk.run('zone.draw', { incidentId, sceneId: isOwn ? incidentId : other, zone: type, shape });
        }
        for (const windFrom of new Set(bearings)) {
          desk.run('scene.edit', { incidentId, windFrom });
          desk.run('scene.layOut', { incidentId, withZones });
          const [scene] = scenesOf(desk.state, incidentId);
          const places = placesAt(desk.state, scene);
          expect(places).toHaveLength(withZones ? 10 : 9);
          expect(places.flatMap((place) => dangersOf(place, scene, zonesOf(desk.state, incidentId)))).toEqual(
            [],
          );
          expect(places.every((place) => offsetOf(scene, place, windFrom)[0] > -1)).toBe(true);
        }
      },
    );
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  test('puts decontamination in a 300 m warm zone, and collection beyond it towards the wind', () => {
    const { desk, incidentId } = begin();
    desk.run('scene.edit', { incidentId, windFrom: 90 });
    desk.run('scene.layOut', { incidentId });
    const place = (wanted) => placesOf(desk.state, incidentId).find(({ type }) => type === wanted);
    expect(zonesOf(desk.state, incidentId).map(({ shape }) => shape.radius)).toEqual([100, 300, 750]);
    expect(distanceKm(KERMANSHAH, place('decontamination'))).toBeCloseTo(0.2, 2);
    expect(distanceKm(KERMANSHAH, place('collection'))).toBeCloseTo(0.35, 2);
    expect(place('collection').lon).toBeGreaterThan(KERMANSHAH.lon + 0.003);
  });
});
