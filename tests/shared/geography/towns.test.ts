import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scheme } from '../../../shared/coding/scheme';
import { locate } from '../../../shared/geography/areas';
import { distanceKm } from '../../../shared/geography/point';
import { nearestTown, townName, towns } from '../../../shared/geography/towns';

test('towns come largest first, each once', () => {
  const populations = towns.map((town) => town.population);
  expect(populations).toEqual(populations.toSorted((a, b) => b - a));
  expect(new Set(towns.map((town) => town.id)).size).toBe(towns.length);
  expect(new Set(towns.map((town) => town.province + town.fa)).size).toBe(towns.length);
});

test('names are in plain Latin letters and in Persian, not Arabic, ones', () => {
  for (const town of towns) {
    expect(town.en).toMatch(/^[A-Z][A-Za-z -]+$/);
    expect(townName(town).fa).toMatch(/^[\u0621-\u06cc\u200c ]+$/);
    expect(townName(town).fa).not.toMatch(/[يك]/);
  }
});

test('a town without a Persian name shows its Latin one', () => {
  expect(townName({ ...towns[0], fa: undefined })).toEqual({ en: 'Tehran', fa: 'Tehran' });
});

test('the map puts each town where its record does', () => {
  for (const town of towns) {
    expect(locate(town), town.en).toMatchObject({ province: town.province, university: town.university });
  }
});

test("every university's seat is a town", () => {
  for (const { id, seat } of scheme.universities) {
    expect(distanceKm(seat, nearestTown(seat)), id).toBeLessThan(3);
  }
});

test('the towns of well-known earthquakes are present', () => {
  expect(towns.map((town) => town.en)).toEqual(
    expect.arrayContaining([
      'Sarpol-e Zahab',
      'Qasr-e Shirin',
      'Ezgeleh',
      'Bam',
      'Tabas',
      'Manjil',
      'Varzaqan',
    ]),
  );
});

test('no town is nearer than the nearest', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(fc.record({ lat: between(20, 45), lon: between(40, 68) }), (point) => {
      const least = Math.min(...towns.map((town) => distanceKm(point, town)));
      expect(distanceKm(point, nearestTown(point))).toBe(least);
    }),
  );
});
