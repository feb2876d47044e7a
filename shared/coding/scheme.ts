import data from '../../resources/coding.json' with { type: 'json' };
import type { Point } from '../geography/point';
import type { Bilingual } from '../text/language';

export const vehicleTypes = [
  'physician-ambulance',
  'ambulance',
  'motorlance',
  'special-ambulance',
  'spare',
  'bus',
  'boat',
  'air',
] as const;
export type VehicleType = (typeof vehicleTypes)[number];

export interface MacroRegion {
  number: number;
  name: Bilingual;
  provinces: string[];
}

export interface University {
  id: string;
  name: Bilingual;
  macroRegion: number;
  province: string;
  seat: Point;
}

type Table<Value> = Partial<Record<string, Value>>;

interface Scheme {
  macroRegions: MacroRegion[];
  series: { letters: string; macroRegion: number; spoken: string; zones: Table<string[]> }[];
  universities: University[];
  vehicles: { station: Table<VehicleType>; zone: Table<VehicleType> };
  officialTiers: Table<Bilingual>;
  officials: Table<Bilingual>;
  centres: Table<Bilingual>;
  radio: Table<Bilingual>;
}

export const scheme = data as Scheme;

export function findMacroRegion(number: number | null): MacroRegion | undefined {
  return scheme.macroRegions.find((region) => region.number === number);
}

export function findUniversity(id: string | null): University | undefined {
  return scheme.universities.find((university) => university.id === id);
}

export interface Zone {
  /** As it begins a code: "M-6". */
  id: string;
  macroRegion: number;
  /** Empty for a zone that no university holds. */
  universities: University[];
  name: Bilingual;
}

export const zones: readonly Zone[] = scheme.series.flatMap(({ letters, macroRegion, zones: holders }) =>
  ['2', '3', '4', '5', '6', '7', '8', '9'].map((digit) => {
    const universities = (holders[digit] ?? []).flatMap((id) => findUniversity(id) ?? []);
    const names = universities.map((university) => university.name);
    const name = { en: names.map(({ en }) => en).join(' and '), fa: names.map(({ fa }) => fa).join(' و ') };
    return { id: `${letters}-${digit}`, macroRegion, universities, name };
  }),
);

const zonesById = new Map(zones.map((zone) => [zone.id, zone]));

/** The zone of a zone id, or of a station's or unit's code in its written form. */
export function zoneOf(code: string): Zone | undefined {
  return zonesById.get(code.slice(0, code.indexOf('-') + 2));
}

export function zonesOfUniversity(id: string): Zone[] {
  return zones.filter((zone) => zone.universities.some((university) => university.id === id));
}
