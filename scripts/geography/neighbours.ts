import type { Feature, FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { intersection } from 'polyclip-ts';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { neighbourList } from './neighbour-list';
import { readFromPackage } from './packages';
import { merge, round, shapeOf, toFeature, type Ring, type Shape } from './shapes';

type Countries = FeatureCollection<Polygon | MultiPolygon, { name: string }>;

const [WEST, SOUTH, EAST, NORTH] = [30, 14, 76, 48];
const frame: Ring = [
  [WEST, SOUTH],
  [EAST, SOUTH],
  [EAST, NORTH],
  [WEST, NORTH],
];

/** To about 100 m in and near Iran and 1 km elsewhere: this is only a backdrop, and most of the bytes. */
function coarsen([lon, lat]: Ring[number]): Ring[number] {
  const decimals = lon > 43.5 && lon < 64 && lat > 24 && lat < 40.5 ? 3 : 2;
  return [round(lon, decimals), round(lat, decimals)];
}

function readCountries(): Map<string, Shape> {
  const world = JSON.parse(readFromPackage('world-atlas', 'countries-10m.json')) as Topology<{
    countries: GeometryCollection;
  }>;
  const { features } = feature(world, world.objects.countries) as unknown as Countries;
  const isInFrame = ([lon, lat]: Ring[number]): boolean =>
    lon > WEST && lon < EAST && lat > SOUTH && lat < NORTH;
  return new Map(
    features.map(({ properties, geometry }) => {
      const parts = shapeOf(geometry).filter((rings) => rings.flat().some(isInFrame));
      const coarse = parts.map((rings) => rings.map((ring) => ring.map(coarsen)));
      return [properties.name, intersection(coarse, [frame])];
    }),
  );
}

/** The land round Iran. Iran's own outline from the same source comes first, to hide cracks along its border. */
export function drawNeighbours(): Feature[] {
  const countries = readCountries();
  const named = neighbourList.map(({ label, ...name }) =>
    toFeature(countries.get(name.en) ?? [], { name, label }),
  );
  const distant = [...countries]
    .filter(([name]) => name !== 'Iran' && !neighbourList.some(({ en }) => en === name))
    .map(([, shape]) => shape);
  return [
    toFeature(countries.get('Iran') ?? [], { name: { en: 'Iran', fa: 'ایران' }, label: null }),
    toFeature(merge(distant), { name: { en: 'Other land', fa: 'دیگر سرزمین‌ها' }, label: null }),
    ...named,
  ];
}
