import { expect, test } from 'vitest';
import { outlineOf, simplifyTogether } from '../../../../electron/host/geo/simplify';
import { holderTest } from '../../../../shared/geography/outline';
import { square } from '../../../support/outlines';

const border = Array.from({ length: 1001 }, (_, step) => [47 + 0.02 * Math.sin(step / 25), 34 + step / 1000]);
const beside = (lon) => outlineOf({ type: 'Polygon', coordinates: [[...border, [lon, 35], [lon, 34]]] });

test('neighbours still meet, within 250 m of their true border', () => {
  const simple = simplifyTogether([beside(46), beside(48)]);
  const [west, east] = simple.map((outline) =>
    outline.coordinates[0][0].filter(([lon]) => Math.abs(lon - 47) < 0.5),
  );
  expect(west.length).toBeLessThan(100);
  expect(new Set(west.map(String))).toEqual(new Set(east.map(String)));
  for (const isNear of simple.map((outline) => holderTest(outline, 0.25))) {
    expect(border.filter(([lon, lat]) => !isNear({ lat, lon }))).toEqual([]);
  }
});

test('an island smaller than the tolerance is kept', () => {
  const island = outlineOf(square(55, 26, 0.001));
  expect(simplifyTogether([island])).toEqual([island]);
});
