import { zoneOf } from '../coding/scheme';
import { byId, type Entity, type State } from '../record/entities';
import { withoutProvenance } from '../record/provenance';
import { stationKind, type Station } from './station';
import { unitKind, type Unit } from './unit';

export { byId };

export function inService<Item extends Entity & { retired: boolean }>(items: readonly Item[]): Item[] {
  return items.filter((item) => !item.retired).sort(byId);
}

interface Placement {
  code: string;
  macroRegion: number | null;
  zone: number;
}

function placementOf(code: string): Placement {
  return { code, macroRegion: zoneOf(code)?.macroRegion ?? null, zone: Number(code[code.indexOf('-') + 1]) };
}

/** Stations and units as scripts receive them. */
export function stationRecords(state: State): (Placement & Omit<Station, 'id' | 'retired'>)[] {
  return inService(state.all(stationKind))
    .map(withoutProvenance)
    .map(({ id, retired, ...station }) => ({
      ...placementOf(id),
      ...station,
    }));
}

export function unitRecords(state: State): (Placement & Omit<Unit, 'id' | 'retired' | 'console'>)[] {
  return inService(state.all(unitKind))
    .map(withoutProvenance)
    .map(({ id, retired, ...unit }) => ({ ...placementOf(id), ...unit }));
}
