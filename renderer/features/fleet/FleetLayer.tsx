import type { FeatureCollection } from 'geojson';
import { useCallback, useEffect, useMemo, type ReactNode } from 'react';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { readinessClasses } from '../../../shared/fleet/readiness';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind } from '../../../shared/fleet/unit';
import { nameOf } from '../../../shared/record/fields';
import { usePreference } from '../../app/preferences';
import { currentState, useRecord, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { outline } from '../../map/BaseMap';
import { useMap } from '../../map/map-store';
import type { Sheet } from '../../map/Sheet';
import { paintOrder, usePainter, useRepaintOn } from '../../map/symbol-layer';
import { frameOnMap, pointOf, select, shapesOf, useFocus, type Focus } from './focus';
import {
  paintMacroRegions,
  paintStations,
  paintZoneNames,
  StationClusters,
  STATIONS_ZOOM,
} from './paint-fleet';
import { ReadinessMark } from './Readiness';
import { paintHospital } from './symbols';

const HOSPITALS_ZOOM = 9.5;

/** The console opens on its own macro-region. */
function useHomeView(): void {
  const number = useSetup().centre?.macroRegion;
  useEffect(() => {
    const focus: Focus = number ? { kind: 'macro-region', number } : { kind: 'country' };
    useFocus.setState({ focus });
    frameOnMap(focus);
  }, [number]);
}

function useFocusOutline(focus: Focus): void {
  const map = useMap();
  useEffect(() => {
    const shapes: FeatureCollection = { type: 'FeatureCollection', features: shapesOf(focus) };
    const layer = outline(shapes, { color: '#4f9ccb', weight: 2.2, fill: false }).addTo(map);
    return () => void layer.remove();
  }, [map, focus]);
}

export function FleetLayer(): ReactNode {
  const words = useWords();
  const focus = useFocus((view) => view.focus);
  const isShowingFocus = usePreference('panel') === 'region';
  const stations = useRecord(({ state }) => state.all(stationKind));
  const clusters = useMemo(() => new StationClusters(stations), [stations]);
  useHomeView();
  useFocusOutline(focus);
  useRepaintOn(unitKind);
  useRepaintOn(hospitalKind);

  const paintFleet = useCallback(
    (sheet: Sheet) => {
      const state = currentState();
      if (sheet.zoom < STATIONS_ZOOM) paintMacroRegions(sheet, state, words);
      else paintStations(sheet, clusters, state, words);
      for (const hospital of sheet.zoom < HOSPITALS_ZOOM ? [] : state.all(hospitalKind)) {
        if (!sheet.isInView(hospital)) continue;
        const spot = sheet.spotOf(hospital);
        if (sheet.zoom < 12 && !sheet.isFree(spot, 5)) continue;
        paintHospital(sheet, spot);
        const tooltip = (): string => nameOf(hospital)[words.language];
        sheet.addHit({
          ...spot,
          radius: 8,
          tooltip,
          open: () => select({ kind: 'hospital', id: hospital.id }),
        });
      }
      const picked = isShowingFocus && pointOf(focus, state);
      if (picked) sheet.circle(sheet.spotOf(picked), 34, { stroke: sheet.palette.accent, width: 2 });
    },
    [clusters, words, focus, isShowingFocus],
  );
  usePainter(paintOrder.fleet, paintFleet);
  usePainter(paintOrder.names, paintZoneNames);

  return (
    <ul className="map-card map-legend" aria-label={words.t('map.legend')}>
      {readinessClasses.map((readiness) => (
        <li key={readiness} className="status-label">
          <ReadinessMark readiness={readiness} />
          {words.t(`readiness.${readiness}`)}
        </li>
      ))}
    </ul>
  );
}
