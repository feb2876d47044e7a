import { distanceKm, type Point } from '../../../../shared/geography/point';
import {
  MOST_PEOPLE,
  saveSettlement,
  settlementKind,
  type Settlement,
} from '../../../../shared/geography/settlement';
import { Refusal } from '../../../../shared/record/refusal';
import { searchKey } from '../../../../shared/text/normalize';
import type { Columns } from '../../tables/columns';
import { count } from '../../tables/number-cells';
import { text } from '../../tables/text-cells';
import { nameEnColumn, namesOf, pointColumns, textFields } from '../common-columns';
import { noticeOn } from '../gaps';
import type { Exporter, Importer, Kind } from '../kind';

/** Villages share names freely, so a name means the same place only this close. */
const SAME_PLACE_KM = 5;

interface PlaceValues extends Point {
  name?: string | null;
  nameEn?: string | null;
  population?: number | null;
}

const columns = {
  name: {
    headers: namesOf('files.column.name', 'name_fa', 'نام آبادی'),
    weakHeaders: ['place', 'town', 'city', 'village', 'آبادی', 'روستا', 'شهر', 'نام شهر', 'نام روستا'],
    type: text,
  },
  nameEn: nameEnColumn,
  ...pointColumns,
  population: {
    headers: namesOf('files.column.population', 'pop', 'جمعیت کل'),
    type: count({ max: MOST_PEOPLE }),
  },
} satisfies Columns;

const spotOf = ({ lat, lon }: Point): string => `${lat} ${lon}`;
const nameIn = ({ name, nameEn }: PlaceValues): string => name || nameEn || '';
const identityOf = (place: PlaceValues): string => `${searchKey(nameIn(place))} ${spotOf(place)}`;

/** Finds the stored place that a row stands for: as it was, or else moved a little, or else renamed. */
function matcher(
  stored: readonly Settlement[],
  rows: PlaceValues[],
): (row: PlaceValues) => Settlement | undefined {
  const exact = new Map(stored.map((place) => [identityOf(place), place]));
  const inFile = new Set(rows.map(identityOf));
  const others = stored.filter((place) => !inFile.has(identityOf(place)));
  const bySpot = new Map(others.map((place) => [spotOf(place), place]));
  const byName = new Map<string, Settlement[]>();
  for (const place of others) {
    for (const key of new Set([place.name, place.nameEn].filter(Boolean).map(searchKey))) {
      byName.set(key, [...(byName.get(key) ?? []), place]);
    }
  }
  return (row) =>
    exact.get(identityOf(row)) ??
    (byName.get(searchKey(nameIn(row))) ?? [])
      .filter((place) => distanceKm(place, row) < SAME_PLACE_KM)
      .sort((a, b) => distanceKm(a, row) - distanceKm(b, row))[0] ??
    bySpot.get(spotOf(row));
}

const importer: Importer<PlaceValues> = {
  columns,
  blame: { position: 'lat', 'settlement.noName': 'name' },
  planner(state, rows) {
    const storedAs = matcher(
      state.all(settlementKind),
      rows.map(({ values }) => values),
    );
    return (values) => {
      if (!nameIn(values)) throw new Refusal('settlement.noName');
      const current = storedAs(values);
      const { lat, lon, nameEn = current?.nameEn, population = current?.population } = values;
      const name = values.name || (current?.name ?? nameIn(values));
      const fields = {
        settlement: current?.id,
        ...textFields({ name, nameEn }, current),
        lat,
        lon,
        population,
      };
      return {
        key: current?.id ?? identityOf(values),
        label: name,
        isNew: !current,
        commands: [{ type: saveSettlement.type, ...fields }],
      };
    };
  },
  notices: (rows) =>
    noticeOn(
      'places.noPopulation',
      rows.filter(({ values }) => typeof values.population !== 'number'),
    ),
};

const exporter: Exporter<Omit<Settlement, 'id'>> = {
  records: ({ state }) =>
    state
      .all(settlementKind)
      .map(({ name, nameEn, lat, lon, population }) => ({ name, nameEn, lat, lon, population }))
      .sort((a, b) => (b.population ?? 0) - (a.population ?? 0) || a.lat - b.lat || a.lon - b.lon),
  fields: ['name', 'nameEn', 'lat', 'lon', 'population'],
};

export const places: Kind = { importer, exporter };
