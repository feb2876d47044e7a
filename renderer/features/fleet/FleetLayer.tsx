import type { FeatureCollection } from 'geojson';
import { useCallback, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { fixKind } from '../../../shared/fleet/position';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind } from '../../../shared/fleet/unit';
import { useNow } from '../../app/clock';
import { usePreference } from '../../app/preferences';
import { currentState, useRecord, useSelect, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { outline } from '../../map/outline';
import { showOutlines } from '../../map/outline-layer';
import { useLayer } from '../../map/layers';
import { IRAN, useMap, useMapRequests } from '../../map/map-store';
import type { Sheet } from '../../map/Sheet';
import { paintOrder, symbolLayerOf, usePainter, useRepaintOn } from '../../map/symbol-layer';
import { CountyLayer } from '../geography/CountyLayer';
import { frameOnMap, pointOf, shapesOf, useFocus, type Focus } from './focus';
import {
  paintHospitals,
  paintMacroRegions,
  paintStationCodes,
  paintStations,
  paintZoneNames,
  StationClusters,
  STATIONS_ZOOM,
} from './paint-fleet';
import { paintMoveUps, paintUnits } from './paint-units';
import { paintRing } from './symbols';

const AGEING_STEP_MS = 5000;
/** After the first drawing, and before anyone can have reached for the zoom. */
const CLUSTER_AFTER_MS = 400;

/** The console opens on its own macro-region. */
function useHomeView(): void {
  const isFirst = useRef(true);
  const number = useSetup().centre?.macroRegion;
  useEffect(() => {
    const focus: Focus = number ? { kind: 'macro-region', number } : { kind: 'country' };
    useFocus.setState({ focus });
    // After a restart, the open panel may already have asked for its own view.
    if (useMapRequests.getState().target === IRAN || !isFirst.current) frameOnMap(focus);
    isFirst.current = false;
  }, [number]);
}

function useFocusOutline(focus: Focus): void {
  const map = useMap();
  const features = useSelect((state) => shapesOf(focus, state));
  useEffect(() => {
    const shapes: FeatureCollection = { type: 'FeatureCollection', features };
    return showOutlines(map, [outline(shapes, { line: { colour: '#4f9ccb', width: 2.2 } })]);
  }, [map, features]);
}

/** A position grows old when its tracker falls silent, which no change announces. */
function useRepaintAsFixesAge(): void {
  const map = useMap();
  const now = useNow(AGEING_STEP_MS);
  useEffect(() => {
    if (currentState().all(fixKind).length > 0) symbolLayerOf(map).redrawSoon();
  }, [map, now]);
}

export function FleetLayer(): ReactNode {
  const words = useWords();
  const focus = useFocus((view) => view.focus);
  const isShowingFocus = usePreference('panel') === 'region';
  const stations = useRecord(({ state }) => state.all(stationKind));
  const clusters = useMemo(() => new StationClusters(stations), [stations]);
  const hasStations = useLayer('stations');
  const hasUnits = useLayer('units');
  const hasHospitals = useLayer('hospitals');
  const hasZones = useLayer('zones');
  useEffect(() => {
    const timer = setTimeout(() => clusters.index(), CLUSTER_AFTER_MS);
    return () => clearTimeout(timer);
  }, [clusters]);
  useHomeView();
  useFocusOutline(focus);
  useRepaintOn(unitKind);
  useRepaintOn(hospitalKind);
  useRepaintOn(fixKind);
  useRepaintAsFixesAge();

  const paintFleet = useCallback(
    (sheet: Sheet) => {
      const state = currentState();
      const isFar = sheet.zoom < STATIONS_ZOOM;
      const pickedUnit = focus.kind === 'unit' ? focus.id : undefined;
      if (hasUnits && !isFar) paintMoveUps(sheet, state);
      if (hasStations && isFar) paintMacroRegions(sheet, state, words);
      else if (hasStations) paintStations(sheet, clusters, state, words);
      if (hasHospitals) paintHospitals(sheet, state, words);
      if (hasUnits && !isFar) paintUnits(sheet, state, words, pickedUnit);
      if (hasStations) paintStationCodes(sheet, state);
      const isRinged = pickedUnit && hasUnits && !isFar;
      const picked = isShowingFocus && !isRinged && pointOf(focus, state);
      if (picked) paintRing(sheet, sheet.spotOf(picked), 13);
    },
    [clusters, words, focus, isShowingFocus, hasStations, hasUnits, hasHospitals],
  );
  usePainter(paintOrder.fleet, paintFleet);
  usePainter(paintOrder.names, paintZoneNames, hasZones);
  return <CountyLayer hasBorders={hasZones} />;
}
