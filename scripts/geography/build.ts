// Rebuilds resources/geography. Run with: npx tsx scripts/geography/build.ts
import { writeFileSync } from 'node:fs';
import { scheme } from '../../shared/coding/scheme';
import { seaList } from './neighbour-list';
import { drawNeighbours } from './neighbours';
import { provinceList } from './province-list';
import { drawProvinces } from './provinces';
import { contains, labelPoint, merge, toCollection, toFeature, withoutSlivers, type Shape } from './shapes';
import { chooseTowns } from './towns';
import { divideProvince } from './universities';

function write(name: string, content: unknown): void {
  const text = `${JSON.stringify(content)}\n`;
  writeFileSync(new URL(`../../resources/geography/${name}.json`, import.meta.url), text);
  console.log(`${name}.json: ${Math.round(Buffer.byteLength(text) / 1000)} kB`);
}

const towns = chooseTowns();
const outlines = drawProvinces(towns);
const outlineOf = (province: string): Shape => outlines.get(province) ?? [];
const universities = provinceList.flatMap(({ id }) => divideProvince(id, outlineOf(id), towns));

const provinceFeatures = provinceList.map(({ id, name }) => {
  const macroRegion = scheme.macroRegions.find(({ provinces }) => provinces.includes(id))?.number;
  return toFeature(outlineOf(id), { id, name, macroRegion });
});
const macroRegionFeatures = scheme.macroRegions.map(({ number, provinces }) => {
  const shape = withoutSlivers(merge(provinces.map(outlineOf)));
  return toFeature(shape, { number, label: labelPoint(shape) });
});
const universityFeatures = universities.map(({ id, shape, approximate }) =>
  toFeature(shape, { id, approximate, label: labelPoint(shape) }),
);
const placedTowns = towns.map(({ isCountySeat, ...town }) => ({
  ...town,
  university: universities.find(({ shape }) => contains(shape, town))?.id,
}));

write('provinces', toCollection(provinceFeatures));
write('macro-regions', toCollection(macroRegionFeatures));
write('universities', toCollection(universityFeatures));
write('neighbours', toCollection(drawNeighbours()));
write('seas', seaList);
write('towns', placedTowns);
