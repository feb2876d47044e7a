import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportFile } from '../../../../electron/host/transfer/export-file';
import { importFile } from '../../../../electron/host/transfer/import-file';
import { provinces } from '../../../../shared/geography/areas';
import { universityAreasOf } from '../../../../shared/geography/boundaries';
import { countyKind } from '../../../../shared/geography/county';
import { locateIn } from '../../../../shared/geography/county-lookup';
import { settlementKind } from '../../../../shared/geography/settlement';
import { settlementsOf } from '../../../../shared/geography/settlements';
import { towns } from '../../../../shared/geography/towns';
import { outsideData } from '../../../support/folders';
import { feature, featureFile, semnanCounties, square } from '../../../support/outlines';
import { command, openStore } from '../support/records';

const real = (name) => readFileSync(outsideData(name));
const withRealData = test.skipIf(!outsideData('counties.geojson'));

test('importing again keeps an operator’s choice, and an English file keeps the Persian names', async () => {
  const store = await openStore();
  await importFile(store, 'counties', featureFile(semnanCounties));
  const before = await exportFile(store, 'counties', 'json');
  await store.submit(command('county.assign', { county: 'IR-20-دامغان', university: 'shahroud' }));
  const english = semnanCounties.map(({ geometry, properties }) =>
    feature(geometry, { NAME: properties.name_en }),
  );
  for (const file of [featureFile(semnanCounties), before, featureFile(english)]) {
    expect(await importFile(store, 'counties', file)).toMatchObject({ unchanged: 3, problems: [] });
  }
  const other = await openStore();
  await importFile(other, 'counties', await exportFile(store, 'counties', 'geojson'));
  expect(other.state.get(countyKind, 'IR-20-دامغان').university).toBe('shahroud');
});

test('each bad county is named, and nothing is stored', async () => {
  const store = await openStore();
  const file = featureFile([
    semnanCounties[0],
    feature({ type: 'Point', coordinates: [47, 34] }, { name: 'الف' }),
    feature(square(47, 34, 0.2), {}),
    feature(square(47, 34, 0.2), { name: 'ب', استان: 'استان فارس' }),
    feature(square(47, 34, 0.2), { name: 'پ', university: 'Oxford' }),
  ]);
  const { problems } = await importFile(store, 'counties', file);
  expect(problems.map(({ row, column }) => `${row} ${column}`)).toEqual([
    '2 geometry',
    '3 name',
    '4 province',
    '5 university',
  ]);
  expect(store.state.all(countyKind)).toEqual([]);
});

test('a file of provinces is refused', async () => {
  const file = featureFile(
    provinces.features.map(({ geometry, properties }) => feature(geometry, { name: properties.name.fa })),
  );
  await expect(importFile(await openStore(), 'counties', file)).rejects.toMatchObject({
    code: 'county.areProvinces',
  });
});

test('villages of one name stay apart, and one that moved a little is updated', async () => {
  const store = await openStore();
  await importFile(
    store,
    'places',
    Buffer.from('نام,lat,lon,جمعیت\nده نو,34.6,46.9,۱۲۰\nده نو,34.1,46.2,80'),
  );
  const moved = await importFile(store, 'places', Buffer.from('name,lat,lon\nده نو,34.61,46.9'));
  expect(moved).toMatchObject({ added: 0, updated: 1 });
  expect(store.state.all(settlementKind)).toMatchObject([{ lat: 34.61, population: 120 }, { lat: 34.1 }]);
  expect(await importFile(store, 'places', await exportFile(store, 'places', 'csv'))).toMatchObject({
    unchanged: 2,
  });
});

withRealData(
  'the 478 real counties redraw every zone, and their export imports unchanged',
  { timeout: 60_000 },
  async () => {
    const store = await openStore();
    const { state } = store;
    expect(await importFile(store, 'counties', real('counties.geojson'))).toMatchObject({
      added: 478,
      problems: [],
    });
    const exported = await exportFile(store, 'counties', 'geojson');
    expect(exported.length).toBeLessThan(1_000_000);
    expect(await importFile(store, 'counties', exported)).toMatchObject({ unchanged: 478 });
    expect(
      universityAreasOf(state).features.filter(({ properties }) => !properties.approximate),
    ).toHaveLength(62);
    expect(towns.filter((town) => locateIn(state, town)?.province !== town.province)).toEqual([]);
    expect(state.where(countyKind, 'university', 'tehran-city')).toMatchObject([{ nameEn: 'Tehran' }]);
  },
);

withRealData(
  'the real TopoJSON gives counties, and the real cities replace shipped towns',
  { timeout: 60_000 },
  async () => {
    const store = await openStore();
    expect(
      await importFile(store, 'counties', real('iran-display.topo.json'), { dryRun: true }),
    ).toMatchObject({ added: 478 });
    expect(await importFile(store, 'places', real('cities-geonames.geojson'))).toMatchObject({ added: 470 });
    expect(settlementsOf(store.state).length).toBeLessThan(towns.length + 100);
  },
);
