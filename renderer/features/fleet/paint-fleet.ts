import Supercluster from 'supercluster';
import { macroRegionTitle } from '../../../shared/coding/explain-code';
import { findMacroRegion, zonesOfUniversity } from '../../../shared/coding/scheme';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { inService } from '../../../shared/fleet/listing';
import { readinessClasses, readinessOf, type ReadinessCount } from '../../../shared/fleet/readiness';
import { stationKind, type Station } from '../../../shared/fleet/station';
import { tallyOf } from '../../../shared/fleet/tally';
import { unitKind } from '../../../shared/fleet/unit';
import { macroRegionAreas } from '../../../shared/geography/areas';
import { universityAreasOf } from '../../../shared/geography/boundaries';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { isolate, type Words } from '../../../shared/text/words';
import { currentState } from '../../app/record';
import { showOnMap } from '../../map/map-store';
import { shifted, type Sheet } from '../../map/Sheet';
import { goTo, select, UNITS_ZOOM } from './focus';
import { marks, paintDial, paintHospital } from './symbols';

/** Further out than this, each macro-region is one dial. */
export const STATIONS_ZOOM = 6.25;
const HOSPITALS_ZOOM = 9.5;
const ZONE_NAMES_END_ZOOM = 9.5;

export class StationClusters {
  private built: Supercluster<Station> | undefined;
  private readonly members = new Map<number, Station[]>();

  constructor(private readonly stations: readonly Station[]) {}

  /** The whole country is shown without clusters, so they are made only when first needed, or asked for. */
  index(): Supercluster<Station> {
    return (this.built ??= new Supercluster<Station>({
      radius: 46,
      extent: 256,
      maxZoom: 11,
      minPoints: 3,
    }).load(
      inService(this.stations).map((station) => ({
        type: 'Feature',
        geometry: { type: 'Point', coordinates: [station.lon, station.lat] },
        properties: station,
      })),
    ));
  }

  inView({ extent, zoom }: Sheet): { lat: number; lon: number; stations: Station[] }[] {
    return this.index()
      .getClusters(extent, Math.round(zoom))
      .map(({ geometry, properties }) => {
        const [lon = 0, lat = 0] = geometry.coordinates;
        return {
          lat,
          lon,
          stations: 'cluster_id' in properties ? this.membersOf(properties.cluster_id) : [properties],
        };
      });
  }

  private membersOf(cluster: number): Station[] {
    let stations = this.members.get(cluster);
    if (!stations) {
      stations = this.index()
        .getLeaves(cluster, Infinity)
        .map(({ properties }) => properties);
      this.members.set(cluster, stations);
    }
    return stations;
  }
}

export function paintMacroRegions(sheet: Sheet, state: State, words: Words): void {
  const dials = macroRegionAreas.features.map(({ properties: { number, label } }) => ({
    number,
    spot: sheet.spotOf(label),
  }));
  for (const { number, spot } of dials) {
    const scope = { kind: 'macro-region', number } as const;
    const tally = tallyOf(state, scope);
    paintDial(sheet, spot, 17, words.number(number), tally);
    const tooltip = (): string => `${macroRegionTitle(number, words)}\n${words.t('map.cluster', tally)}`;
    sheet.addHit({ ...spot, radius: 17, tooltip, open: () => goTo(scope) });
  }
  for (const { number, spot } of dials) {
    const spots = [shifted(spot, 0, 27), shifted(spot, 0, -26), shifted(spot, 58, 0), shifted(spot, -58, 0)];
    sheet.label(findMacroRegion(number)?.name[words.language] ?? '', spots, {
      size: 13,
      weight: 650,
      colour: sheet.palette.text,
    });
  }
}

