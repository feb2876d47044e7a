import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { expect, test } from 'vitest';
import { cornersInView, projectRing, worldX, worldY } from '../../renderer/map/projected-ring';
import { provinces } from '../../shared/geography/areas';

const pair = ({ x, y }) => [x, y];
const holds = (corners, spot) =>
  corners.length > 2 &&
  booleanPointInPolygon(spot, { type: 'Polygon', coordinates: [[...corners, corners[0]]] });

test('the projection is Web Mercator', () => {
  // EPSG:3857 puts 45° north at 5,621,521.486 m, in a world 40,075,016.686 m across.
  expect(worldY(45)).toBeCloseTo(256 * (0.5 - 5_621_521.486 / 40_075_016.686), 6);
  expect(worldX(90)).toBe(192);
});

test('leaving out corners beyond the view changes nothing within it', () => {
  const scale = 2 ** 10;
  let [all, kept] = [0, 0];
  for (const { geometry } of provinces.features) {
    const ring = projectRing(geometry.coordinates[0][0]);
    const whole = [...ring.xs].map((x, index) => [x, ring.ys[index]].map((n) => n * scale));
    for (const [x, y] of [whole[0], whole[whole.length >> 1]]) {
      const few = cornersInView(ring, scale, [x - 100, y - 100, x + 100, y + 100], 0).map(pair);
      [all, kept] = [all + whole.length, kept + few.length];
      const steps = [-99.3, -40.7, 0.3, 41.1, 99.3];
      const spots = steps.flatMap((dx) => steps.map((dy) => [x + dx, y + dy + 0.013]));
      expect(spots.map((spot) => holds(few, spot))).toEqual(spots.map((spot) => holds(whole, spot)));
    }
  }
  expect(kept).toBeLessThan(all / 2);
});

test('a simplified ring has far fewer corners, and strays no further than the tolerance', () => {
  const scale = 2 ** 6;
  const awayFrom = (x, y, from, to) => {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = Math.max(
      0,
      Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)),
    );
    return Math.hypot(x - from.x - along * dx, y - from.y - along * dy);
  };
  let [all, kept, furthest] = [0, 0, 0];
  for (const { geometry } of provinces.features) {
    const ring = projectRing(geometry.coordinates[0][0]);
    const few = cornersInView(ring, scale, [0, 0, Infinity, Infinity], 2);
    [all, kept] = [all + ring.xs.length, kept + few.length];
    ring.xs.forEach((x, index) => {
      const gaps = few.slice(1).map((to, at) => awayFrom(x * scale, ring.ys[index] * scale, few[at], to));
      furthest = Math.max(furthest, Math.min(...gaps));
    });
  }
  expect(furthest).toBeLessThanOrEqual(2);
  expect(kept).toBeLessThan(all / 2);
});
