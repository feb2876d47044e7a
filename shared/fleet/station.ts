import { z } from 'zod';
import { zoneOf } from '../coding/scheme';
import type { Point } from '../geography/point';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { nameOf, type Named } from '../record/fields';
import { Refusal } from '../record/refusal';

export interface Station extends Named, Point {
  /** Its national code. */
  id: string;
  phone: string;
  address: string;
  retired: boolean;
}

export const stationKind: EntityKind<Station> = {
  name: 'station',
  revision: 2,
  table: {
    name: 'stations',
    columns: ['code', 'name', 'macro_region', 'lat', 'lon', 'retired'],
    row: ({ id, name, lat, lon, retired }) => [
      id,
      name,
      zoneOf(id)?.macroRegion ?? null,
      lat,
      lon,
      Number(retired),
    ],
  },
};

export function requireStation(state: State, code: string): Station {
  const station = state.get(stationKind, code);
  if (!station || station.retired) throw new Refusal('station.missing', { code });
  return station;
}

const details = z.object({
  name: z.string(),
  nameEn: z.string(),
  lat: z.number(),
  lon: z.number(),
  phone: z.string().optional(),
  address: z.string().optional(),
});

export const stationAdded = defineOpening(stationKind, {
  type: 'station.added',
  data: details,
  apply: (_, data, { entityId }) => ({ id: entityId, phone: '', address: '', ...data, retired: false }),
  describe: (data, { words, entityId }) =>
    words.t('log.stationAdded', { code: entityId, name: nameOf(data) }),
});

export const stationEdited = defineChange(stationKind, {
  type: 'station.edited',
  data: details.partial(),
  correctable: 'strike',
  apply: (station, data) => ({ ...station, ...data }),
  describe: (data, { words, entityId }) =>
    words.t('log.stationEdited', { code: entityId, details: words.list(Object.values(data).map(String)) }),
});

export const stationRetired = defineChange(stationKind, {
  type: 'station.retired',
  data: z.object({}),
  apply: (station) => ({ ...station, retired: true }),
  describe: (_, { words, entityId }) => words.t('log.stationRetired', { code: entityId }),
});

export const stationEvents = [stationAdded, stationEdited, stationRetired];

export const stationNames = ({ retired, id, name, nameEn }: Station): string[] =>
  retired ? [] : [id, name, nameEn];