function paintStation(sheet: Sheet, station: Station, state: State, words: Words): void {
  const spot = sheet.spotOf(station);
  const count = countAt([station], state);
  const isClose = sheet.zoom >= UNITS_ZOOM;
  const best = readinessClasses.find((readiness) => count[readiness] > 0) ?? 'out';
  sheet.stamp((isClose ? marks.nearStation : marks.station)[best], spot);
  sheet.addHit({
    x: spot.x,
    y: spot.y,
    radius: isClose ? 8 : 6,
    tooltip: () =>
      [station.id, nameOf(station)[words.language]].map((part) => isolate(part, words.language)).join(' · '),
    open: () => select({ kind: 'station', id: station.id }),
  });
}

function countAt(stations: readonly Station[], state: State): ReadinessCount {
  const count = { ready: 0, busy: 0, out: 0 };
  for (const { id } of stations)
    for (const unit of state.where(unitKind, 'station', id))
      if (!unit.retired) count[readinessOf(unit.status)] += 1;
  return count;
}

const counted = new WeakMap<readonly Station[], { units: object; count: ReadinessCount }>();

/** Moving the map counts a cluster again only if the fleet has changed. */
function countOfCluster(stations: readonly Station[], state: State): ReadinessCount {
  const units = state.all(unitKind);
  let known = counted.get(stations);
  if (known?.units !== units) counted.set(stations, (known = { units, count: countAt(stations, state) }));
  return known.count;
}

export function paintStations(sheet: Sheet, clusters: StationClusters, state: State, words: Words): void {
  for (const cluster of clusters.inView(sheet)) {
    const { stations } = cluster;
    const only = stations[0];
    if (only && stations.length === 1) {
      paintStation(sheet, only, state, words);
      continue;
    }
    const spot = sheet.spotOf(cluster);
    const radius = stations.length < 10 ? 11 : stations.length < 100 ? 13 : 16;
    const count = countOfCluster(stations, state);
    paintDial(sheet, spot, radius, words.number(stations.length), count);
    sheet.addHit({
      ...spot,
      radius,
      tooltip: () => words.t('map.cluster', { stations: stations.length, ...count }),
      open: () => showOnMap({ points: stations, maxZoom: 14 }),
    });
  }
}

/** After the units, which need the room more. */
export function paintStationCodes(sheet: Sheet, state: State): void {
  for (const station of sheet.zoom < UNITS_ZOOM ? [] : state.all(stationKind)) {
    if (station.retired || !sheet.isInView(station)) continue;
    const spot = sheet.spotOf(station);
    const spots = [shifted(spot, 0, -17), shifted(spot, 32, -4), shifted(spot, -32, -4)];
    sheet.label(station.id, spots, { isCode: true, colour: sheet.palette.text });
  }
}

export function paintHospitals(sheet: Sheet, state: State, words: Words): void {
  for (const hospital of sheet.zoom < HOSPITALS_ZOOM ? [] : state.all(hospitalKind)) {
    if (hospital.retired || !sheet.isInView(hospital)) continue;
    const spot = sheet.spotOf(hospital);
    if (sheet.zoom < 12 && !sheet.isFree(spot, 5)) continue;
    paintHospital(sheet, spot);
    sheet.addHit({
      ...spot,
      radius: 8,
      tooltip: () => nameOf(hospital)[words.language],
      open: () => select({ kind: 'hospital', id: hospital.id }),
    });
  }
}

export function paintZoneNames(sheet: Sheet): void {
  if (sheet.zoom < STATIONS_ZOOM || sheet.zoom > ZONE_NAMES_END_ZOOM) return;
  for (const { properties } of universityAreasOf(currentState()).features) {
    if (!sheet.isInView(properties.label)) continue;
    const [first, ...others] = zonesOfUniversity(properties.id).map(({ id }) => id);
    const text = [first, ...others.map((id) => id.at(-1))].join(',');
    const spot = sheet.spotOf(properties.label);
    const spots = [0, 24, -24].flatMap((dy) => [0, 36, -36].map((dx) => shifted(spot, dx, dy)));
    sheet.label(text, spots, { size: 14, isCode: true, colour: sheet.palette.accent });
  }
}
